#![deny(warnings)]
#![allow(dead_code)]

use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 8)]
struct Position {
    #[asterix(bits = 24, lsb = 180 / 2^23)]
    lat: Degrees,
    /// Height.
    ///
    /// In two's complement.
    #[asterix(bits = 16, lsb = 25)]
    height: Feet,
    /// Amplitude, in two’s complement.
    power: u8,
    sign: bool,
    #[asterix(bits = 15, lsb = 45 / 2^12)]
    roll: Degrees,
}

fn main() {}
