//! Where a target is and how it moves.

use asterix_core::prelude::*;

/// I021/151: the speed through the air.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct TrueAirspeed {
    /// The speed is more than the avionics can report.
    pub re: bool,
    /// True airspeed.
    #[asterix(bits = 15, lsb = 1)]
    pub tas: Knots,
}

/// I021/155: how fast the pressure altitude changes.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct BarometricVerticalRate {
    /// The rate is more than the avionics can report.
    pub re: bool,
    /// The rate, positive in a climb.
    #[asterix(bits = 15, signed, lsb = 25 / 4)]
    pub bvr: FeetPerMinute,
}

/// I021/157: how fast the height above the WGS-84 ellipsoid changes.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct GeometricVerticalRate {
    /// The rate is more than the avionics can report.
    pub re: bool,
    /// The rate, positive in a climb.
    #[asterix(bits = 15, signed, lsb = 25 / 4)]
    pub gvr: FeetPerMinute,
}

/// I021/165: how fast the track angle changes. The largest value stands for that or more.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct TrackAngleRate {
    /// The rate, positive to the right.
    #[asterix(spare = 6, bits = 10, signed, lsb = 1 / 2^5, range = -16..=16)]
    pub tar: DegreesPerSecond,
}
