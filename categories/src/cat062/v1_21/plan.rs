//! The flight plan with which a track is correlated.

use alloc::vec::Vec;

use asterix_core::prelude::*;

use crate::common::DataSource;
use crate::common::flight_plan::{ControlPosition, FlightCategory, FlightId, FlightTime, Runway, StandStatus};

/// I062/390: flight plan data, from systems on the ground.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct FlightPlan {
    /// The flight plan system that supplied the data.
    #[asterix(subfield = 1)]
    pub tag: Option<DataSource>,
    /// Callsign.
    #[asterix(subfield = 2)]
    pub cs: Option<Ascii<7>>,
    /// The flight's IFPS identifier.
    #[asterix(subfield = 3)]
    pub ifi: Option<FlightId>,
    /// Flight category.
    #[asterix(subfield = 4)]
    pub fct: Option<FlightCategory>,
    /// Aircraft type, such as A320.
    #[asterix(subfield = 5)]
    pub tac: Option<Ascii<4>>,
    /// Wake turbulence category: L light, M medium, H heavy or J super.
    #[asterix(subfield = 6)]
    pub wtc: Option<Ascii<1>>,
    /// ICAO code of the departure airport.
    #[asterix(subfield = 7)]
    pub dep: Option<Ascii<4>>,
    /// ICAO code of the destination airport.
    #[asterix(subfield = 8)]
    pub dst: Option<Ascii<4>>,
    /// Runway.
    #[asterix(subfield = 9)]
    pub rds: Option<Runway>,
    /// Cleared flight level.
    #[asterix(subfield = 10, bits = 16, lsb = 1 / 4, range = 0..=1500)]
    pub cfl: Option<FlightLevel>,
    /// Who controls the flight now.
    #[asterix(subfield = 11)]
    pub ctl: Option<ControlPosition>,
    /// Times of departure and arrival.
    #[asterix(subfield = 12, rep)]
    pub tod: Option<Vec<FlightTime>>,
    /// Aircraft stand.
    #[asterix(subfield = 13)]
    pub ast: Option<Ascii<6>>,
    /// The state of the stand.
    #[asterix(subfield = 14)]
    pub sts: Option<StandStatus>,
    /// Standard instrument departure (SID).
    #[asterix(subfield = 15)]
    pub std: Option<Ascii<7>>,
    /// Standard instrument arrival (STAR).
    #[asterix(subfield = 16)]
    pub sta: Option<Ascii<7>>,
    /// The Mode 3/A code from before the aircraft squawked an emergency.
    #[asterix(subfield = 17)]
    pub pem: Option<PreEmergencyCode>,
    /// The callsign from before the aircraft squawked an emergency.
    #[asterix(subfield = 18)]
    pub pec: Option<Ascii<7>>,
}

/// I062/390 PEM: the squawk that an emergency code replaced.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct PreEmergencyCode {
    /// The code is valid.
    #[asterix(spare = 3)]
    pub va: bool,
    /// The Mode 3/A code.
    pub mode3a: OctalCode,
}
