use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 2)]
struct Reply {
    #[asterix(bits = 2)]
    garbled: bool,
    #[asterix(bits = 14)]
    code: OctalCode,
}

fn main() {}
