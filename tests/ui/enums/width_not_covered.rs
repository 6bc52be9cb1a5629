use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(bits = 2)]
enum State {
    Running,
    Failed,
    Degraded,
}

fn main() {}
