use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 11)]
struct Target {
    #[asterix(range = 1..)]
    address: Address,
    #[asterix(range = 1..)]
    raw: u64,
}

fn main() {}
