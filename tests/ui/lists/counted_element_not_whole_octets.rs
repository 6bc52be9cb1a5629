use asterix_core::prelude::*;

#[derive(Asterix)]
struct Codes(#[asterix(rep)] Vec<OctalCode>);

fn main() {}
