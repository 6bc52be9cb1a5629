use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 2, select = "IM")]
enum Airspeed {
    #[asterix(case = 0)]
    Indicated {
        #[asterix(bits = 15, lsb = 1 / 2^14)]
        speed: NauticalMilesPerSecond,
    },
    #[asterix(case = 1)]
    Mach {
        #[asterix(bits = 16, lsb = 1 / 1000)]
        speed: Mach,
    },
}

fn main() {}
