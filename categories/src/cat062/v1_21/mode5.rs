//! Military identification by Mode 5.

use asterix_core::prelude::*;

use crate::common::{CoarsePosition, Mode5Altitude};

/// I062/110: Mode 5 data, and the extended Mode 1 code.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct Mode5 {
    /// What came by Mode 5.
    #[asterix(subfield = 1)]
    pub sum: Option<Mode5Summary>,
    /// Platform, nation and mission.
    #[asterix(subfield = 2)]
    pub pmn: Option<Mode5Identity>,
    /// The position that the aircraft reported.
    #[asterix(subfield = 3)]
    pub pos: Option<CoarsePosition>,
    /// The GNSS altitude that the aircraft reported.
    #[asterix(subfield = 4)]
    pub ga: Option<Mode5Altitude>,
    /// Extended Mode 1 code.
    #[asterix(subfield = 5)]
    pub em1: Option<ExtendedMode1>,
    /// What to add to the time of day for the time of POS and GA; zero if absent.
    #[asterix(subfield = 6, bits = 8, signed, lsb = 1 / 2^7)]
    pub tos: Option<Seconds>,
    /// The replies in which the X pulse was set.
    #[asterix(subfield = 7)]
    pub xp: Option<XPulses>,
}

/// I062/110 SUM: what came by Mode 5.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct Mode5Summary {
    /// The target was interrogated in Mode 5.
    pub m5: bool,
    /// An authenticated ID reply came.
    pub id: bool,
    /// An authenticated data reply or report came.
    pub da: bool,
    /// The extended Mode 1 code came by Mode 5.
    pub m1: bool,
    /// The Mode 2 code in I062/120 came by Mode 5.
    pub m2: bool,
    /// The Mode 3/A code in I062/060 came by Mode 5.
    pub m3: bool,
    /// The altitude in I062/135 came by Mode 5.
    pub mc: bool,
    /// The X pulse was set in an authenticated data reply or report.
    pub x: bool,
}

/// I062/110 PMN: who the target is, and what it is doing.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 4)]
pub struct Mode5Identity {
    /// Platform identification number.
    #[asterix(spare = 2, bits = 14)]
    pub pin: u16,
    /// National origin.
    #[asterix(spare = 3, bits = 5)]
    pub nat: u8,
    /// Mission code.
    #[asterix(spare = 2, bits = 6)]
    pub mis: u8,
}

/// I062/110 EM1: a Mode 1 code of four digits.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct ExtendedMode1 {
    /// The code.
    #[asterix(spare = 4)]
    pub em1: OctalCode,
}

/// I062/110 XP: the replies in which the X pulse was set.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct XPulses {
    /// Set in an authenticated Mode 5 data reply or report.
    #[asterix(spare = 3)]
    pub x5: bool,
    /// Set in a Mode C reply.
    pub xc: bool,
    /// Set in a Mode 3/A reply.
    pub x3: bool,
    /// Set in a Mode 2 reply.
    pub x2: bool,
    /// Set in a Mode 1 reply.
    pub x1: bool,
}
