use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0")]
struct Record {
    #[asterix(frn = 1, item = "010")]
    source: Option<u16>,
    #[asterix(frn = 2, item = "010")]
    service: Option<u8>,
}

fn main() {}
