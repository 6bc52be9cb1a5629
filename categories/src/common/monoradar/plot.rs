//! What the radar measured of an echo or reply.

use alloc::vec::Vec;

use asterix_core::prelude::*;

/// Item 130: the size and strength of a plot.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct PlotCharacteristics {
    /// Width of the SSR plot in azimuth.
    #[asterix(subfield = 1, bits = 8, lsb = 360 / 2^13)]
    pub srl: Option<Degrees>,
    /// Number of SSR replies.
    #[asterix(subfield = 2)]
    pub srr: Option<u8>,
    /// Strength of the SSR reply.
    #[asterix(subfield = 3, bits = 8, signed, lsb = 1)]
    pub sam: Option<DecibelMilliwatts>,
    /// Width of the primary plot in azimuth.
    #[asterix(subfield = 4, bits = 8, lsb = 360 / 2^13)]
    pub prl: Option<Degrees>,
    /// Strength of the primary echo.
    #[asterix(subfield = 5, bits = 8, signed, lsb = 1)]
    pub pam: Option<DecibelMilliwatts>,
    /// Primary range less SSR range. The largest value stands for that or more.
    #[asterix(subfield = 6, bits = 8, signed, lsb = 1 / 2^8)]
    pub rpd: Option<NauticalMiles>,
    /// Primary azimuth less SSR azimuth. The largest value stands for that or more.
    #[asterix(subfield = 7, bits = 8, signed, lsb = 360 / 2^14)]
    pub apd: Option<Degrees>,
}

/// Item 110: the height that a 3D radar measured.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct MeasuredHeight {
    /// Height above mean sea level.
    #[asterix(name = "3DH", spare = 2, bits = 14, signed, lsb = 25)]
    pub height: Feet,
}

/// Item 120: the target's speed along the beam.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct DopplerSpeed {
    /// The calculated speed.
    #[asterix(subfield = 1)]
    pub cal: Option<CalculatedDoppler>,
    /// The raw measurements.
    #[asterix(subfield = 2, rep)]
    pub rds: Option<Vec<RawDoppler>>,
}

/// Item 120 CAL: the calculated Doppler speed.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct CalculatedDoppler {
    /// The speed is doubtful.
    #[asterix(name = "D")]
    pub doubtful: bool,
    /// The speed. Positive is usually away from the radar, but the sender decides.
    #[asterix(spare = 5, bits = 10, signed, lsb = 1)]
    pub cal: MetresPerSecond,
}

/// Item 120 RDS: one Doppler measurement.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 6)]
pub struct RawDoppler {
    /// The measured speed.
    #[asterix(bits = 16, lsb = 1)]
    pub dop: MetresPerSecond,
    /// The span after which measured speeds repeat.
    #[asterix(bits = 16, lsb = 1)]
    pub amb: MetresPerSecond,
    /// The frequency that the radar sent on.
    #[asterix(bits = 16, lsb = 1)]
    pub frq: Megahertz,
}
