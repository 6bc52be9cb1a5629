use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(bits = 4)]
enum State {
    Running,
    Reserved(u8),
}

fn main() {}
