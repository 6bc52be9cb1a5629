use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(compound, presence_octets = 1)]
struct Expansion {
    #[asterix(subfield = 9)]
    psr: Option<u8>,
}

#[derive(Asterix)]
#[asterix(compound, presence_octets = 9)]
struct Wide {
    #[asterix(subfield = 1)]
    psr: Option<u8>,
}

fn main() {}
