//! What a message announces, and the figures that go with it.

use asterix_core::prelude::*;

use crate::common::Antenna;

/// I002/000: what a message announces.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum MessageType {
    /// The antenna passed north.
    NorthMarker = 1,
    /// The antenna entered a sector.
    SectorCrossing = 2,
    /// The antenna passed south.
    SouthMarker = 3,
    /// Filtering of a blind zone begins.
    BlindZoneStart = 8,
    /// Filtering of a blind zone ends.
    BlindZoneStop = 9,
    /// Kept for standard use up to 127, and the application's own from 128.
    #[asterix(other, private = 128..=255)]
    Other(u8),
}

/// I002/070: how many plots of one kind an antenna gave.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct PlotCount {
    /// The antenna.
    #[asterix(name = "A")]
    pub antenna: Antenna,
    /// The kind of plot.
    pub ident: PlotKind,
    /// The number of plots.
    #[asterix(bits = 10)]
    pub counter: u16,
}

/// The kind of plot that is counted.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(bits = 5)]
#[repr(u8)]
pub enum PlotKind {
    /// From primary radar alone.
    Psr = 1,
    /// From secondary radar alone.
    Ssr = 2,
    /// From both secondary and primary radar.
    SsrAndPsr = 3,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// I002/090: the mean offset of primary plots from secondary ones, at the default site scaling factor.
///
/// The step depends on a factor f, which the record does not carry. This takes the default, f = 2, which gives steps of
/// 1/128 NM and about 0.022°.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct CollimationError {
    /// Offset in range.
    #[asterix(bits = 8, signed, lsb = 1 / 2^7)]
    pub re: NauticalMiles,
    /// Offset in azimuth.
    #[asterix(bits = 8, signed, lsb = 360 / 2^14)]
    pub ae: Degrees,
}

/// I002/100: an area between two ranges and two azimuths. The message type says what happens there.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 8)]
pub struct PolarWindow {
    /// The range at which it starts.
    #[asterix(bits = 16, lsb = 1 / 2^7, range = 0..512)]
    pub rs: NauticalMiles,
    /// The range at which it ends.
    #[asterix(bits = 16, lsb = 1 / 2^7, range = 0..512)]
    pub re: NauticalMiles,
    /// The azimuth at which it starts.
    #[asterix(bits = 16, lsb = 360 / 2^16)]
    pub ts: Degrees,
    /// The azimuth at which it ends.
    #[asterix(bits = 16, lsb = 360 / 2^16)]
    pub te: Degrees,
}
