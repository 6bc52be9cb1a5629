#![deny(warnings)]
#![allow(dead_code)]

use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0", report_type = "000")]
struct Octet {
    #[asterix(frn = 1, item = "000")]
    kind: Option<u8>,
    #[asterix(frn = 2, item = "015", required_for = [1, 256], forbidden_for = [255])]
    service: Option<u8>,
}

#[derive(Asterix)]
#[asterix(octets = 1)]
struct Kind {
    #[asterix(bits = 7)]
    typ: u8,
    event: bool,
}

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0", report_type = "000/TYP")]
struct SevenBits {
    #[asterix(frn = 1, item = "000")]
    kind: Option<Kind>,
    #[asterix(frn = 2, item = "015", required_for = [127], forbidden_for = [128, 2])]
    service: Option<u8>,
}

fn main() {}
