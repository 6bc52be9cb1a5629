use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(extended)]
struct Status {
    #[asterix(bits = 7)]
    code: u8,
    #[asterix(fx, bits = 7)]
    size: u8,
    #[asterix(fx)]
    unknown: Extents,
}

fn main() {}
