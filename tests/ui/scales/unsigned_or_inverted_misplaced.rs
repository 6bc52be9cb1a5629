use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 4)]
struct Item {
    #[asterix(unsigned)]
    whole: i8,
    #[asterix(unsigned)]
    plain: u8,
    #[asterix(inverted)]
    number: u8,
    #[asterix(bits = 4, unsigned, range = -8..=7)]
    narrow: i8,
    #[asterix(bits = 4, signed, unsigned)]
    both: i8,
}

fn main() {}
