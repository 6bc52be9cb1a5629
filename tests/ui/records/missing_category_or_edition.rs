use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(category = 200)]
struct NoEdition {
    #[asterix(frn = 1, item = "010")]
    source: Option<u16>,
}

#[derive(Asterix)]
#[asterix(edition = "1.0")]
struct NoCategory {
    #[asterix(frn = 1, item = "010")]
    source: Option<u16>,
}

fn main() {}
