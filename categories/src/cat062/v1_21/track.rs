//! The track's codes, and its motion as the tracker calculates it.

use asterix_core::prelude::*;

use crate::common::VerticalTrend;

/// I062/060: the track's squawk.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct TrackMode3A {
    /// The code is not validated.
    #[asterix(name = "V")]
    pub unvalidated: bool,
    /// The reply was garbled.
    #[asterix(name = "G")]
    pub garbled: bool,
    /// The code has changed.
    #[asterix(name = "CH")]
    pub changed: bool,
    /// The Mode 3/A code.
    #[asterix(spare = 1)]
    pub mode3a: OctalCode,
}

/// I062/120: the track's Mode 2 code.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct TrackMode2 {
    /// The Mode 2 code.
    #[asterix(spare = 4)]
    pub mode2: OctalCode,
}

/// I062/510: the track's number in one of the units that share it.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 23)]
pub struct UnitTrack {
    /// The unit.
    pub ident: u8,
    /// The track's number in that unit.
    #[asterix(bits = 15)]
    pub track: u16,
}

/// I062/100: the position in the system's plane.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 6)]
pub struct CartesianPosition {
    /// Along the x axis.
    #[asterix(bits = 24, signed, lsb = 1 / 2)]
    pub x: Metres,
    /// Along the y axis.
    #[asterix(bits = 24, signed, lsb = 1 / 2)]
    pub y: Metres,
}

/// I062/210: the track's acceleration. The largest value stands for that or more.
///
/// It may fill its fields, where [that of a sensor](crate::common::Acceleration) stops at 31 m/s².
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct Acceleration {
    /// Eastward acceleration.
    #[asterix(bits = 8, signed, lsb = 1 / 4)]
    pub ax: MetresPerSecondSquared,
    /// Northward acceleration.
    #[asterix(bits = 8, signed, lsb = 1 / 4)]
    pub ay: MetresPerSecondSquared,
}

/// I062/135: the barometric altitude that the tracker calculates.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct BarometricAltitude {
    /// The altitude is corrected for QNH.
    pub qnh: bool,
    /// The altitude.
    #[asterix(bits = 15, signed, lsb = 1 / 4, range = -15..=1500)]
    pub ctb: FlightLevel,
}

/// I062/200: how the target's course, speed and level are changing.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct Movement {
    /// Turning or not.
    pub trans: CourseTrend,
    /// Speeding up or slowing down.
    pub long: SpeedTrend,
    /// Climbing or descending.
    pub vert: VerticalTrend,
    /// The altitude from radar disagrees with that from another technology.
    #[asterix(spare_after = 1)]
    pub adf: bool,
}

/// Whether a track turns.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum CourseTrend {
    /// Holding its course.
    #[default]
    Maintaining = 0,
    /// Turning right.
    TurningRight = 1,
    /// Turning left.
    TurningLeft = 2,
    /// Not known.
    Unknown = 3,
}

/// Whether a track's ground speed changes.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum SpeedTrend {
    /// Holding its speed.
    #[default]
    Maintaining = 0,
    /// Speeding up.
    Increasing = 1,
    /// Slowing down.
    Decreasing = 2,
    /// Not known.
    Unknown = 3,
}
