//! The target's name and the state of its track.

use asterix_core::prelude::*;

use crate::common::VerticalTrend;

/// I020/170: the state of the track.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct TrackStatus {
    /// The track is still being initiated, and not confirmed.
    #[asterix(name = "CNF")]
    pub tentative: bool,
    /// This is the track's last report.
    pub tre: bool,
    /// The position is extrapolated, as the track is coasting.
    pub cst: bool,
    /// Climbing or descending.
    pub cdm: VerticalTrend,
    /// The target manoeuvres horizontally.
    pub mah: bool,
    /// The position is smoothed, not measured.
    pub sth: bool,
    /// The track is thought to be a ghost.
    #[asterix(fx, spare_after = 6)]
    pub gho: Option<bool>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// I020/245: the callsign or registration of an aircraft or vehicle.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 7)]
pub struct Identification {
    /// Where the characters come from.
    #[asterix(spare_after = 6)]
    pub sti: IdentificationSource,
    /// The callsign or registration.
    pub chr: Callsign,
}

impl Identification {
    /// A callsign that the transponder has sent.
    pub const fn new(chr: Callsign) -> Self {
        Self { sti: IdentificationSource::Callsign, chr }
    }
}

/// Where the characters of I020/245 come from.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum IdentificationSource {
    /// Not from the transponder.
    #[default]
    NotDownlinked = 0,
    /// The registration, from the transponder.
    Registration = 1,
    /// The callsign, from the transponder.
    Callsign = 2,
    /// Not defined.
    #[asterix(reserved)]
    Reserved = 3,
}
