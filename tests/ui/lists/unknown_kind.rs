use asterix_core::prelude::*;

#[derive(Asterix)]
struct Codes(#[asterix(rep = 2)] Vec<u8>);

fn main() {}
