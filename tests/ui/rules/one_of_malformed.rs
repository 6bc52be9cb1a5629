use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(category = 200, edition = "1.0")]
struct Record {
    #[asterix(frn = 1, item = "001", exactly_one_of = ["002", "003"])]
    left_out: Option<u8>,
    #[asterix(frn = 2, item = "002", at_least_one_of = ["002", "009"])]
    stranger: Option<u8>,
    #[asterix(frn = 3, item = "003", exactly_one_of = ["003", "003"])]
    twice: Option<u8>,
}

fn main() {}
