use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 1)]
struct Plain {
    #[asterix(status, bits = 7)]
    value: u8,
}

#[derive(Asterix)]
#[asterix(octets = 1)]
struct Uncounted {
    #[asterix(status, bits = 8)]
    value: Option<u8>,
}

#[derive(Asterix)]
#[asterix(compound)]
struct Subfields {
    #[asterix(subfield = 1, status)]
    value: Option<u8>,
}

fn main() {}
