//! The direction in which a sensor sees a target.

use asterix_core::prelude::*;

use super::correlation::Correlation;

/// I015/627: the azimuth from the sensor's reference point, which CAT016 or CAT025 gives.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct Azimuth {
    /// The azimuth, clockwise from true north.
    #[asterix(subfield = 1, bits = 16, lsb = 360 / 2^16)]
    pub az: Option<Degrees>,
    /// Resolution of the azimuth.
    #[asterix(subfield = 2, bits = 16, lsb = 45 / 2^16)]
    pub rsaz: Option<Degrees>,
    /// Standard deviation of the azimuth.
    #[asterix(subfield = 3, bits = 16, lsb = 45 / 2^16)]
    pub sdasz: Option<Degrees>,
    /// How fast the azimuth changes.
    #[asterix(subfield = 4, bits = 16, signed, lsb = 180 / 2^16)]
    pub azr: Option<DegreesPerSecond>,
    /// Standard deviation of that rate.
    #[asterix(subfield = 5)]
    pub sdazr: Option<AzimuthRateDeviation>,
    /// The azimuths that the target spans.
    #[asterix(subfield = 6)]
    pub azex: Option<AzimuthExtent>,
}

/// I015/627 SDAZR: the error of the azimuth rate.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 3)]
pub struct AzimuthRateDeviation {
    /// The standard deviation.
    #[asterix(bits = 16, lsb = 45 / 2^16)]
    pub sdazr: DegreesPerSecond,
    /// The correlation with the azimuth.
    pub coazraz: Correlation,
}

/// I015/627 AZEX: the azimuths that a target spans, clockwise.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct AzimuthExtent {
    /// Where it starts.
    #[asterix(name = "S", bits = 16, lsb = 360 / 2^16)]
    pub start: Degrees,
    /// Where it ends.
    #[asterix(name = "E", bits = 16, lsb = 360 / 2^16)]
    pub end: Degrees,
}

/// I015/628: the elevation from the receiver that I015/400 names.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct Elevation {
    /// The elevation above the receiver's horizontal plane.
    #[asterix(subfield = 1, bits = 16, signed, lsb = 180 / 2^16)]
    pub el: Option<Degrees>,
    /// Resolution of the elevation.
    #[asterix(subfield = 2, bits = 16, lsb = 45 / 2^16)]
    pub rsel: Option<Degrees>,
    /// Standard deviation of the elevation.
    #[asterix(subfield = 3, bits = 16, lsb = 45 / 2^16)]
    pub sdel: Option<Degrees>,
    /// How fast the elevation changes.
    #[asterix(subfield = 4, bits = 16, signed, lsb = 180 / 2^16)]
    pub er: Option<DegreesPerSecond>,
    /// Standard deviation of that rate.
    #[asterix(subfield = 5)]
    pub sder: Option<ElevationRateDeviation>,
    /// The elevations that the target spans.
    #[asterix(subfield = 6)]
    pub elex: Option<ElevationExtent>,
}

/// I015/628 SDER: the error of the elevation rate.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 3)]
pub struct ElevationRateDeviation {
    /// The standard deviation.
    #[asterix(bits = 16, lsb = 45 / 2^16)]
    pub sdelr: DegreesPerSecond,
    /// The correlation with the elevation.
    pub coelrel: Correlation,
}

/// I015/628 ELEX: the elevations that a target spans.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct ElevationExtent {
    /// Where it starts.
    #[asterix(name = "S", bits = 16, signed, lsb = 180 / 2^16)]
    pub start: Degrees,
    /// Where it ends.
    #[asterix(name = "E", bits = 16, signed, lsb = 180 / 2^16)]
    pub end: Degrees,
}
