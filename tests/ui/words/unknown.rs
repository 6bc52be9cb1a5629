use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 2, endianness = "big")]
struct Counter(u16);

fn main() {}
