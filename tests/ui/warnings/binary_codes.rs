#![deny(warnings)]
#![allow(dead_code)]

use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(bits = 4)]
#[repr(u8)]
enum Mode {
    Off = 0000,
    Standby = 0001,
    Active = 0010,
    #[asterix(other)]
    Other(u8),
}

fn main() {}
