use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 2, little_endian)]
struct OnType {
    count: u16,
}

#[derive(Asterix)]
#[asterix(octets = 2)]
struct Pair {
    high: u8,
    low: u8,
}

#[derive(Asterix)]
#[asterix(octets = 8)]
struct Fields {
    #[asterix(little_endian, bits = 12, spare = 4)]
    odd: u16,
    #[asterix(little_endian)]
    group: Pair,
    #[asterix(little_endian)]
    octets: [u8; 2],
    #[asterix(little_endian)]
    text: Ascii<2>,
}

fn main() {}
