use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(bits = 2, select = "IM")]
enum Airspeed {
    #[asterix(case = 0)]
    Indicated(bool),
    #[asterix(case = 1)]
    Mach { im: bool },
}

fn main() {}
