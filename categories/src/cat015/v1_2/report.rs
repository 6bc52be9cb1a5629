//! What a report is, and how it was made.

use asterix_core::prelude::*;

/// I015/000: what the report is, and why it was sent.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct Report {
    /// What the report is.
    pub mt: MessageType,
    /// An event, such as an echo, caused it, and not the schedule.
    #[asterix(name = "RG")]
    pub event_driven: bool,
}

/// What a report is.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
#[repr(u8)]
pub enum MessageType {
    /// A plot, as one transmitter and receiver measured it.
    MeasurementPlot = 1,
    /// A track of such measurements.
    MeasurementTrack = 2,
    /// A plot of the sensor as a whole.
    SensorPlot = 3,
    /// A track of the sensor as a whole.
    SensorTrack = 4,
    /// A track has ended, and its number is free.
    TrackEnd = 5,
    /// Kept for future use.
    #[asterix(other)]
    Reserved(u8),
}

/// I015/020: the kind of sensor and of target.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct Descriptor {
    /// The kind of sensor, which decides what I015/625 and I015/626 mean.
    pub momu: SensorGeometry,
    /// Whether the target is real.
    pub ttax: TargetOrigin,
    /// The direction of the scan.
    #[asterix(spare_after = 1)]
    pub scd: ScanDirection,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// Whether a sensor transmits and receives in one place.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum SensorGeometry {
    /// In one place.
    #[default]
    Monostatic = 0,
    /// In two places or more.
    Multistatic = 1,
    /// In a way that the system's own documents describe.
    Other = 2,
    /// Not known.
    Unknown = 3,
}

/// Where a target comes from.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum TargetOrigin {
    /// A real target.
    #[default]
    Actual = 0,
    /// A reference outside the system, such as a permanent echo.
    Reference = 1,
    /// A test signal made inside the system.
    Synthetic = 2,
    /// A simulation or replay fed into the output.
    Simulated = 3,
}

/// The direction of a scan. The system decides which way is forward.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum ScanDirection {
    /// Not known.
    #[default]
    Unknown = 0,
    /// Forward.
    Forward = 1,
    /// Backward.
    Backward = 2,
    /// The sensor does not scan.
    Static = 3,
}

/// I015/030: a condition that makes a report doubtful. This edition assigns none.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
#[repr(u8)]
pub enum WarningCode {
    /// No condition, which is never sent.
    #[asterix(forbidden)]
    None = 0,
    /// Reserved up to 31, and the manufacturer's from 32.
    #[asterix(other, private = 32..=127)]
    Other(u8),
}

/// I015/050: when the next report on a target is due.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct UpdatePeriod {
    /// The time from I015/145 to then.
    #[asterix(spare = 2, bits = 14, lsb = 1 / 2^7)]
    pub upd: Seconds,
}

/// I015/170: the state of a track or plot.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct TrackStatus {
    /// The target is in a blind zone.
    pub biz: bool,
    /// The target is in a blanked zone.
    pub baz: bool,
    /// A user had the track ended.
    pub tur: bool,
    /// The position is extrapolated.
    #[asterix(spare = 1)]
    pub cstp: bool,
    /// The height is extrapolated.
    pub csth: bool,
    /// The track is tentative, and not confirmed.
    #[asterix(name = "CNF")]
    pub tentative: bool,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// I015/400: one observation by one pair of a transmitter and a receiver.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 5)]
pub struct Measurement {
    /// The pair, as I016/300 lists it.
    pub pid: u16,
    /// The number of the observation.
    #[asterix(name = "ON", bits = 24)]
    pub observation: u32,
}
