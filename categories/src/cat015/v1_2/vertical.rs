//! A target's height, and how it changes.

use asterix_core::prelude::*;

use super::correlation::{AxisCorrelations, Correlation};

/// I015/601: how high the target is, and how well that is known.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct GeometricHeight {
    /// Height above the WGS-84 ellipsoid.
    #[asterix(subfield = 1, bits = 24, signed, lsb = 1 / 100, range = -83_286..=83_286)]
    pub gh: Option<Metres>,
    /// Its resolution.
    #[asterix(subfield = 2, bits = 24, lsb = 1 / 100)]
    pub rsgh: Option<Metres>,
    /// Its standard deviation.
    #[asterix(subfield = 3, bits = 24, lsb = 1 / 100)]
    pub sdgh: Option<Metres>,
    /// Its 67% confidence interval.
    #[asterix(subfield = 4)]
    pub ci6: Option<Interval67>,
    /// Its 95% confidence interval.
    #[asterix(subfield = 5)]
    pub ci9: Option<Interval95>,
    /// Its correlation with the horizontal position.
    #[asterix(subfield = 6)]
    pub coghhp: Option<AxisCorrelations>,
    /// Its correlation with the horizontal velocity.
    #[asterix(subfield = 7)]
    pub coghhv: Option<AxisCorrelations>,
    /// Its correlation with the horizontal acceleration.
    #[asterix(subfield = 8)]
    pub coghha: Option<AxisCorrelations>,
}

/// I015/601 CI6: the interval that holds 67% of the measured heights.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 3)]
pub struct Interval67 {
    /// Its upper part.
    #[asterix(name = "UCI6", bits = 12, lsb = 16)]
    pub upper: Metres,
    /// Its lower part.
    #[asterix(name = "LCI6", bits = 12, lsb = 16)]
    pub lower: Metres,
}

/// I015/601 CI9: the interval that holds 95% of the measured heights.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 3)]
pub struct Interval95 {
    /// Its upper part.
    #[asterix(name = "UCI9", bits = 12, lsb = 16)]
    pub upper: Metres,
    /// Its lower part.
    #[asterix(name = "LCI9", bits = 12, lsb = 16)]
    pub lower: Metres,
}

/// I015/604: how fast the geometric height changes, and how well that is known.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct VerticalVelocity {
    /// The rate of climb.
    #[asterix(subfield = 1, bits = 24, signed, lsb = 1 / 100, range = -83_886.07..=83_886.07)]
    pub vv: Option<MetresPerSecond>,
    /// Its resolution.
    #[asterix(subfield = 2, bits = 16, lsb = 1 / 100)]
    pub rsvv: Option<MetresPerSecond>,
    /// Its standard deviation.
    #[asterix(subfield = 3)]
    pub sdvv: Option<VerticalVelocityDeviation>,
    /// Its correlation with the horizontal position.
    #[asterix(subfield = 4)]
    pub covvhp: Option<AxisCorrelations>,
    /// Its correlation with the horizontal velocity.
    #[asterix(subfield = 5)]
    pub covvhv: Option<AxisCorrelations>,
    /// Its correlation with the horizontal acceleration.
    #[asterix(subfield = 6)]
    pub covvha: Option<AxisCorrelations>,
}

/// I015/604 SDVV: the error of the rate of climb.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 3)]
pub struct VerticalVelocityDeviation {
    /// The standard deviation.
    #[asterix(bits = 16, lsb = 1 / 100)]
    pub sdvv: MetresPerSecond,
    /// The correlation with the height.
    pub covvgh: Correlation,
}

/// I015/605: how the vertical velocity changes, and how well that is known.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct VerticalAcceleration {
    /// The acceleration: positive where a climb or a descent gets faster.
    #[asterix(subfield = 1, bits = 16, signed, lsb = 1 / 100, range = -327.67..=327.67)]
    pub va: Option<MetresPerSecondSquared>,
    /// Its standard deviation.
    #[asterix(subfield = 2)]
    pub rsva: Option<VerticalAccelerationDeviation>,
    /// Its correlation with the horizontal position.
    #[asterix(subfield = 3)]
    pub covahp: Option<AxisCorrelations>,
    /// Its correlation with the horizontal velocity.
    #[asterix(subfield = 4)]
    pub covahv: Option<AxisCorrelations>,
    /// Its correlation with the horizontal acceleration.
    #[asterix(subfield = 5)]
    pub covaha: Option<AxisCorrelations>,
}

/// I015/605 RSVA: the error of the vertical acceleration.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct VerticalAccelerationDeviation {
    /// The standard deviation.
    #[asterix(bits = 16, lsb = 1 / 100)]
    pub sdva: MetresPerSecondSquared,
    /// The correlation with the height.
    pub covagh: Correlation,
    /// The correlation with the rate of climb.
    pub covavv: Correlation,
}
