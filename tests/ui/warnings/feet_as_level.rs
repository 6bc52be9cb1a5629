#![deny(warnings)]
#![allow(dead_code)]

use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 4)]
struct Levels {
    #[asterix(bits = 16, signed, lsb = 25)]
    measured: FlightLevel,
    #[asterix(bits = 16, lsb = 100)]
    cleared: FlightLevel,
}

fn main() {}
