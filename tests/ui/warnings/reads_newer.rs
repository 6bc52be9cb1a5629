#![deny(warnings)]
#![allow(dead_code)]

use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.2", reads = ["0.26", "1.1", "1.2", "1.10", "2.0"])]
struct Record {
    #[asterix(frn = 1, item = "015")]
    service: Option<u8>,
}

fn main() {}
