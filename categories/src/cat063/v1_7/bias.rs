//! The systematic errors in a radar's ranges.

use asterix_core::prelude::*;

/// I063/080: the error in SSR and Mode S ranges.
///
/// The true range is `(measured - srb) / (1 + srg)`.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct SsrRangeBias {
    /// The gain: the error as a share of the range.
    #[asterix(bits = 16, signed, lsb = 1 / 100_000)]
    pub srg: f64,
    /// The bias: the error that is the same at every range.
    #[asterix(bits = 16, signed, lsb = 1 / 2^7)]
    pub srb: NauticalMiles,
}

/// I063/090: the error in PSR ranges.
///
/// The true range is `(measured - prb) / (1 + prg)`.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct PsrRangeBias {
    /// The gain: the error as a share of the range.
    #[asterix(bits = 16, signed, lsb = 1 / 100_000)]
    pub prg: f64,
    /// The bias: the error that is the same at every range.
    #[asterix(bits = 16, signed, lsb = 1 / 2^7)]
    pub prb: NauticalMiles,
}
