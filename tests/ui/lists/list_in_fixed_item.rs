use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 2)]
struct Status {
    state: u8,
    codes: Vec<u8>,
}

fn main() {}
