#![deny(warnings)]
#![allow(dead_code)]

use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 1)]
struct Height(#[asterix(bits = 8, lsb = 25, range = 0..=255)] Feet);

fn main() {}
