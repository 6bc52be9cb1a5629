use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(extended)]
struct InFirstPart {
    #[asterix(bits = 7)]
    code: u8,
    fx: bool,
    #[asterix(fx)]
    unknown: Extents,
}

#[derive(Asterix)]
#[asterix(bits = 8)]
struct Part {
    #[asterix(bits = 7)]
    more: u8,
    fx: bool,
}

#[derive(Asterix)]
#[asterix(extended)]
struct InExtent {
    #[asterix(bits = 7)]
    code: u8,
    #[asterix(fx)]
    part: Option<Part>,
    #[asterix(fx)]
    unknown: Extents,
}

#[derive(Asterix)]
struct InList(#[asterix(rep = fx)] Vec<Part>);

#[derive(Asterix)]
#[asterix(extended)]
struct BetweenParts {
    #[asterix(bits = 7)]
    code: u8,
    #[asterix(fx)]
    fx: bool,
    #[asterix(fx, bits = 7)]
    more: Option<u8>,
    fx2: bool,
    #[asterix(fx)]
    unknown: Extents,
}

fn main() {}
