use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(compound)]
struct Ages {
    #[asterix(subfield = 1)]
    psr: u8,
}

fn main() {}
