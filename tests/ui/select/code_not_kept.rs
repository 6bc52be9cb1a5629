use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 1, select = "KIND")]
enum Lost {
    #[asterix(case = 0..=3)]
    Any {
        #[asterix(bits = 6)]
        value: u8,
    },
}

#[derive(Asterix)]
#[asterix(octets = 1, select = "KIND")]
enum Scaled {
    #[asterix(other)]
    Any {
        #[asterix(bits = 8, lsb = 1)]
        kind: f64,
    },
}

#[derive(Asterix)]
#[asterix(octets = 1, select = "KIND")]
enum Uneven {
    #[asterix(case = 0..=1)]
    Low {
        #[asterix(bits = 2)]
        kind: u8,
        #[asterix(bits = 6)]
        value: u8,
    },
    #[asterix(other)]
    High {
        #[asterix(bits = 3)]
        kind: u8,
        #[asterix(bits = 5)]
        value: u8,
    },
}

fn main() {}
