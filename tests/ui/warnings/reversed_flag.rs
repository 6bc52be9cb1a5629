#![deny(warnings)]
#![allow(dead_code)]

use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 2)]
struct Weather {
    #[asterix(name = "V")]
    not_validated: bool,
    #[asterix(name = "WS")]
    wind_valid: bool,
    #[asterix(bits = 7, valid_if = "V")]
    code: u8,
    #[asterix(bits = 7, valid_unless = "WS")]
    wind: u8,
}

fn main() {}
