use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(bits = 4)]
enum State {
    #[asterix(other)]
    Reserved(u8),
    #[asterix(other)]
    Private(u8),
}

fn main() {}
