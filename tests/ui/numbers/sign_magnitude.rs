use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 4)]
struct Fields {
    #[asterix(sign_magnitude)]
    natural: u8,
    #[asterix(sign_magnitude, bits = 1, spare = 6)]
    only_sign: i8,
    #[asterix(sign_magnitude)]
    flag: bool,
    #[asterix(sign_magnitude, unsigned, bits = 7, spare = 1)]
    both: i8,
    #[asterix(sign_magnitude, bits = 8, lsb = 1, range = -200..=200)]
    far: Metres,
}

fn main() {}
