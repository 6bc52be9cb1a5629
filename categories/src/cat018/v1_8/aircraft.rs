//! What an interrogator reports of an aircraft.

use asterix_core::prelude::*;

use crate::common::CommunicationLevel;

/// I018/010: what the transponder can do.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct TransponderCapability {
    /// Data link services.
    #[asterix(spare = 5)]
    pub com: CommunicationLevel,
}

/// I018/012: how well the interrogator covers an aircraft.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct Coverage {
    /// The aircraft is on the ground.
    #[asterix(name = "FS")]
    pub on_ground: bool,
    /// Coverage quality, from 1 (worst) to 126 (best). 0 means that the method is not supported, and 127 that it gives
    /// no value.
    #[asterix(bits = 7)]
    pub cqf: u8,
}

impl Coverage {
    /// The quality from 1 to 126, unless CQF has one of the two codes for none.
    pub fn quality(self) -> Option<u8> {
        (1..=126).contains(&self.cqf).then_some(self.cqf)
    }
}

/// I018/015: the calculated position of an aircraft.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct CartesianPosition {
    /// East of the interrogator.
    #[asterix(bits = 16, signed, lsb = 1 / 2^7, range = -256..=256)]
    pub x: NauticalMiles,
    /// North of the interrogator.
    #[asterix(bits = 16, signed, lsb = 1 / 2^7, range = -256..=256)]
    pub y: NauticalMiles,
}

/// I018/032: the squawk. It is [the usual item](crate::common::Mode3A), with another mnemonic for the code.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct Mode3A {
    /// The code is not validated.
    #[asterix(name = "V")]
    pub unvalidated: bool,
    /// The reply was garbled, or error correction was tried.
    #[asterix(name = "G")]
    pub garbled: bool,
    /// The code is not from a reply in the last scan.
    #[asterix(name = "L")]
    pub smoothed: bool,
    /// The Mode 3/A code.
    #[asterix(name = "MOD3A", spare = 1)]
    pub mode3a: OctalCode,
}
