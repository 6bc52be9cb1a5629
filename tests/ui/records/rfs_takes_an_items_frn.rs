use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0", rfs = 1)]
struct Record {
    #[asterix(frn = 1, item = "010")]
    source: Option<u16>,
}

fn main() {}
