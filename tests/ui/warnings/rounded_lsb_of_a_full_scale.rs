#![deny(warnings)]
#![allow(dead_code)]

use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 3)]
struct Plot {
    #[asterix(bits = 8, lsb = 5.86)]
    doppler: MetresPerSecond,
    #[asterix(bits = 16, lsb = 7.234)]
    rho: Metres,
}

fn main() {}
