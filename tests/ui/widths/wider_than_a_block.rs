use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 4294967295)]
struct Huge(u8);

fn main() {}
