//! What the radar's tracker makes of a target.

use asterix_core::prelude::*;

use crate::common::VerticalTrend;

/// Item 042: the calculated position, in the plane that item 170 TCC names.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct CartesianPosition {
    /// East of the radar.
    #[asterix(bits = 16, signed, lsb = 1 / 2^7, range = -256..=256)]
    pub x: NauticalMiles,
    /// North of the radar.
    #[asterix(bits = 16, signed, lsb = 1 / 2^7, range = -256..=256)]
    pub y: NauticalMiles,
}

/// Item 170: the state of the track.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct TrackStatus {
    /// The track is still being initiated, and not confirmed.
    #[asterix(name = "CNF")]
    pub tentative: bool,
    /// The radars that keep the track up.
    pub rad: TrackSensors,
    /// The plot may not belong to this track.
    pub dou: bool,
    /// The target manoeuvres horizontally.
    pub mah: bool,
    /// Climbing or descending.
    pub cdm: VerticalTrend,
    /// The end of the track, and how it is kept.
    #[asterix(fx)]
    pub detail: Option<TrackStatusDetail>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// Item 170, first extent: the end of the track, and how it is kept.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct TrackStatusDetail {
    /// This is the track's last report.
    pub tre: bool,
    /// The track is thought to be a ghost.
    pub gho: bool,
    /// A neighbour in the cluster or network helps to keep the track up.
    pub sup: bool,
    /// The plane in which the target is tracked.
    #[asterix(spare_after = 3)]
    pub tcc: TrackingPlane,
}

/// The radars that keep a track up.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum TrackSensors {
    /// Both primary and secondary radar.
    #[default]
    Combined = 0,
    /// Primary radar alone.
    Psr = 1,
    /// SSR or Mode S alone.
    Ssr = 2,
    /// Not a valid code.
    #[asterix(reserved)]
    Invalid = 3,
}

/// The plane in which a radar tracks.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 1)]
pub enum TrackingPlane {
    /// The radar plane: slant ranges, with no projection.
    #[default]
    Radar = 0,
    /// A plane that touches the earth at the radar, with slant ranges corrected.
    Tangential = 1,
}

/// Item 210: the standard deviations of the track, in the local grid.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct TrackQuality {
    /// Standard deviation along the x axis.
    #[asterix(bits = 8, lsb = 1 / 2^7)]
    pub sigx: NauticalMiles,
    /// Standard deviation along the y axis.
    #[asterix(bits = 8, lsb = 1 / 2^7)]
    pub sigy: NauticalMiles,
    /// Standard deviation of the ground speed.
    #[asterix(bits = 8, lsb = 1 / 2^14)]
    pub sigv: NauticalMilesPerSecond,
    /// Standard deviation of the heading.
    #[asterix(bits = 8, lsb = 360 / 2^12)]
    pub sigh: Degrees,
}
