use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 1)]
struct Unknown {
    ws: bool,
    #[asterix(bits = 7, valid_if = "ws")]
    speed: u8,
}

#[derive(Asterix)]
#[asterix(octets = 2)]
struct NoFlag {
    ws: u8,
    #[asterix(valid_unless = "WS")]
    speed: u8,
}

#[derive(Asterix)]
#[asterix(octets = 1)]
struct Both {
    ws: bool,
    #[asterix(bits = 6, status, valid_if = "WS")]
    speed: Option<u8>,
}

fn main() {}
