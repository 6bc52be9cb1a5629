use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(select = "KIND")]
enum TooLarge {
    #[asterix(case = 256)]
    Wide,
    #[asterix(other)]
    Forgetful,
}

#[derive(Asterix)]
#[asterix(select = "KIND", code_bits = 16)]
enum Disagrees {
    #[asterix(other)]
    Other { kind: u8 },
}

#[derive(Asterix)]
#[asterix(select = "KIND", code_bits = 32)]
enum TooWide {
    #[asterix(case = 0)]
    Zero,
}

#[derive(Asterix)]
#[asterix(octets = 1, select = "KIND", code_bits = 1)]
enum HasWidth {
    #[asterix(case = 0)]
    Low { #[asterix(bits = 7)] value: u8 },
    #[asterix(case = 1)]
    High { #[asterix(bits = 7)] value: u8 },
}

fn main() {}
