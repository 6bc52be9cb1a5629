//! How well a track is known.

use asterix_core::prelude::*;

/// I011/500: the standard deviations of the track.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct Accuracies {
    /// Of the position in the system's plane.
    #[asterix(subfield = 1)]
    pub apc: Option<CartesianDeviation>,
    /// Of the position in WGS-84.
    #[asterix(subfield = 2)]
    pub apw: Option<PositionDeviation>,
    /// Of the height.
    #[asterix(subfield = 3, bits = 16, lsb = 1 / 2)]
    pub ath: Option<Metres>,
    /// Of the velocity.
    #[asterix(subfield = 4)]
    pub avc: Option<VelocityDeviation>,
    /// Of the rate of climb.
    #[asterix(subfield = 5, bits = 8, lsb = 1 / 10)]
    pub arc: Option<MetresPerSecond>,
    /// Of the acceleration.
    #[asterix(subfield = 6)]
    pub aac: Option<AccelerationDeviation>,
}

/// I011/500 APC: the standard deviation of the position in the system's plane.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct CartesianDeviation {
    /// Along the x axis.
    #[asterix(bits = 8, lsb = 1 / 4)]
    pub x: Metres,
    /// Along the y axis.
    #[asterix(bits = 8, lsb = 1 / 4)]
    pub y: Metres,
}

/// I011/500 APW: the standard deviation of the position in WGS-84.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct PositionDeviation {
    /// In latitude.
    #[asterix(bits = 16, lsb = 180 / 2^31)]
    pub lat: Degrees,
    /// In longitude.
    #[asterix(bits = 16, lsb = 180 / 2^31)]
    pub lon: Degrees,
}

/// I011/500 AVC: the standard deviation of the velocity.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct VelocityDeviation {
    /// Along the x axis.
    #[asterix(bits = 8, lsb = 1 / 10)]
    pub x: MetresPerSecond,
    /// Along the y axis.
    #[asterix(bits = 8, lsb = 1 / 10)]
    pub y: MetresPerSecond,
}

/// I011/500 AAC: the standard deviation of the acceleration.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct AccelerationDeviation {
    /// Along the x axis.
    #[asterix(bits = 8, lsb = 1 / 100)]
    pub x: MetresPerSecondSquared,
    /// Along the y axis.
    #[asterix(bits = 8, lsb = 1 / 100)]
    pub y: MetresPerSecondSquared,
}
