use asterix_core::prelude::*;

struct Plain;

#[derive(Asterix)]
#[asterix(octets = 2)]
struct Fixed {
    code: u8,
    plain: Plain,
}

fn main() {}
