//! Where a target is, and how well that is known.

use asterix_core::prelude::*;

/// I010/041: the position in WGS-84, in steps of about 1 cm.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 8)]
pub struct Position {
    /// Latitude, positive north.
    #[asterix(bits = 32, signed, lsb = 180 / 2^31, range = -90..=90)]
    pub lat: Degrees,
    /// Longitude, positive east.
    #[asterix(bits = 32, signed, lsb = 180 / 2^31, range = -180..180)]
    pub lon: Degrees,
}

/// I010/040: the position as the sensor measured it.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct PolarPosition {
    /// Range.
    #[asterix(bits = 16, lsb = 1, range = 0..=65_536)]
    pub rho: Metres,
    /// Azimuth.
    #[asterix(bits = 16, lsb = 360 / 2^16)]
    pub th: Degrees,
}

/// I010/042: the position in the system's plane.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct CartesianPosition {
    /// Along the x axis.
    #[asterix(bits = 16, signed, lsb = 1, range = -32_768..=32_768)]
    pub x: Metres,
    /// Along the y axis.
    #[asterix(bits = 16, signed, lsb = 1, range = -32_768..=32_768)]
    pub y: Metres,
}

/// I010/500: the standard deviation of the position.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct PositionDeviation {
    /// Along the x axis.
    #[asterix(bits = 8, lsb = 1 / 4)]
    pub devx: Metres,
    /// Along the y axis.
    #[asterix(bits = 8, lsb = 1 / 4)]
    pub devy: Metres,
    /// The covariance between the axes.
    #[asterix(bits = 16, signed, lsb = 1 / 4, unit = "m²")]
    pub covxy: f64,
}

/// I010/280: one of the detections that make up a plot, relative to the plot's centre.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct Presence {
    /// The difference in range.
    #[asterix(bits = 8, signed, lsb = 1, range = -127..=127)]
    pub drho: Metres,
    /// The difference in azimuth.
    #[asterix(bits = 8, signed, lsb = 3 / 20, range = -19.05..=19.05)]
    pub dtheta: Degrees,
}
