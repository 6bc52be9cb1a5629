use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(bits = 2)]
#[repr(u8)]
enum State {
    Running = 0,
    Failed = 4,
    #[asterix(other)]
    Reserved(u8),
}

fn main() {}
