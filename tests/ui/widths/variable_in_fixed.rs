use asterix_core::prelude::*;

#[derive(Asterix)]
struct Codes(#[asterix(rep)] Vec<u8>);

#[derive(Asterix)]
#[asterix(octets = 2)]
struct Status {
    state: u8,
    codes: Codes,
}

#[derive(Asterix)]
#[asterix(compound)]
struct Lists {
    #[asterix(subfield = 1, bits = 8)]
    codes: Option<Codes>,
}

fn main() {}
