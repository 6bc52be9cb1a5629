use asterix_core::prelude::*;

#[derive(Asterix)]
enum Chain {
    One,
    Two,
}

fn main() {}
