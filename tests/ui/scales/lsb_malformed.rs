use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 3)]
struct Heights {
    #[asterix(bits = 8, lsb = "1/4")]
    text: Metres,
    #[asterix(bits = 8, lsb = 1 / 2^999999999999)]
    tiny: Metres,
    #[asterix(bits = 8, lsb = -1)]
    negative: Metres,
}

fn main() {}
