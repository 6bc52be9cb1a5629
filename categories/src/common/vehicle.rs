//! Airport vehicles.

use asterix_core::prelude::*;

/// The job of an airport vehicle.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum VehicleFleet {
    /// Not known.
    #[default]
    Unknown = 0,
    /// Maintenance of ATC equipment.
    AtcMaintenance = 1,
    /// Maintenance of the airport.
    AirportMaintenance = 2,
    /// Fire service.
    Fire = 3,
    /// Bird control.
    BirdScarer = 4,
    /// Snow plough.
    SnowPlough = 5,
    /// Runway sweeper.
    RunwaySweeper = 6,
    /// Emergency service.
    Emergency = 7,
    /// Police.
    Police = 8,
    /// Bus.
    Bus = 9,
    /// Push-back or towing tug.
    Tug = 10,
    /// Grass cutter.
    GrassCutter = 11,
    /// Fuel.
    Fuel = 12,
    /// Baggage.
    Baggage = 13,
    /// Catering.
    Catering = 14,
    /// Maintenance of aircraft.
    AircraftMaintenance = 15,
    /// Follow-me car.
    FollowMe = 16,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// A pre-programmed message from a vehicle.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct VehicleMessage {
    /// The vehicle is in trouble.
    pub trb: bool,
    /// What it is doing.
    pub msg: VehicleActivity,
}

/// What a vehicle is doing.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
#[repr(u8)]
pub enum VehicleActivity {
    /// Towing an aircraft.
    Towing = 1,
    /// Leading an aircraft.
    FollowMe = 2,
    /// Checking a runway.
    RunwayCheck = 3,
    /// Attending a fire, medical or other emergency.
    Emergency = 4,
    /// Doing maintenance, bird control, sweeping or other work.
    WorkInProgress = 5,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}
