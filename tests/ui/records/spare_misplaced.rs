use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0")]
struct Widths {
    #[asterix(frn = 1, item = "161", spare = 3, bits = 12)]
    track: Option<u16>,
    #[asterix(frn = 2, item = "030", rep = fx, spare = 1, bits = 7)]
    warnings: Option<Vec<u8>>,
}

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0")]
struct Words {
    #[asterix(frn = 1, item = "SP", explicit, spare = 4, bits = 4)]
    vendor: Option<u8>,
    #[asterix(frn = 2, item = "161", name = "TRN")]
    track: Option<u16>,
}

fn main() {}
