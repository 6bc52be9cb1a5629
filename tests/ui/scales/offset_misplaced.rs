use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 3)]
struct Item {
    #[asterix(offset = 8)]
    count: u8,
    #[asterix(bits = 8, lsb = 1, offset = 800, range = 0..=255)]
    pressure: Hectopascals,
    #[asterix(bits = 8, lsb = 2^-30, offset = 100_000)]
    height: Metres,
}

fn main() {}
