use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 8)]
struct Uptime(#[asterix(bits = 64, lsb = 1 / 128)] Seconds);

fn main() {}
