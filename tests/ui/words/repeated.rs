use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 1)]
struct Code(
    #[asterix(bits = 8)]
    #[asterix(bits = 8)]
    u8,
);

fn main() {}
