use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 3)]
struct Counter(u16);

fn main() {}
