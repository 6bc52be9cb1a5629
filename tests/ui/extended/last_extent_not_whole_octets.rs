use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(extended)]
struct Status {
    #[asterix(bits = 7)]
    code: u8,
    #[asterix(fx, no_fx, bits = 7)]
    size: Option<u8>,
}

fn main() {}
