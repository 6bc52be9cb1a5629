use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(bits = 4)]
enum State {
    Running,
    #[asterix(other, private = 8..=31)]
    Other(u8),
}

fn main() {}
