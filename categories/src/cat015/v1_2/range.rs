//! How far away a target is, and how that changes.

use asterix_core::prelude::*;

use super::correlation::Correlation;

/// I015/625: the range and its derivatives.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct Range {
    /// The range. For a multistatic sensor it is how much longer the echo's path is than the direct one, and may be
    /// negative.
    #[asterix(subfield = 1, bits = 24, signed, lsb = 1 / 10, range = -838_860.7..=838_860.7)]
    pub r: Option<Metres>,
    /// Resolution of the range.
    #[asterix(subfield = 2, bits = 24, lsb = 1 / 10)]
    pub rsr: Option<Metres>,
    /// Standard deviation of the range.
    #[asterix(subfield = 3, bits = 24, lsb = 1 / 10)]
    pub sdr: Option<Metres>,
    /// Range rate, from successive ranges and not from the Doppler shift.
    #[asterix(subfield = 4, bits = 24, signed, lsb = 1 / 10, range = -838_860.7..=838_860.7)]
    pub rr: Option<MetresPerSecond>,
    /// Resolution of the range rate.
    #[asterix(subfield = 5, bits = 24, lsb = 1 / 10)]
    pub rsrr: Option<MetresPerSecond>,
    /// Standard deviation of the range rate.
    #[asterix(subfield = 6)]
    pub sdrr: Option<RangeRateDeviation>,
    /// Range acceleration, from successive range rates.
    #[asterix(subfield = 7, bits = 16, signed, lsb = 1 / 2^6)]
    pub ra: Option<MetresPerSecondSquared>,
    /// Standard deviation of the range acceleration.
    #[asterix(subfield = 8)]
    pub sdra: Option<RangeAccelerationDeviation>,
}

/// I015/625 SDRR: the error of the range rate.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct RangeRateDeviation {
    /// The standard deviation.
    #[asterix(bits = 24, lsb = 1 / 10)]
    pub sdrr: MetresPerSecond,
    /// The correlation with the range.
    pub corrr: Correlation,
}

/// I015/625 SDRA: the error of the range acceleration.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct RangeAccelerationDeviation {
    /// The standard deviation.
    #[asterix(bits = 16, lsb = 1 / 2^7)]
    pub sdra: MetresPerSecondSquared,
    /// The correlation with the range.
    pub corar: Correlation,
    /// The correlation with the range rate.
    pub corarr: Correlation,
}

/// I015/626: what the Doppler shift shows. A multistatic sensor adds the parts towards transmitter and receiver.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct Doppler {
    /// Doppler velocity.
    #[asterix(subfield = 1, bits = 24, signed, lsb = 1 / 100, range = -83_886.07..=83_886.07)]
    pub dv: Option<MetresPerSecond>,
    /// Standard deviation of the velocity.
    #[asterix(subfield = 2, bits = 16, lsb = 1 / 2^6)]
    pub sddv: Option<MetresPerSecond>,
    /// Doppler acceleration.
    #[asterix(subfield = 3, bits = 16, signed, lsb = 1 / 2^6)]
    pub da: Option<MetresPerSecondSquared>,
    /// Standard deviation of the acceleration.
    #[asterix(subfield = 4)]
    pub sdda: Option<DopplerAccelerationDeviation>,
    /// Correlation of the velocity with the range.
    #[asterix(subfield = 5)]
    pub codvr: Option<Correlation>,
    /// Correlation of the velocity with the range rate.
    #[asterix(subfield = 6)]
    pub codvrr: Option<Correlation>,
    /// Correlation of the velocity with the range acceleration.
    #[asterix(subfield = 7)]
    pub codvra: Option<Correlation>,
    /// Correlation of the acceleration with the range.
    #[asterix(subfield = 8)]
    pub codar: Option<Correlation>,
    /// Correlation of the acceleration with the range rate.
    #[asterix(subfield = 9)]
    pub codarr: Option<Correlation>,
    /// Correlation of the acceleration with the range acceleration.
    #[asterix(subfield = 10)]
    pub codara: Option<Correlation>,
}

/// I015/626 SDDA: the error of the Doppler acceleration.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 3)]
pub struct DopplerAccelerationDeviation {
    /// The standard deviation.
    #[asterix(bits = 16, lsb = 1 / 2^6)]
    pub sdda: MetresPerSecondSquared,
    /// The correlation with the Doppler velocity.
    pub codadv: Correlation,
}
