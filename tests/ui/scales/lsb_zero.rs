use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 1)]
struct Height(#[asterix(bits = 8, lsb = 0)] Metres);

fn main() {}
