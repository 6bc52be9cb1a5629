use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 2, allow = [implicit_code])]
struct Status {
    #[asterix(allow = [everything])]
    code: u8,
    #[asterix(allow = open_range)]
    count: u8,
}

fn main() {}
