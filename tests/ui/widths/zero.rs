use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 1)]
struct Field {
    #[asterix(bits = 0)]
    nothing: u8,
    #[asterix(spare = 0)]
    code: u8,
}

#[derive(Asterix)]
#[asterix(octets = 0)]
struct Item(u8);

#[derive(Asterix)]
#[asterix(octets = 1)]
struct Array {
    nothing: [u8; 0],
    code: u8,
}

fn main() {}
