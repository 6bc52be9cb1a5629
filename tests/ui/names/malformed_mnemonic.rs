use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 3)]
struct Source {
    #[asterix(name = "S/C")]
    sac: u8,
    #[asterix(name = "unknown")]
    sic: u8,
    höhe: u8,
}

fn main() {}
