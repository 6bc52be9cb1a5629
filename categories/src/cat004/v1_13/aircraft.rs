//! The aircraft in a conflict. The two items differ only in their mnemonics.

use asterix_core::prelude::*;

use crate::common::VerticalTrend;
use crate::common::flight_plan::{FlightRules, RvsmApproval, Squawk, TrafficKind};

/// I004/170: the first or only aircraft; in spacing on approach (types 33 to 35 and 37), the one that follows.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct FirstAircraft {
    /// Its callsign.
    #[asterix(subfield = 1)]
    pub ai1: Option<Ascii<7>>,
    /// Its Mode 3/A code.
    #[asterix(subfield = 2)]
    pub m31: Option<Squawk>,
    /// Where it will be in the conflict; in spacing on approach, where the indicator is, with no altitude.
    #[asterix(subfield = 3)]
    pub cpw: Option<ConflictPosition>,
    /// The same in the system's plane.
    #[asterix(subfield = 4)]
    pub cpc: Option<CartesianConflictPosition>,
    /// Its time to the runway threshold.
    #[asterix(subfield = 5, bits = 24, signed, lsb = 1 / 2^7)]
    pub tt1: Option<Seconds>,
    /// Its distance to the runway threshold; in types 33 and 34, the gap that a controller has added.
    #[asterix(subfield = 6, bits = 16, lsb = 1 / 2)]
    pub dt1: Option<Metres>,
    /// The terms on which it flies.
    #[asterix(subfield = 7)]
    pub ac1: Option<Characteristics>,
    /// The identification that it gave by Mode S.
    #[asterix(subfield = 8)]
    pub ms1: Option<Callsign>,
    /// Its flight plan.
    #[asterix(subfield = 9)]
    pub fp1: Option<PlanNumber>,
    /// Its cleared flight level.
    #[asterix(subfield = 10, bits = 16, lsb = 1 / 4)]
    pub cf1: Option<FlightLevel>,
}

/// I004/171: the second aircraft; in spacing on approach (types 33 to 35 and 37), the one that leads.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct SecondAircraft {
    /// Its callsign.
    #[asterix(subfield = 1)]
    pub ai2: Option<Ascii<7>>,
    /// Its Mode 3/A code.
    #[asterix(subfield = 2)]
    pub m32: Option<Squawk>,
    /// Where it will be in the conflict.
    #[asterix(subfield = 3)]
    pub cpw: Option<ConflictPosition>,
    /// The same in the system's plane.
    #[asterix(subfield = 4)]
    pub cpl: Option<CartesianConflictPosition>,
    /// Its time to the runway threshold.
    #[asterix(subfield = 5, bits = 24, signed, lsb = 1 / 2^7)]
    pub tt2: Option<Seconds>,
    /// Its distance to the runway threshold.
    #[asterix(subfield = 6, bits = 16, lsb = 1 / 2)]
    pub dt2: Option<Metres>,
    /// The terms on which it flies.
    #[asterix(subfield = 7)]
    pub ac2: Option<Characteristics>,
    /// The identification that it gave by Mode S.
    #[asterix(subfield = 8)]
    pub ms2: Option<Callsign>,
    /// Its flight plan.
    #[asterix(subfield = 9)]
    pub fp2: Option<PlanNumber>,
    /// Its cleared flight level.
    #[asterix(subfield = 10, bits = 16, lsb = 1 / 4)]
    pub cf2: Option<FlightLevel>,
}

/// The predicted place of a conflict in WGS-84.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 10)]
pub struct ConflictPosition {
    /// Latitude, positive north.
    #[asterix(bits = 32, signed, lsb = 180 / 2^25, range = -90..=90)]
    pub lat: Degrees,
    /// Longitude, positive east.
    #[asterix(bits = 32, signed, lsb = 180 / 2^25, range = -180..180)]
    pub lon: Degrees,
    /// Altitude, from -1500 to 150,000 ft. It means nothing for the indicator of a spacing on approach.
    #[asterix(bits = 16, signed, lsb = 25)]
    pub alt: Feet,
}

/// The predicted place of a conflict in the system's plane.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 8)]
pub struct CartesianConflictPosition {
    /// Along the x axis.
    #[asterix(bits = 24, signed, lsb = 1 / 2)]
    pub x: Metres,
    /// Along the y axis.
    #[asterix(bits = 24, signed, lsb = 1 / 2)]
    pub y: Metres,
    /// Altitude, from -1500 to 150,000 ft. It means nothing for the indicator of a spacing on approach.
    #[asterix(bits = 16, signed, lsb = 25)]
    pub z: Feet,
}

/// The terms on which an aircraft flies.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct Characteristics {
    /// General or operational air traffic.
    #[asterix(name = "GATOAT")]
    pub traffic: TrafficKind,
    /// Flight rules.
    #[asterix(name = "FR1FR2")]
    pub rules: FlightRules,
    /// Approval for reduced vertical separation.
    pub rvsm: RvsmApproval,
    /// The flight has high priority.
    pub hpr: bool,
    /// What kind of target it is, and how it moves.
    #[asterix(fx)]
    pub target: Option<TargetDetail>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// AC1 and AC2, first extent: what kind of target it is, and how it moves.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct TargetDetail {
    /// Climbing or descending.
    pub cdm: VerticalTrend,
    /// It is a primary target.
    pub pri: bool,
    /// It is a vehicle on the ground.
    #[asterix(spare_after = 3)]
    pub gv: bool,
}

/// The flight plan with which an aircraft is correlated.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 4)]
pub struct PlanNumber {
    /// The plan's number.
    #[asterix(spare = 5, bits = 27, range = 0..=99_999_999)]
    pub nbr: u32,
}
