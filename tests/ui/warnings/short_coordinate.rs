#![deny(warnings)]
#![allow(dead_code)]

use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 8)]
struct Position {
    #[asterix(bits = 32, signed, lsb = 180 / 2^32)]
    lat: Degrees,
    #[asterix(bits = 32, signed, lsb = 180 / 2^32)]
    lon: Degrees,
}

fn main() {}
