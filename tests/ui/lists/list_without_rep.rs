use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(compound)]
struct Status {
    #[asterix(subfield = 1)]
    codes: Option<Vec<u8>>,
}

fn main() {}
