#![deny(warnings)]
#![allow(dead_code)]

use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(compound)]
struct BitNumbers {
    #[asterix(subfield = 8)]
    psr: Option<u8>,
    #[asterix(subfield = 7)]
    ssr: Option<u8>,
}

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0")]
struct CountsFx {
    #[asterix(frn = 1, item = "010")]
    a: Option<u8>,
    #[asterix(frn = 2, item = "020")]
    b: Option<u8>,
    #[asterix(frn = 3, item = "030")]
    c: Option<u8>,
    #[asterix(frn = 4, item = "040")]
    d: Option<u8>,
    #[asterix(frn = 5, item = "050")]
    e: Option<u8>,
    #[asterix(frn = 6, item = "060")]
    f: Option<u8>,
    #[asterix(frn = 7, item = "070")]
    g: Option<u8>,
    #[asterix(frn = 9, item = "080")]
    h: Option<u8>,
}

fn main() {}
