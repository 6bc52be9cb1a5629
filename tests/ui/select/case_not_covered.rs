use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 1, select = "KIND")]
enum Reading {
    #[asterix(case = 0)]
    Low {
        #[asterix(bits = 6)]
        value: u8,
    },
    #[asterix(case = 2)]
    High {
        #[asterix(bits = 6)]
        value: u8,
    },
}

fn main() {}
