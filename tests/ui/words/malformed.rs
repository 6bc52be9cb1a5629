use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 4)]
struct Values {
    #[asterix(bits)]
    no_value: u8,
    #[asterix(signed = true)]
    needless_value: i8,
    #[asterix(bits(8))]
    parentheses: u8,
    #[asterix("bits")]
    no_word: u8,
}

#[derive(Asterix)]
#[asterix = "octets = 1"]
struct NoList(u8);

fn main() {}
