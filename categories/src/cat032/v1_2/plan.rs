//! The content of a miniplan.

use alloc::vec::Vec;

use asterix_core::prelude::*;

use crate::common::flight_plan::{FlightId, FlightRules, FlightTime, Runway, RvsmApproval, StandStatus, TrafficKind};

/// I032/420: the terms on which a flight operates.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct FlightCategory {
    /// General or operational air traffic.
    #[asterix(name = "GATOAT")]
    pub traffic: TrafficKind,
    /// Flight rules.
    #[asterix(name = "FR1FR2")]
    pub rules: FlightRules,
    /// In the system's own subcategory 3.
    pub sp3: bool,
    /// In the system's own subcategory 2.
    pub sp2: bool,
    /// In the system's own subcategory 1.
    #[asterix(spare_after = 1)]
    pub sp1: bool,
}

/// I032/460: a Mode 3/A code, digit by digit.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct AllocatedCode {
    /// The first digit.
    #[asterix(spare = 4, bits = 3)]
    pub oct1: u8,
    /// The second digit.
    #[asterix(bits = 3)]
    pub oct2: u8,
    /// The third digit.
    #[asterix(bits = 3)]
    pub oct3: u8,
    /// The fourth digit.
    #[asterix(bits = 3)]
    pub oct4: u8,
}

impl AllocatedCode {
    /// The digits as one code, unless one is above 7.
    pub fn code(self) -> Option<OctalCode> {
        let append = |code: u16, digit: u8| (digit < 8).then(|| code << 3 | u16::from(digit));
        OctalCode::new([self.oct1, self.oct2, self.oct3, self.oct4].into_iter().try_fold(0, append)?)
    }
}

impl From<OctalCode> for AllocatedCode {
    fn from(code: OctalCode) -> Self {
        let [oct1, oct2, oct3, oct4] = [9, 6, 3, 0].map(|shift| (code.get() >> shift & 7) as u8);
        Self { oct1, oct2, oct3, oct4 }
    }
}

/// I032/500: more about the flight, from systems on the ground.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(compound)]
pub struct Supplement {
    /// The flight's IFPS identifier.
    #[asterix(subfield = 1)]
    pub ifi: Option<FlightId>,
    /// RVSM approval and priority.
    #[asterix(subfield = 2)]
    pub rvp: Option<Privileges>,
    /// Runway.
    #[asterix(subfield = 3)]
    pub rds: Option<Runway>,
    /// Times of departure and arrival.
    #[asterix(subfield = 4, rep)]
    pub tod: Option<Vec<FlightTime>>,
    /// Aircraft stand.
    #[asterix(subfield = 5)]
    pub ast: Option<Ascii<6>>,
    /// The state of the stand.
    #[asterix(subfield = 6)]
    pub sts: Option<StandStatus>,
    /// Standard instrument departure.
    #[asterix(subfield = 7)]
    pub sid: Option<Ascii<7>>,
    /// Standard instrument arrival.
    #[asterix(subfield = 8)]
    pub star: Option<Ascii<7>>,
}

/// I032/500 RVP: what a flight is entitled to.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct Privileges {
    /// Approval for reduced vertical separation.
    #[asterix(spare = 5)]
    pub rvsm: RvsmApproval,
    /// The flight has high priority.
    pub hpr: bool,
}
