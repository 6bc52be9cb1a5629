use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(bits = 7)]
struct Hidden {
    #[asterix(status, bits = 6)]
    value: Option<u8>,
}

#[derive(Asterix)]
#[asterix(bits = 7)]
struct Flagged {
    ok: bool,
    #[asterix(bits = 6, valid_if = "OK")]
    level: u8,
}

#[derive(Asterix)]
#[asterix(extended)]
struct Item {
    #[asterix(spare = 6)]
    on: bool,
    #[asterix(fx)]
    hidden: Option<Hidden>,
    #[asterix(fx, valid_if = "ON")]
    flagged: Option<Flagged>,
    #[asterix(fx)]
    unknown: Extents,
}

fn main() {}
