use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(category = 300, edition = "1")]
struct Record {
    #[asterix(frn = 1, item = "010", requierd)]
    source: Option<u16>,
    #[asterix(frn = 1, item = "015", bits = 16)]
    service: Option<u8>,
    #[asterix(frn = 3, item = "140", bits = 24, lsb = 0)]
    time: Option<Seconds>,
    #[asterix(frn = 4, item = "245")]
    callsign: Option<String>,
}

fn main() {}
