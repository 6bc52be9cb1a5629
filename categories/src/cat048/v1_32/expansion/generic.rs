//! Codes that came by a second technology, and the size of the echo.

use asterix_core::prelude::*;

/// I048/RE GEN48: codes from a radar that interrogates in two ways, such as Modes S and 5, and the cross-section.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct GenericData {
    /// Mode 2 code by another technology than that of I048/050.
    #[asterix(subfield = 1)]
    pub altm2: Option<AlternativeMode2>,
    /// Mode 3/A code by another technology than that of I048/070.
    #[asterix(subfield = 2)]
    pub altm3: Option<AlternativeMode3A>,
    /// Flight level by another technology than that of I048/090.
    #[asterix(subfield = 3)]
    pub altfl: Option<AlternativeLevel>,
    /// Radar cross-section in decibels.
    #[asterix(subfield = 4)]
    pub rcsdb: Option<LogarithmicCrossSection>,
    /// Radar cross-section as an area.
    #[asterix(subfield = 5)]
    pub rcsm: Option<CrossSection>,
}

/// A Mode 2 reply that came by a second technology.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct AlternativeMode2 {
    /// The code is not validated.
    #[asterix(name = "V")]
    pub unvalidated: bool,
    /// The reply was garbled.
    #[asterix(name = "G")]
    pub garbled: bool,
    /// The code comes from the tracker, not from a reply.
    #[asterix(name = "L")]
    pub smoothed: bool,
    /// The Mode 2 code.
    #[asterix(spare = 1)]
    pub altm2: OctalCode,
}

/// A Mode 3/A reply that came by a second technology.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct AlternativeMode3A {
    /// The code is not validated.
    #[asterix(name = "V")]
    pub unvalidated: bool,
    /// The reply was garbled.
    #[asterix(name = "G")]
    pub garbled: bool,
    /// The code comes from the tracker, not from a reply.
    #[asterix(name = "L")]
    pub smoothed: bool,
    /// The Mode 3/A code.
    #[asterix(spare = 1)]
    pub altm3: OctalCode,
}

/// A pressure altitude that came by a second technology.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct AlternativeLevel {
    /// The code is not validated.
    #[asterix(name = "V")]
    pub unvalidated: bool,
    /// The reply was garbled.
    #[asterix(name = "G")]
    pub garbled: bool,
    /// The flight level.
    // The range of ICAO Annex 10, as in `ReportedLevel`.
    #[asterix(bits = 14, signed, lsb = 1 / 4, range = -12..=1270)]
    pub altfl: FlightLevel,
}

/// A target's radar cross-section in decibels.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct LogarithmicCrossSection {
    /// The cross-section, relative to one square metre.
    #[asterix(spare = 2, bits = 14, signed, lsb = 1 / 100, unit = "dBm²", range = -60..=30)]
    pub rcsdb: f64,
}

/// A target's radar cross-section as an area.
#[derive(Asterix, Clone, Copy, Debug, PartialEq)]
#[asterix(octets = 4)]
pub struct CrossSection {
    /// The cross-section.
    #[asterix(spare = 2, bits = 30, lsb = 1 / 10^6, unit = "m²", range = 0.000_001..=1000)]
    pub rcsm: f64,
}
