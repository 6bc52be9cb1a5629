//! A target's position and motion over the ground. The x and y axes have their origin at the target.

use asterix_core::prelude::*;

use super::correlation::{AccelerationWithPosition, AccelerationWithVelocity, Correlation, VelocityWithPosition};

/// I015/600: where the target is, and how well that is known.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct HorizontalPosition {
    /// The position.
    #[asterix(subfield = 1)]
    pub p84: Option<Position>,
    /// Its resolution.
    #[asterix(subfield = 2)]
    pub hpr: Option<PositionResolution>,
    /// Its standard deviation.
    #[asterix(subfield = 3)]
    pub hpp: Option<PositionDeviation>,
}

/// I015/600 P84: a position in WGS-84, in steps of about 1 cm.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 8)]
pub struct Position {
    /// Latitude, positive north.
    #[asterix(name = "LATITUDE", bits = 32, signed, lsb = 180 / 2^31, range = -90..90)]
    pub lat: Degrees,
    /// Longitude, positive east.
    #[asterix(name = "LONGITUDE", bits = 32, signed, lsb = 180 / 2^31, range = -180..180)]
    pub lon: Degrees,
}

/// I015/600 HPR: the ellipse within which two targets show as one.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 5)]
pub struct PositionResolution {
    /// Along the x axis.
    #[asterix(name = "RSHPX", bits = 16, lsb = 1 / 2, range = 0..=32_767)]
    pub x: Metres,
    /// Along the y axis.
    #[asterix(name = "RSHPY", bits = 16, lsb = 1 / 2, range = 0..=32_767)]
    pub y: Metres,
    /// The correlation between the axes.
    #[asterix(name = "CORSHPXY")]
    pub xy: Correlation,
}

/// I015/600 HPP: the standard deviation of the position.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 5)]
pub struct PositionDeviation {
    /// Along the x axis.
    #[asterix(name = "SDHPX", bits = 16, lsb = 1 / 4)]
    pub x: Metres,
    /// Along the y axis.
    #[asterix(name = "SDHPY", bits = 16, lsb = 1 / 4)]
    pub y: Metres,
    /// The correlation between the axes.
    #[asterix(name = "COSDHPXY")]
    pub xy: Correlation,
}

/// I015/602: how the target moves over the ground, and how well that is known.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct HorizontalVelocity {
    /// The velocity.
    #[asterix(subfield = 1)]
    pub hv: Option<Velocity>,
    /// Its resolution.
    #[asterix(subfield = 2)]
    pub rshv: Option<VelocityResolution>,
    /// Its standard deviation.
    #[asterix(subfield = 3)]
    pub sdhv: Option<VelocityDeviation>,
    /// Its correlation with the position.
    #[asterix(subfield = 4)]
    pub cohvhp: Option<VelocityWithPosition>,
}

/// I015/602 HV: a horizontal velocity.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 5)]
pub struct Velocity {
    /// Along the x axis.
    #[asterix(bits = 20, signed, lsb = 1 / 100, range = -5242.87..=5242.87)]
    pub x: MetresPerSecond,
    /// Along the y axis.
    #[asterix(bits = 20, signed, lsb = 1 / 100, range = -5242.87..=5242.87)]
    pub y: MetresPerSecond,
}

/// I015/602 RSHV: the least difference in velocity that tells two targets apart.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 5)]
pub struct VelocityResolution {
    /// Along the x axis.
    #[asterix(bits = 16, lsb = 1 / 100)]
    pub x: MetresPerSecond,
    /// Along the y axis.
    #[asterix(bits = 16, lsb = 1 / 100)]
    pub y: MetresPerSecond,
    /// The correlation between the axes.
    #[asterix(name = "CORSHVXY")]
    pub xy: Correlation,
}

/// I015/602 SDHV: the standard deviation of the velocity.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 5)]
pub struct VelocityDeviation {
    /// Along the x axis.
    #[asterix(bits = 16, lsb = 1 / 100)]
    pub x: MetresPerSecond,
    /// Along the y axis.
    #[asterix(bits = 16, lsb = 1 / 100)]
    pub y: MetresPerSecond,
    /// The correlation between the axes.
    #[asterix(name = "COHVXY")]
    pub xy: Correlation,
}

/// I015/603: how the target's horizontal velocity changes, and how well that is known.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct HorizontalAcceleration {
    /// The acceleration.
    #[asterix(subfield = 1)]
    pub ha: Option<Acceleration>,
    /// Its standard deviation.
    #[asterix(subfield = 2)]
    pub sdha: Option<AccelerationDeviation>,
    /// Its correlation with the position.
    #[asterix(subfield = 3)]
    pub cohahp: Option<AccelerationWithPosition>,
    /// Its correlation with the velocity.
    #[asterix(subfield = 4)]
    pub cohahv: Option<AccelerationWithVelocity>,
}

/// I015/603 HA: a horizontal acceleration.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 3)]
pub struct Acceleration {
    /// Along the x axis.
    #[asterix(bits = 12, signed, lsb = 1 / 16)]
    pub x: MetresPerSecondSquared,
    /// Along the y axis.
    #[asterix(bits = 12, signed, lsb = 1 / 16)]
    pub y: MetresPerSecondSquared,
}

/// I015/603 SDHA: the standard deviation of the acceleration.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct AccelerationDeviation {
    /// Along the x axis.
    #[asterix(bits = 12, lsb = 1 / 16)]
    pub x: MetresPerSecondSquared,
    /// Along the y axis.
    #[asterix(bits = 12, lsb = 1 / 16)]
    pub y: MetresPerSecondSquared,
    /// The correlation between the axes.
    #[asterix(name = "COHAXY")]
    pub xy: Correlation,
}
