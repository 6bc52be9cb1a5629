//! How the errors of two measurements go together.

use asterix_core::prelude::*;

/// A correlation coefficient, from −1 to just under 1.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
#[asterix(octets = 1)]
pub struct Correlation(#[asterix(bits = 8, signed, lsb = 1 / 2^7)] pub f64);

/// The correlation of a vertical quantity with each axis of a horizontal one.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct AxisCorrelations {
    /// With the part along the x axis.
    pub x: Correlation,
    /// With the part along the y axis.
    pub y: Correlation,
}

/// I015/602 COHVHP: the correlation of the horizontal velocity with the position.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct VelocityWithPosition {
    /// The velocity's x with the position's x.
    #[asterix(name = "COHVXHPX")]
    pub xx: Correlation,
    /// The velocity's x with the position's y.
    #[asterix(name = "COHVXHPY")]
    pub xy: Correlation,
    /// The velocity's y with the position's x.
    #[asterix(name = "COHVYHPX")]
    pub yx: Correlation,
    /// The velocity's y with the position's y.
    #[asterix(name = "COHVYHPY")]
    pub yy: Correlation,
}

/// I015/603 COHAHP: the correlation of the horizontal acceleration with the position.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct AccelerationWithPosition {
    /// The acceleration's x with the position's x.
    #[asterix(name = "COHAXHPX")]
    pub xx: Correlation,
    /// The acceleration's x with the position's y.
    #[asterix(name = "COHAXHPY")]
    pub xy: Correlation,
    /// The acceleration's y with the position's x.
    #[asterix(name = "COHAYHPX")]
    pub yx: Correlation,
    /// The acceleration's y with the position's y.
    #[asterix(name = "COAYHPY")]
    pub yy: Correlation,
}

/// I015/603 COHAHV: the correlation of the horizontal acceleration with the velocity.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct AccelerationWithVelocity {
    /// The acceleration's x with the velocity's x.
    #[asterix(name = "COHAXHVX")]
    pub xx: Correlation,
    /// The acceleration's x with the velocity's y.
    #[asterix(name = "COHAXHVY")]
    pub xy: Correlation,
    /// The acceleration's y with the velocity's x.
    #[asterix(name = "COHAYHVX")]
    pub yx: Correlation,
    /// The acceleration's y with the velocity's y.
    #[asterix(name = "COHAYHVY")]
    pub yy: Correlation,
}
