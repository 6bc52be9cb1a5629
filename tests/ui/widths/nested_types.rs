use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(bits = 3)]
struct Channel(#[asterix(bits = 3)] u8);

#[derive(Asterix)]
#[asterix(octets = 1)]
struct Channels {
    main: Channel,
    standby: Channel,
}

fn main() {}
