use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(bits = 6)]
struct Detail(#[asterix(bits = 6)] u8);

#[derive(Asterix)]
#[asterix(extended)]
struct Status {
    #[asterix(bits = 7)]
    code: u8,
    #[asterix(fx)]
    detail: Option<Detail>,
    #[asterix(fx)]
    unknown: Extents,
}

fn main() {}
