use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(bits = 12)]
enum Narrow {
    Zero,
    #[asterix(other)]
    Reserved(u8),
}

#[derive(Asterix)]
#[asterix(bits = 4)]
enum Empty {
    Zero,
    #[asterix(other)]
    Reserved,
}

fn main() {}
