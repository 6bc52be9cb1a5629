use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 1)]
struct Status {
    code: Option<u8>,
}

fn main() {}
