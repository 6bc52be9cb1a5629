use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(sequence)]
struct Parts {
    optional: Option<u8>,
    uncounted: Vec<u16>,
    #[asterix(rep, spare = 8)]
    padded: Vec<u16>,
    #[asterix(rest)]
    early: Vec<u16>,
    #[asterix(status)]
    flagged: u8,
    #[asterix(rest)]
    single: u8,
}

#[derive(Asterix)]
#[asterix(sequence)]
enum NoStruct {
    One,
}

#[derive(Asterix)]
#[asterix(sequence)]
struct Counted {
    #[asterix(rep)]
    used: Vec<u16>,
}

#[derive(Asterix)]
#[asterix(octets = 2)]
struct Fixed {
    counted: Counted,
}

fn main() {}
