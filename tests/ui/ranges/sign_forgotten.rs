use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 2)]
struct Level(#[asterix(bits = 16, lsb = 1 / 4, range = -15..=1500)] FlightLevel);

fn main() {}
