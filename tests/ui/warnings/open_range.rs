#![deny(warnings)]
#![allow(dead_code)]

use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 2)]
struct Counts {
    #[asterix(range = 1..255)]
    plots: u8,
    #[asterix(bits = 8, lsb = 1 / 4, range = 0..63.75)]
    age: Seconds,
}

#[derive(Asterix)]
#[asterix(octets = 1)]
#[repr(u8)]
enum Fault {
    Clock = 1,
    #[asterix(other, private = 32..255)]
    Other(u8),
}

#[derive(Asterix)]
#[asterix(octets = 1, select = "FAMILY")]
enum Event {
    #[asterix(case = 0..4)]
    Flight { family: u8 },
    #[asterix(other)]
    Other { family: u8 },
}

fn main() {}
