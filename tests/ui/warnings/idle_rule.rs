#![deny(warnings)]
#![allow(dead_code)]

use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0", report_type = "000")]
struct Record {
    #[asterix(frn = 1, item = "000", required_for = [1, 2])]
    kind: Option<u8>,
    #[asterix(frn = 2, item = "010", forbidden_for = [1, 3, 3])]
    source: Option<u16>,
    #[asterix(frn = 3, item = "015", required_for = [1], needs = "010")]
    service: Option<u8>,
    #[asterix(frn = 4, item = "040", at_least_one_of = ["040", "041"])]
    polar: Option<u32>,
    #[asterix(frn = 5, item = "041", required)]
    cartesian: Option<u32>,
    #[asterix(frn = 6, item = "050", exactly_one_of = ["050", "051"])]
    low: Option<u8>,
    #[asterix(frn = 7, item = "051", needs = "050")]
    high: Option<u8>,
}

fn main() {}
