use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 1)]
struct Hour {
    #[asterix(spare = 4, bits = 4, range = 0..=23)]
    hour: u8,
}

fn main() {}
