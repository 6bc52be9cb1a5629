use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(extended)]
struct Status {
    code: u8,
    #[asterix(fx)]
    unknown: Extents,
}

fn main() {}
