use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 1, select = "KIND")]
enum Overlap {
    #[asterix(case = 0..=2)]
    Low {
        #[asterix(bits = 2)]
        kind: u8,
        #[asterix(bits = 6)]
        value: u8,
    },
    #[asterix(case = [2, 3])]
    High {
        #[asterix(bits = 2)]
        kind: u8,
        #[asterix(bits = 6)]
        value: u8,
    },
}

#[derive(Asterix)]
#[asterix(octets = 1, select = "KIND")]
enum Gap {
    #[asterix(case = [0, 1, 3])]
    Low {
        #[asterix(bits = 2)]
        kind: u8,
        #[asterix(bits = 6)]
        value: u8,
    },
}

#[derive(Asterix)]
#[asterix(octets = 1, select = "KIND")]
enum TooHigh {
    #[asterix(case = 0..=4)]
    Low {
        #[asterix(bits = 2)]
        kind: u8,
        #[asterix(bits = 6)]
        value: u8,
    },
}

#[derive(Asterix)]
#[asterix(octets = 1, select = "KIND")]
enum NoneLeft {
    #[asterix(case = 0..4)]
    Low {
        #[asterix(bits = 2)]
        kind: u8,
        #[asterix(bits = 6)]
        value: u8,
    },
    #[asterix(other)]
    Rest {
        #[asterix(bits = 2)]
        kind: u8,
        #[asterix(bits = 6)]
        value: u8,
    },
}

#[derive(Asterix)]
#[asterix(octets = 1, select = "KIND")]
enum Ends {
    #[asterix(case = 2..)]
    Open {
        #[asterix(bits = 2)]
        kind: u8,
        #[asterix(bits = 6)]
        value: u8,
    },
    #[asterix(case = 1..=0)]
    Reversed {
        #[asterix(bits = 2)]
        kind: u8,
        #[asterix(bits = 6)]
        value: u8,
    },
    #[asterix(case = [0, 0..=1])]
    Twice {
        #[asterix(bits = 2)]
        kind: u8,
        #[asterix(bits = 6)]
        value: u8,
    },
}

fn main() {}
