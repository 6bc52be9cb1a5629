use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0")]
struct Record {
    #[asterix(frn = 1, item = "610", needs = "600")]
    height: Option<u16>,
}

fn main() {}
