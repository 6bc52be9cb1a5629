use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(bits = 7)]
struct Detail {
    #[asterix(spare = 6)]
    sim: bool,
}

#[derive(Asterix)]
#[asterix(extended)]
struct Descriptor {
    #[asterix(spare = 6)]
    sim: bool,
    #[asterix(fx)]
    detail: Option<Detail>,
    #[asterix(fx)]
    unknown: Extents,
}

fn main() {}
