use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 4)]
struct Offsets {
    #[asterix(signed)]
    shift: u8,
    #[asterix(signed)]
    address: Address,
}

fn main() {}
