use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 2)]
struct Limits {
    #[asterix(range = 9..=1)]
    backwards: u8,
    #[asterix(range = 100)]
    no_dots: u8,
}

fn main() {}
