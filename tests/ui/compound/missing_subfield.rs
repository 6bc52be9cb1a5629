use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(compound)]
struct Ages {
    psr: Option<u8>,
}

fn main() {}
