//! Replies in Modes 4 and 5.

use asterix_core::prelude::*;

use crate::common::monoradar::{ExtendedMode1, Mode5Summary};
use crate::common::{CoarsePosition, Mode5Altitude, Mode5FigureOfMerit, Mode5XPulses};

/// I048/RE MD5: a Mode 5 reply or report, from equipment that has a 5-bit national origin and a mission code.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct Mode5 {
    /// What came by Mode 5.
    #[asterix(subfield = 1)]
    pub sum: Option<Mode5Summary>,
    /// PIN, national origin and mission.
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
    /// The time of POS and GA, relative to the record's. It is 0 if absent.
    #[asterix(subfield = 6, bits = 8, signed, lsb = 1 / 2^7)]
    pub tos: Option<Seconds>,
    /// Replies with an X pulse.
    #[asterix(subfield = 7)]
    pub xp: Option<Mode5XPulses>,
}

/// I048/RE M5N: a Mode 5 reply or report, from equipment that has the 11-bit national origin of 2011.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct NewMode5 {
    /// What came by Mode 5.
    #[asterix(subfield = 1)]
    pub sum: Option<Mode5Summary>,
    /// PIN and national origin.
    #[asterix(subfield = 2)]
    pub pmn: Option<NewMode5Identity>,
    /// The position that the target reported.
    #[asterix(subfield = 3)]
    pub pos: Option<CoarsePosition>,
    /// The GNSS altitude that the target reported.
    #[asterix(subfield = 4)]
    pub ga: Option<Mode5Altitude>,
    /// Extended Mode 1 code.
    #[asterix(subfield = 5)]
    pub em1: Option<ExtendedMode1>,
    /// The time of POS and GA, relative to the record's. It is 0 if absent.
    #[asterix(subfield = 6, bits = 8, signed, lsb = 1 / 2^7)]
    pub tos: Option<Seconds>,
    /// Replies with an X pulse.
    #[asterix(subfield = 7)]
    pub xp: Option<Mode5XPulses>,
    /// Accuracy of the reported position.
    #[asterix(subfield = 8)]
    pub fom: Option<Mode5FigureOfMerit>,
}

/// I048/RE MD5 PMN: who a Mode 5 target is.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 4)]
pub struct Mode5Identity {
    /// Platform identification number.
    #[asterix(spare = 2, bits = 14)]
    pub pin: u16,
    /// The national origin is not known, or not valid.
    #[asterix(name = "NAV", spare = 2)]
    pub origin_invalid: bool,
    /// National origin.
    #[asterix(bits = 5)]
    pub nat: u8,
    /// Mission code.
    #[asterix(spare = 2, bits = 6)]
    pub mis: u8,
}

/// I048/RE M5N PMN: who a Mode 5 target is.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 4)]
pub struct NewMode5Identity {
    /// Platform identification number.
    #[asterix(spare = 2, bits = 14)]
    pub pin: u16,
    /// The national origin is not known, or not valid.
    #[asterix(name = "NOV", spare = 4)]
    pub origin_invalid: bool,
    /// National origin.
    #[asterix(bits = 11)]
    pub no: u16,
}

/// I048/RE M4E: the result of a Mode 4 interrogation, from an interrogator that grades it.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct ExtendedMode4 {
    /// How sure it is that the target is a friend.
    #[asterix(spare = 5)]
    pub foefri: Mode4Grade,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// How sure a Mode 4 interrogator is that a target is a friend.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum Mode4Grade {
    /// Not interrogated.
    #[default]
    NotInterrogated = 0,
    /// Possibly a friend.
    PossiblyFriendly = 1,
    /// Probably a friend.
    ProbablyFriendly = 2,
    /// A friend.
    Friendly = 3,
}
