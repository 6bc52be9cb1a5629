use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 2)]
struct Loads {
    #[asterix(bits = 8, lsb = 1 / 2, range = 0..=128)]
    one_step_over: Percent,
    #[asterix(bits = 8, lsb = 1 / 2, range = 0..=128.5)]
    two_steps_over: Percent,
}

fn main() {}
