use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(bits = 2)]
enum Mode {
    Off = 00,
    Standby = 01,
    Active = 10,
    Test = 0b11,
}

fn main() {}
