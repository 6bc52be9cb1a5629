use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 2)]
struct Source {
    sac: u8,
    #[asterix(name = "SAC")]
    sic: u8,
}

fn main() {}
