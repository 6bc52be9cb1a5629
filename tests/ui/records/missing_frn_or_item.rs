use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0")]
struct Record {
    #[asterix(item = "010")]
    source: Option<u16>,
    #[asterix(frn = 2)]
    service: Option<u8>,
    time: Option<u32>,
}

fn main() {}
