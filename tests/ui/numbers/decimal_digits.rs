use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(sequence)]
struct Fields {
    #[asterix(bits = 16)]
    short: Bcd<2>,
    #[asterix(lsb = 1 / 10)]
    scaled: Bcd<2>,
    #[asterix(signed)]
    signed: Bcd<2>,
}

fn main() {}
