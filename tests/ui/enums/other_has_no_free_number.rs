use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 1)]
#[repr(u8)]
enum Overflows {
    None = 0,
    Unknown = 255,
    #[asterix(other)]
    Other(u8),
}

#[derive(Asterix)]
#[asterix(octets = 1)]
#[repr(u8)]
enum Collides {
    #[asterix(other)]
    Other(u8),
    None = 0,
    Clock = 1,
}

fn main() {}
