use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(sequence)]
struct BeforeList {
    version: u8,
    test: bool,
    #[asterix(rep)]
    used: Vec<u16>,
}

#[derive(Asterix)]
#[asterix(sequence)]
struct AtEnd {
    #[asterix(rep)]
    used: Vec<u16>,
    #[asterix(bits = 4)]
    version: u8,
}

#[derive(Asterix)]
#[asterix(select = "LONG")]
enum Count {
    #[asterix(case = 0)]
    Short {
        #[asterix(bits = 7)]
        value: u8,
    },
}

fn main() {}
