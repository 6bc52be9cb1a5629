//! The Mode 5 data in the reserved expansion field.

use asterix_core::prelude::*;

use crate::common::{Mode5FigureOfMerit, Mode5XPulses};

/// I021/RE MES: what a military aircraft sends in Mode 5 level 2 squitters.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(compound)]
pub struct MilitarySquitter {
    /// What came from Mode 5.
    #[asterix(subfield = 1)]
    pub sum: Option<Mode5Summary>,
    /// PIN and national origin.
    #[asterix(subfield = 2)]
    pub pno: Option<Mode5Identity>,
    /// Extended Mode 1 code. It is also absent when it is 0000.
    #[asterix(subfield = 3)]
    pub em1: Option<ExtendedMode1>,
    /// X pulses.
    #[asterix(subfield = 4)]
    pub xp: Option<Mode5XPulses>,
    /// Figure of merit of the position.
    #[asterix(subfield = 5)]
    pub fom: Option<Mode5FigureOfMerit>,
    /// Mode 2 code. It is also absent when it is 0000.
    #[asterix(subfield = 6)]
    pub m2: Option<Mode2>,
}

/// Which parts of a report came from Mode 5.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct Mode5Summary {
    /// The target was interrogated in Mode 5.
    pub m5: bool,
    /// There was an authenticated ID reply or report.
    pub id: bool,
    /// There was an authenticated data reply or report.
    pub da: bool,
    /// The Mode 1 code comes from Mode 5.
    pub m1: bool,
    /// The Mode 2 code comes from Mode 5.
    pub m2: bool,
    /// The Mode 3/A code in I021/070 comes from Mode 5.
    pub m3: bool,
    /// The flight level in I021/145 comes from Mode 5.
    pub mc: bool,
    /// The position comes from Mode 5, not from ADS-B.
    pub po: bool,
}

/// Which platform a Mode 5 target is, and from which nation.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 4)]
pub struct Mode5Identity {
    /// Platform identification number.
    #[asterix(spare = 2, bits = 14)]
    pub pin: u16,
    /// National origin code.
    #[asterix(spare = 5, bits = 11)]
    pub no: u16,
}

/// A Mode 1 code of four digits.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct ExtendedMode1 {
    /// The code is not validated.
    #[asterix(name = "V")]
    pub unvalidated: bool,
    /// The code comes from the tracker, not from a report.
    #[asterix(spare = 1, name = "L")]
    pub smoothed: bool,
    /// The extended Mode 1 code.
    #[asterix(spare = 1)]
    pub em1: OctalCode,
}

/// A Mode 2 code from a military squitter.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct Mode2 {
    /// The code is not validated.
    #[asterix(name = "V")]
    pub unvalidated: bool,
    /// The code comes from the tracker, not from a reply.
    #[asterix(spare = 1, name = "L")]
    pub smoothed: bool,
    /// The Mode 2 code.
    #[asterix(spare = 1)]
    pub mode2: OctalCode,
}
