use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 5)]
enum Code {
    Zero,
    #[asterix(other)]
    Other(u32),
}

fn main() {}
