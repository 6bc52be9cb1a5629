use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 2)]
struct Track {
    #[asterix(spare = 4, bits = 12)]
    number: u8,
}

fn main() {}
