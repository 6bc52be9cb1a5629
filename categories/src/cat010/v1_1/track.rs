//! A track's number, velocity and state.

use asterix_core::prelude::*;

/// I010/161: a track's number in its sensor's track file.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[asterix(octets = 2)]
pub struct TrackNumber {
    /// The number.
    #[asterix(spare = 4, bits = 12)]
    pub trk: u16,
}

/// I010/200: a track's speed and direction over the ground.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct PolarVelocity {
    /// Ground speed.
    #[asterix(bits = 16, lsb = 1 / 2^14, range = 0..=2)]
    pub gsp: NauticalMilesPerSecond,
    /// Track angle.
    #[asterix(bits = 16, lsb = 360 / 2^16)]
    pub tra: Degrees,
}

/// I010/170: the state of the track.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct TrackStatus {
    /// The track is still being initiated, and not confirmed.
    #[asterix(name = "CNF")]
    pub tentative: bool,
    /// This is the track's last report.
    pub tre: bool,
    /// Whether the position is extrapolated, and why.
    pub cst: Extrapolation,
    /// The target manoeuvres horizontally.
    pub mah: bool,
    /// Positions are corrected for slant range, and projected on a plane that touches the earth at the sensor.
    pub tcc: bool,
    /// The position is smoothed, not measured.
    pub sth: bool,
    /// Movement, doubts, merges and splits.
    #[asterix(fx)]
    pub detail: Option<TrackDetail>,
    /// The track is thought to be a ghost.
    #[asterix(fx, spare_after = 6)]
    pub gho: Option<bool>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// Whether a position is extrapolated, and why.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum Extrapolation {
    /// Not extrapolated.
    #[default]
    None = 0,
    /// Extrapolated, as the sensor did not scan the sector in this period.
    NotScanned = 1,
    /// Extrapolated, as the target is in a masked area.
    Masked = 2,
    /// Extrapolated, as a detection was missed unexpectedly.
    Missed = 3,
}

/// I010/170, first extent: movement, doubts, merges and splits.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct TrackDetail {
    /// The kind of movement.
    pub tom: Movement,
    /// What is doubtful about the track.
    pub dou: Doubt,
    /// Whether the track has merged or split.
    pub mrs: MergeOrSplit,
}

/// The kind of a target's movement.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum Movement {
    /// Not known.
    #[default]
    Unknown = 0,
    /// Taking off.
    TakingOff = 1,
    /// Landing.
    Landing = 2,
    /// Another movement.
    Other = 3,
}

/// What is doubtful about a track.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
pub enum Doubt {
    /// Nothing.
    #[default]
    None = 0,
    /// The correlation, for no known reason.
    Correlation = 1,
    /// The correlation, because of clutter.
    CorrelationInClutter = 2,
    /// Accuracy has dropped.
    AccuracyLoss = 3,
    /// Accuracy has dropped, because of clutter.
    AccuracyLossInClutter = 4,
    /// The track is not stable.
    Unstable = 5,
    /// The track was coasting before.
    PreviouslyCoasted = 6,
    /// Not assigned.
    #[asterix(reserved)]
    Reserved = 7,
}

/// Whether a track has merged with another, or split.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum MergeOrSplit {
    /// Not known.
    #[default]
    Unknown = 0,
    /// Merged, through being associated with a plot.
    MergedByAssociation = 1,
    /// Merged, through not being associated with a plot.
    MergedByNonAssociation = 2,
    /// Split.
    Split = 3,
}
