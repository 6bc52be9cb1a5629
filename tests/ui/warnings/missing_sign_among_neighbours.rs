#![deny(warnings)]
#![allow(dead_code)]

use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 10)]
struct Motion {
    #[asterix(bits = 16, lsb = 1)]
    x: Metres,
    #[asterix(bits = 16, signed, lsb = 1)]
    y: Metres,
    velocity_x: i8,
    velocity_y: u8,
    #[asterix(bits = 16, lsb = 25 / 4)]
    rocd: FeetPerMinute,
    /// Rate of climb.
    #[asterix(bits = 16, lsb = 1 / 4)]
    up: MetresPerSecond,
}

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0")]
struct Record {
    #[asterix(frn = 1, item = "220", bits = 16, lsb = 25 / 4)]
    rate_of_climb: Option<FeetPerMinute>,
}

fn main() {}
