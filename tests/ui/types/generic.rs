use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 1)]
struct Populated<T> {
    ep: bool,
    val: T,
}

fn main() {}
