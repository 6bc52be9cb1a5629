use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 2)]
struct Height(#[asterix(lsb = 1 / 4)] u16);

fn main() {}
