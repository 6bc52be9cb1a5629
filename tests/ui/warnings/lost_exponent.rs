#![deny(warnings)]
#![allow(dead_code)]

use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 10)]
struct Plot {
    #[asterix(bits = 16, lsb = 360/216)]
    theta: Degrees,
    #[asterix(bits = 16, lsb = 1 / 27)]
    time: Seconds,
    #[asterix(bits = 16, lsb = 1 / 105)]
    gain: f64,
    #[asterix(bits = 16, lsb = 2^14)]
    speed: NauticalMilesPerSecond,
    #[asterix(bits = 16, lsb = 1 / 2^(-8))]
    rho: NauticalMiles,
}

fn main() {}
