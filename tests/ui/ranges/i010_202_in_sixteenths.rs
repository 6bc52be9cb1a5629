use asterix_core::prelude::*;

// The community's definition has an LSB of 1/16, which quarters every speed.
#[derive(Asterix)]
#[asterix(octets = 2)]
struct Speed(#[asterix(bits = 16, signed, lsb = 1 / 2^4, range = -8192..=8192)] MetresPerSecond);

fn main() {}
