use asterix_core::prelude::*;

type Pair = [u16; 2];

#[derive(Asterix)]
struct Counted(#[asterix(rep)] Vec<u8>);

#[derive(Asterix)]
#[asterix(sequence)]
struct Fields {
    hidden: Pair,
    lists: [Counted; 2],
    none: [u16; 0],
    unscaled: [Metres; 2],
    optional: [Option<u8>; 2],
}

#[derive(Asterix)]
#[asterix(octets = 2)]
struct WidthOfAll {
    #[asterix(bits = 16)]
    words: [u16; 2],
}

fn main() {}
