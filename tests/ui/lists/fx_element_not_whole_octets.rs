use asterix_core::prelude::*;

#[derive(Asterix)]
struct Warnings(#[asterix(rep = fx)] Vec<u8>);

fn main() {}
