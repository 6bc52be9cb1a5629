use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(bits = 1)]
enum Sign {
    Minus = -1,
    Plus = 1,
}

fn main() {}
