#![deny(warnings)]
#![allow(dead_code)]

use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 4)]
struct Plot {
    #[asterix(bits = 16, lsb = 360 / 2^14)]
    theta: Degrees,
    #[asterix(bits = 16, signed, lsb = 180 / 2^14)]
    heading: Degrees,
}

fn main() {}
