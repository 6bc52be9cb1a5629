//! What a target looks like to the sensor.

use asterix_core::prelude::*;

/// I015/270: a target's size, and which way it points.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct Dimensions {
    /// Length along its motion, or the larger dimension if that is unclear.
    #[asterix(subfield = 1, bits = 16, lsb = 1 / 100)]
    pub len: Option<Metres>,
    /// Width across its motion.
    #[asterix(subfield = 2, bits = 16, lsb = 1 / 100)]
    pub wdt: Option<Metres>,
    /// Height from bottom to top.
    #[asterix(subfield = 3, bits = 16, lsb = 1 / 100)]
    pub hgt: Option<Metres>,
    /// Where the nose points, clockwise from true north.
    #[asterix(subfield = 4, bits = 16, lsb = 360 / 2^16)]
    pub ort: Option<Degrees>,
}

/// I015/300: a class to which a target may belong.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct Classification {
    /// The class, in the system's own coding.
    #[asterix(bits = 9)]
    pub cls: u16,
    /// Its probability in percent. Those of a target need not add up to 100%.
    #[asterix(bits = 7)]
    pub prb: u8,
}

/// I015/630: how strong a transmitter's signal was, directly and by way of the target.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct PathQuality {
    /// Power of the direct signal.
    #[asterix(subfield = 1, bits = 8, signed, lsb = 1)]
    pub dpp: Option<Decibels>,
    /// Signal-to-noise ratio of the direct signal.
    #[asterix(subfield = 2, bits = 8, signed, lsb = 1)]
    pub dps: Option<Decibels>,
    /// Power of the echo.
    #[asterix(subfield = 3)]
    pub rpp: Option<EchoPower>,
    /// Signal-to-noise ratio of the echo.
    #[asterix(subfield = 4, bits = 8, signed, lsb = 1)]
    pub rps: Option<Decibels>,
}

/// I015/630 RPP: the power of an echo.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct EchoPower {
    /// The power.
    #[asterix(spare = 7, bits = 9, signed, lsb = 1)]
    pub rpp: Decibels,
}

/// I015/631: one of the detections that make up a plot.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 8)]
pub struct Presence {
    /// Azimuth from the system's reference point, clockwise from true north.
    #[asterix(name = "AZCON", bits = 16, lsb = 360 / 2^16)]
    pub azimuth: Degrees,
    /// Elevation above the receiver's horizontal plane.
    #[asterix(name = "ELCON", bits = 16, signed, lsb = 180 / 2^16)]
    pub elevation: Degrees,
    /// The range at which it ends.
    #[asterix(name = "RGCONSTOP", bits = 16, lsb = 10_000 / 2^16)]
    pub stop: Metres,
    /// The range at which it starts.
    #[asterix(name = "RGCONSTART", bits = 16, lsb = 10_000 / 2^16)]
    pub start: Metres,
}
