//! The vectors and points of a picture. Distances are in steps, which I008/100 F of the start message scales.

use asterix_core::prelude::*;

/// I008/034: a stretch of precipitation along one azimuth.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct PolarVector {
    /// The range at which it starts, in steps that I008/100 F scales.
    #[asterix(name = "STR")]
    pub start: u8,
    /// The range at which it ends, in the same steps.
    #[asterix(name = "ENDR")]
    pub end: u8,
    /// Azimuth, clockwise from north.
    #[asterix(bits = 16, lsb = 360 / 2^16)]
    pub az: Degrees,
}

/// I008/036: a stretch of precipitation in the direction of I008/020 S.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 3)]
pub struct CartesianVector {
    /// The x of its start, in steps of 2^(F − 6) NM.
    pub x: i8,
    /// The y of its start, in the same steps.
    pub y: i8,
    /// Its length, in the same steps.
    pub length: u8,
}

/// I008/038: a stretch of precipitation between two points.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 4)]
pub struct Segment {
    /// The x of its start, in steps of 2^(F − 6) NM.
    pub x1: i8,
    /// The y of its start, in the same steps.
    pub y1: i8,
    /// The x of its end, in the same steps.
    pub x2: i8,
    /// The y of its end, in the same steps.
    pub y2: i8,
}

/// I008/050: a point on the outline of an area of precipitation.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct ContourPoint {
    /// Along the x axis, in steps of 2^(F − 6) NM.
    #[asterix(name = "X1")]
    pub x: i8,
    /// Along the y axis, in the same steps.
    #[asterix(name = "Y1")]
    pub y: i8,
}
