use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(compound, extended)]
struct Status {
    #[asterix(subfield = 1, rep, explicit)]
    codes: Option<Vec<u8>>,
}

#[derive(Asterix)]
#[asterix(octets = 1, bits = 8)]
struct Code(u8);

fn main() {}
