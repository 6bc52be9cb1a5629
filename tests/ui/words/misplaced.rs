use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 2, one_per_block)]
struct Source {
    #[asterix(frn = 1)]
    sac: u8,
    #[asterix(rep)]
    sic: u8,
}

fn main() {}
