//! A flight's plan, and how far it has come.

use alloc::vec::Vec;

use asterix_core::prelude::*;

use crate::common::DataSource;
use crate::common::flight_plan::{ControlPosition, FlightCategory, FlightId, FlightTime, StandStatus, WakeCategory};

/// I011/390: flight plan data.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct FlightPlan {
    /// The flight plan system that supplied the data.
    #[asterix(subfield = 1)]
    pub fppsid: Option<DataSource>,
    /// Callsign.
    #[asterix(subfield = 2)]
    pub csn: Option<Ascii<7>>,
    /// The flight's IFPS identifier.
    #[asterix(subfield = 3, name = "IFPSFLIGHTID")]
    pub flight_id: Option<FlightId>,
    /// Flight category.
    #[asterix(subfield = 4, name = "FLIGHTCAT")]
    pub category: Option<FlightCategory>,
    /// Aircraft type, such as A320.
    #[asterix(subfield = 5)]
    pub toa: Option<Ascii<4>>,
    /// Wake turbulence category.
    #[asterix(subfield = 6)]
    pub wtc: Option<WakeCategory>,
    /// ICAO code of the departure airport.
    #[asterix(subfield = 7)]
    pub adep: Option<Ascii<4>>,
    /// ICAO code of the destination airport.
    #[asterix(subfield = 8)]
    pub ades: Option<Ascii<4>>,
    /// Runway, such as 27L.
    #[asterix(subfield = 9)]
    pub rwy: Option<Ascii<3>>,
    /// Cleared flight level.
    #[asterix(subfield = 10, bits = 16, lsb = 1 / 4)]
    pub cfl: Option<FlightLevel>,
    /// Who controls the flight now.
    #[asterix(subfield = 11)]
    pub ccp: Option<ControlPosition>,
    /// Times of departure and arrival.
    #[asterix(subfield = 12, rep)]
    pub tod: Option<Vec<FlightTime>>,
    /// Aircraft stand.
    #[asterix(subfield = 13)]
    pub ast: Option<Ascii<6>>,
    /// The state of the stand.
    #[asterix(subfield = 14)]
    pub sts: Option<StandStatus>,
}

/// I011/430: where a flight is in its departure or arrival.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum FlightPhase {
    /// Not known.
    #[default]
    Unknown = 0,
    /// At its stand.
    OnStand = 1,
    /// Taxiing out.
    TaxiingOut = 2,
    /// Taxiing in.
    TaxiingIn = 3,
    /// On the runway, to depart.
    DepartureRunway = 4,
    /// On the runway, having arrived.
    ArrivalRunway = 5,
    /// Holding, to depart.
    DepartureHold = 6,
    /// Holding, to arrive.
    ArrivalHold = 7,
    /// Being pushed back.
    PushBack = 8,
    /// On final approach.
    FinalApproach = 9,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}
