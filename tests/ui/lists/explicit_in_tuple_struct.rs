use asterix_core::prelude::*;

#[derive(Asterix)]
struct Vendor(#[asterix(explicit)] Vec<u8>);

fn main() {}
