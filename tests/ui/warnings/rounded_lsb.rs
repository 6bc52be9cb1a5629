#![deny(warnings)]
#![allow(dead_code)]

use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 9)]
struct Plot {
    #[asterix(bits = 16, lsb = 0.0055)]
    theta: Degrees,
    #[asterix(bits = 24, signed, lsb = 2.145767e-5)]
    lat: Degrees,
    #[asterix(bits = 16, lsb = 0.22)]
    speed: Knots,
    #[asterix(bits = 16, lsb = 0.0078)]
    time: Seconds,
}

fn main() {}
