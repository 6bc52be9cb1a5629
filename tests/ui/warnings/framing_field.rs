#![deny(warnings)]
#![allow(dead_code)]

use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 1)]
struct Status {
    #[asterix(bits = 7)]
    code: u8,
    fx: bool,
}

#[derive(Asterix)]
#[asterix(octets = 3)]
struct Counter {
    rep: u8,
    count: u16,
}

#[derive(Asterix)]
#[asterix(octets = 2)]
struct Ages {
    fspec: u8,
    age: u8,
}

#[derive(Asterix)]
#[asterix(octets = 2)]
struct Cabinet {
    len: u8,
    temperature: i8,
}

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0")]
struct Record {
    #[asterix(frn = 1, item = "SP", explicit)]
    vendor: Option<Content<Cabinet>>,
}

fn main() {}
