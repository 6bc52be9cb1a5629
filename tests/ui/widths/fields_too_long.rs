use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(bits = 7)]
struct Detail {
    #[asterix(spare = 1)]
    code: u8,
}

fn main() {}
