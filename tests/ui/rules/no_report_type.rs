use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0")]
struct Record {
    #[asterix(frn = 1, item = "015", required_for = [1])]
    service: Option<u8>,
}

fn main() {}
