//! What happens at the airport: its messages, vehicles, alerts and holdbars.

use asterix_core::prelude::*;

/// I011/000: what a message holds.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum MessageType {
    /// A target, with its flight plan data and basic alerts.
    TargetReport = 1,
    /// A controller attached a flight plan to a track.
    PlanAttached = 2,
    /// A controller detached a flight plan from a track.
    PlanDetached = 3,
    /// Flight plan data was added.
    PlanInserted = 4,
    /// Flight plan data was removed.
    PlanSuppressed = 5,
    /// Flight plan data was changed.
    PlanModified = 6,
    /// The state of the holdbars.
    HoldbarStatus = 7,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// I011/300: the job of a vehicle. Codes 0 and 16 are swapped against
/// [the other categories](crate::common::VehicleFleet), and some decoders read them as there.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum VehicleFleet {
    /// Follow-me car.
    FollowMe = 0,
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
    /// Not known.
    #[default]
    Unknown = 16,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// I011/600: an alert about the tracks in I011/605.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 3)]
pub struct Alert {
    /// Nobody has acknowledged it yet.
    #[asterix(name = "ACK")]
    pub unacknowledged: bool,
    /// How grave it is.
    #[asterix(spare_after = 5)]
    pub svr: AlertSeverity,
    /// Its type, in the system's own coding.
    pub at: u8,
    /// Its number.
    pub an: u8,
}

/// How grave an alert is.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum AlertSeverity {
    /// It is over.
    #[default]
    Ended = 0,
    /// An early warning.
    PreAlarm = 1,
    /// Severe.
    Severe = 2,
    /// Not assigned.
    #[asterix(reserved)]
    Reserved = 3,
}

/// I011/605: a track in an alert.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[asterix(octets = 2)]
pub struct AlertTrack {
    /// The track's number, in three bits fewer than I011/161 has.
    #[asterix(spare = 4, bits = 12)]
    pub ftn: u16,
}

/// I011/610: a bank of twelve holdbar lights.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct HoldbarBank {
    /// The bank's number.
    #[asterix(bits = 4)]
    pub bkn: u8,
    /// Light 1.
    pub i1: Light,
    /// Light 2.
    pub i2: Light,
    /// Light 3.
    pub i3: Light,
    /// Light 4.
    pub i4: Light,
    /// Light 5.
    pub i5: Light,
    /// Light 6.
    pub i6: Light,
    /// Light 7.
    pub i7: Light,
    /// Light 8.
    pub i8: Light,
    /// Light 9.
    pub i9: Light,
    /// Light 10.
    pub i10: Light,
    /// Light 11.
    pub i11: Light,
    /// Light 12.
    pub i12: Light,
}

/// The state of a holdbar light.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 1)]
pub enum Light {
    /// On.
    #[default]
    On = 0,
    /// Off.
    Off = 1,
}
