use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0")]
struct Record {
    #[asterix(frn = 1, item = "RE", rep)]
    expansion: Option<u16>,
    #[asterix(frn = 2, item = "SP")]
    vendor: Option<Vec<u8>>,
}

fn main() {}
