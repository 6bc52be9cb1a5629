use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(bits = 1, select = "KIND")]
enum Reading {
    #[asterix(case = 0)]
    Low,
    #[asterix(case = 4294967296)]
    High,
}

fn main() {}
