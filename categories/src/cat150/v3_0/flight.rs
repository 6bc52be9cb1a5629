//! The kind and state of a flight.

use asterix_core::prelude::*;

/// I150/100: the kind of flight, and how full its plan is.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct FlightKind {
    /// General air traffic.
    pub gat: bool,
    /// Operational air traffic.
    pub oat: bool,
    /// The plan is complete.
    #[asterix(spare = 3)]
    pub cpl: bool,
    /// The plan is a short one.
    #[asterix(spare_after = 1)]
    pub spn: bool,
}

/// I150/110: whether a flight is holding, and may use reduced vertical separation (RVSM).
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct FlightStatus {
    /// It is holding, so the times of its route are put back by three hours.
    #[asterix(spare = 1)]
    pub hld: bool,
    /// It is equipped for RVSM.
    pub rvq: bool,
    /// It is capable of RVSM.
    pub rvc: bool,
    /// It is exempt from RVSM.
    #[asterix(spare_after = 3)]
    pub rvx: bool,
}

/// I150/120: the aircraft that make up a flight.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 7)]
pub struct Formation {
    /// How many there are, as two digits.
    pub noa: Ascii<2>,
    /// Their type, such as A320.
    pub toa: Ascii<4>,
    /// The letter of their wake turbulence category.
    pub wt: Ascii<1>,
}
