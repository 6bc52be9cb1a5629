use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(compound)]
struct Status {
    #[asterix(subfield = 1, rep)]
    code: Option<u8>,
}

fn main() {}
