#![deny(warnings)]
#![allow(dead_code)]

use asterix_core::prelude::*;

#[derive(Asterix)]
#[asterix(octets = 1)]
enum MessageType {
    NorthMarker,
    SectorCrossing,
    #[asterix(other)]
    Other(u8),
}

#[derive(Asterix)]
#[asterix(octets = 1)]
#[repr(u8)]
enum AfterOther {
    Start = 1,
    #[asterix(other)]
    Other(u8),
    Stop,
}

fn main() {}
