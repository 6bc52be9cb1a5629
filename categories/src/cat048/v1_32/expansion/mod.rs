//! The reserved expansion field, edition 1.13.

mod generic;
mod link;
mod military;
mod plot;
mod track;

use asterix_core::prelude::*;

pub use generic::*;
pub use link::*;
pub use military::*;
pub use plot::*;
pub use track::*;

/// I048/RE: military modes, long ranges, and more about the plot and track.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[asterix(compound, presence_octets = 1)]
pub struct Expansion {
    /// Mode 5, with the national origin in its older form.
    #[asterix(subfield = 1)]
    pub md5: Option<Mode5>,
    /// Mode 5, with the national origin in the form of 2011.
    #[asterix(subfield = 2)]
    pub m5n: Option<NewMode5>,
    /// Mode 4 result in three grades.
    #[asterix(subfield = 3)]
    pub m4e: Option<ExtendedMode4>,
    /// Primary plot characteristics.
    #[asterix(subfield = 4)]
    pub rpc: Option<PrimaryCharacteristics>,
    /// Measured range, where it is 256 NM or more.
    #[asterix(subfield = 5, bits = 24, lsb = 1 / 2^8, range = 256..=65_535)]
    pub err: Option<NauticalMiles>,
    /// Track characteristics.
    #[asterix(subfield = 6)]
    pub rtc: Option<TrackCharacteristics>,
    /// Plot number, replies, scan and date.
    #[asterix(subfield = 7)]
    pub cpc: Option<CommonCharacteristics>,
    /// Alternative codes and radar cross-section.
    #[asterix(subfield = 8)]
    pub gen48: Option<GenericData>,
}
