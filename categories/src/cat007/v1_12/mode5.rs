//! Military identification by Mode 5.

use asterix_core::prelude::*;

use crate::common::monoradar::{ExtendedMode1, Mode5Summary};
use crate::common::{CoarsePosition, Mode5Altitude};

/// I007/085: a Mode 5 reply or report, and the extended Mode 1 code.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct Mode5 {
    /// What came by Mode 5.
    #[asterix(subfield = 1)]
    pub sum: Option<Mode5Summary>,
    /// Platform, nation and mission.
    #[asterix(subfield = 2)]
    pub pmn: Option<Mode5Identity>,
    /// The position that the target reported.
    #[asterix(subfield = 3)]
    pub pos: Option<CoarsePosition>,
    /// The GNSS altitude that the target reported.
    #[asterix(subfield = 4)]
    pub ga: Option<Mode5Altitude>,
    /// Extended Mode 1 code.
    #[asterix(subfield = 5)]
    pub em1: Option<ExtendedMode1>,
    /// The time of POS and GA, relative to the record's.
    #[asterix(subfield = 6, bits = 8, signed, lsb = 1 / 2^7)]
    pub tos: Option<Seconds>,
    /// Replies with an X pulse.
    #[asterix(subfield = 7)]
    pub xp: Option<XPulses>,
}

/// I007/085 PMN: who a Mode 5 target is.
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

/// I007/085 XP: the replies that had an X pulse.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct XPulses {
    /// An authenticated Mode 5 data reply or report had one.
    #[asterix(spare = 3)]
    pub x5: bool,
    /// A Mode C reply had one.
    pub xc: bool,
    /// A Mode 3/A reply had one.
    pub x3: bool,
    /// A Mode 2 reply had one.
    pub x2: bool,
    /// A Mode 1 reply had one.
    pub x1: bool,
}
