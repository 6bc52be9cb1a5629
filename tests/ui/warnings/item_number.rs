#![deny(warnings)]
#![allow(dead_code)]

use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0")]
struct Record {
    #[asterix(frn = 1, item = "041")]
    i200_042: Option<u8>,
    /// I200/090, flight level.
    #[asterix(frn = 2, item = "070")]
    level: Option<u16>,
    #[asterix(frn = 3, item = "RE", explicit)]
    sp: Option<Bytes>,
}

fn main() {}
