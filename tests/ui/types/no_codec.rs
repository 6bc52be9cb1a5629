use asterix_core::prelude::*;

struct Plain;

#[derive(Asterix)]
#[asterix(octets = 2)]
struct Fixed {
    code: u8,
    plain: Plain,
}

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0")]
struct Record {
    #[asterix(frn = 1, item = "245")]
    callsign: Option<String>,
}

fn main() {}
