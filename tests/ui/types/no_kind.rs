use asterix_core::prelude::*;

#[derive(Asterix)]
struct Source {
    sac: u8,
    sic: u8,
}

fn main() {}
