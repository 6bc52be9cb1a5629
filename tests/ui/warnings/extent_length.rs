#![deny(warnings)]
#![allow(dead_code)]

use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(extended)]
struct Tracks {
    #[asterix(bits = 23)]
    master: u32,
    #[asterix(fx, bits = 23)]
    slave: Option<u32>,
    #[asterix(fx)]
    unknown: Extents,
}

fn main() {}
