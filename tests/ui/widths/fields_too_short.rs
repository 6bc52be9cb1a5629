use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 8)]
struct Position {
    #[asterix(bits = 32, signed, lsb = 180 / 2^25)]
    lat: Degrees,
    #[asterix(bits = 31, signed, lsb = 180 / 2^25)]
    lon: Degrees,
}

fn main() {}
