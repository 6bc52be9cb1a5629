use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(extended)]
struct Status {
    #[asterix(fx, bits = 7)]
    size: Option<u8>,
    #[asterix(fx)]
    unknown: Extents,
}

fn main() {}
