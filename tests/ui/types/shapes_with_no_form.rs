use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 1)]
union Either {
    code: u8,
}

#[derive(Asterix)]
#[asterix(octets = 1)]
struct Nothing;

#[derive(Asterix)]
#[asterix(bits = 1)]
enum Never {}

#[derive(Asterix)]
#[asterix(octets = 2)]
struct Pair(u8, u8);

#[derive(Asterix)]
#[asterix(compound)]
enum Choice {
    One,
}

fn main() {}
