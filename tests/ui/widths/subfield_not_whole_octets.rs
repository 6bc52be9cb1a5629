use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(compound)]
struct Ages {
    #[asterix(subfield = 1, bits = 7, lsb = 1 / 4)]
    psr: Option<Seconds>,
}

fn main() {}
