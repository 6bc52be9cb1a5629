//! How a report was made, what is doubtful about it, and the state of its track.

use asterix_core::prelude::*;

use crate::common::{Antenna, Chain};

/// I001/020: the nature of the report.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct Descriptor {
    /// Plot or track.
    pub typ: ReportType,
    /// A simulated target.
    pub sim: bool,
    /// What detected the target in the last scan.
    pub ssrpsr: Detection,
    /// The antenna that saw the target.
    pub ant: Antenna,
    /// Special position identification.
    pub spi: bool,
    /// From a fixed transponder, not an aircraft.
    pub rab: bool,
    /// Test and emergency states.
    #[asterix(fx)]
    pub detail: Option<DescriptorDetail>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// I001/020, first extent: test and emergency states.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct DescriptorDetail {
    /// A test target.
    pub tst: bool,
    /// The emergency that the Mode 3/A code declares.
    pub ds1ds2: Distress,
    /// Military emergency.
    pub me: bool,
    /// Military identification.
    #[asterix(spare_after = 2)]
    pub mi: bool,
}

/// Whether a report is a plot or a track, which decides the order of its items.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 1)]
pub enum ReportType {
    /// A plot.
    #[default]
    Plot = 0,
    /// A track.
    Track = 1,
}

/// What detected a target.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum Detection {
    /// Not detected.
    #[default]
    None = 0,
    /// Primary radar alone.
    Psr = 1,
    /// Secondary radar alone.
    Ssr = 2,
    /// Both secondary and primary radar.
    SsrAndPsr = 3,
}

/// The emergency that a Mode 3/A code declares.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum Distress {
    /// No emergency.
    #[default]
    None = 0,
    /// Squawk 7500: unlawful interference.
    UnlawfulInterference = 1,
    /// Squawk 7600: the radio has failed.
    RadioFailure = 2,
    /// Squawk 7700: a general emergency.
    Emergency = 3,
}

/// I001/030: a condition that makes a report doubtful. Codes from 64 may mean something else at a given site.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
#[repr(u8)]
pub enum WarningCode {
    /// No condition, which is never sent.
    #[default]
    #[asterix(forbidden)]
    None = 0,
    /// The reply was garbled.
    Garbled = 1,
    /// A reflection.
    Multipath = 2,
    /// A reply through a side lobe.
    Sidelobe = 3,
    /// One target made several plots.
    SplitPlot = 4,
    /// A reply to the interrogation before, from a distant target.
    SecondTimeAround = 5,
    /// An angel: an echo with no visible cause.
    Angel = 6,
    /// A vehicle on the ground.
    Vehicle = 7,
    /// The Mode 3/A code may be wrong.
    DoubtfulMode3A = 64,
    /// The Mode C altitude failed a credibility check.
    DoubtfulAltitude = 65,
    /// Perhaps a phantom monopulse SSR plot.
    PhantomPlot = 66,
    /// A primary plot that does not move.
    FixedPsrPlot = 80,
    /// A primary plot that moves slowly.
    SlowPsrPlot = 81,
    /// A primary plot of poor quality.
    PoorPsrPlot = 82,
    /// Kept for standard use up to 63, and the application's own from 64.
    #[asterix(other, private = 64..=127)]
    Other(u8),
}

/// I001/170: the state of the track.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct TrackStatus {
    /// The track is still being initiated, and not confirmed.
    #[asterix(name = "CON")]
    pub tentative: bool,
    /// The radars that keep the track up.
    pub rad: TrackSensors,
    /// The target manoeuvres.
    pub man: bool,
    /// The plot may not belong to this track.
    pub dou: bool,
    /// The processing chain. Track numbers do not carry over when it changes.
    pub rdpc: Chain,
    /// The track is thought to be a ghost.
    #[asterix(spare = 1)]
    pub gho: bool,
    /// This is the track's last report.
    #[asterix(fx, spare_after = 6)]
    pub tre: Option<bool>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// The radars that keep a track up.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 1)]
pub enum TrackSensors {
    /// Primary radar alone.
    #[default]
    Psr = 0,
    /// Secondary radar, alone or with primary.
    SsrOrCombined = 1,
}
