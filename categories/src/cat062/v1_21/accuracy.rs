//! How good the tracker thinks that its figures are.

use asterix_core::prelude::*;

/// I062/500: the estimated accuracies. In each, the largest value stands for that or more.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct Accuracy {
    /// Accuracy of the position in the system's plane.
    #[asterix(subfield = 1)]
    pub apc: Option<CartesianAccuracy>,
    /// The signed square root of the covariance of x and y.
    #[asterix(subfield = 2, bits = 16, signed, lsb = 1 / 2)]
    pub cov: Option<Metres>,
    /// Accuracy of the position in WGS-84.
    #[asterix(subfield = 3)]
    pub apw: Option<Wgs84Accuracy>,
    /// Accuracy of the geometric height.
    #[asterix(subfield = 4, bits = 8, lsb = 25 / 4)]
    pub aga: Option<Feet>,
    /// Accuracy of the barometric altitude.
    #[asterix(subfield = 5, bits = 8, lsb = 1 / 4)]
    pub aba: Option<FlightLevel>,
    /// Accuracy of the velocity.
    #[asterix(subfield = 6)]
    pub atv: Option<VelocityAccuracy>,
    /// Accuracy of the acceleration.
    #[asterix(subfield = 7)]
    pub aa: Option<AccelerationAccuracy>,
    /// Accuracy of the vertical rate.
    #[asterix(subfield = 8, bits = 8, lsb = 25 / 4)]
    pub arc: Option<FeetPerMinute>,
}

/// The accuracy of a position in the system's plane.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct CartesianAccuracy {
    /// Along the x axis.
    #[asterix(bits = 16, lsb = 1 / 2)]
    pub x: Metres,
    /// Along the y axis.
    #[asterix(bits = 16, lsb = 1 / 2)]
    pub y: Metres,
}

/// The accuracy of a position in WGS-84.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct Wgs84Accuracy {
    /// In latitude.
    #[asterix(bits = 16, lsb = 180 / 2^25)]
    pub lat: Degrees,
    /// In longitude.
    #[asterix(bits = 16, lsb = 180 / 2^25)]
    pub lon: Degrees,
}

/// The accuracy of a velocity.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct VelocityAccuracy {
    /// Along the x axis.
    #[asterix(bits = 8, lsb = 1 / 4)]
    pub x: MetresPerSecond,
    /// Along the y axis.
    #[asterix(bits = 8, lsb = 1 / 4)]
    pub y: MetresPerSecond,
}

/// The accuracy of an acceleration.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct AccelerationAccuracy {
    /// Along the x axis.
    #[asterix(bits = 8, lsb = 1 / 4)]
    pub x: MetresPerSecondSquared,
    /// Along the y axis.
    #[asterix(bits = 8, lsb = 1 / 4)]
    pub y: MetresPerSecondSquared,
}
