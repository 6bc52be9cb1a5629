use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0")]
struct Record {
    #[asterix(frn = 1, item = "SP", explicit)]
    vendor: Option<[u8; 255]>,
}

fn main() {}
