use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(category = 200, edition = "v1", reads = ["0.9", "0.8a"])]
struct Record {
    #[asterix(frn = 1, item = "010")]
    source: Option<u16>,
}

fn main() {}
