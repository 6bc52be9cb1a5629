use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(bits = 3)]
struct Modes {
    hold: bool,
    #[asterix(status)]
    approach: Option<bool>,
}

#[derive(Asterix)]
#[asterix(bits = 2)]
struct Pair {
    hold: bool,
    climb: bool,
}

#[derive(Asterix)]
#[asterix(bits = 4)]
struct Twice {
    #[asterix(status)]
    modes: Option<Modes>,
}

#[derive(Asterix)]
#[asterix(bits = 4)]
struct Clash {
    #[asterix(status)]
    pair: Option<Pair>,
    hold: bool,
}

fn main() {}
