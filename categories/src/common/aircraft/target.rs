//! How a target was detected, where it is, and what it is.

use asterix_core::prelude::*;

/// A target's position in WGS-84, in steps of about 2.4 m.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 6)]
pub struct CoarsePosition {
    /// Latitude, positive north.
    #[asterix(bits = 24, signed, lsb = 180 / 2^23, range = -90..=90)]
    pub lat: Degrees,
    /// Longitude, positive east.
    #[asterix(bits = 24, signed, lsb = 180 / 2^23, range = -180..180)]
    pub lon: Degrees,
}

/// A target's position as a radar measured it.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct PolarPosition {
    /// Distance from the radar.
    #[asterix(bits = 16, lsb = 1 / 2^8, range = 0..256)]
    pub rho: NauticalMiles,
    /// Azimuth, clockwise from north.
    #[asterix(bits = 16, lsb = 360 / 2^16)]
    pub theta: Degrees,
}

/// The ways in which a radar detected a target.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
pub enum Detection {
    /// Not detected.
    #[default]
    None = 0,
    /// Primary radar alone.
    Psr = 1,
    /// Secondary radar alone.
    Ssr = 2,
    /// Secondary and primary radar.
    SsrAndPsr = 3,
    /// A Mode S all-call alone.
    AllCall = 4,
    /// A Mode S roll-call alone.
    RollCall = 5,
    /// A Mode S all-call and primary radar.
    AllCallAndPsr = 6,
    /// A Mode S roll-call and primary radar.
    RollCallAndPsr = 7,
}

/// The callsign or registration of an aircraft or vehicle: I010/245 and I062/245. I020/245 has other STI codes.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 7)]
pub struct TargetIdentification {
    /// Where the characters come from.
    #[asterix(spare_after = 6)]
    pub sti: IdentificationOrigin,
    /// The callsign or registration.
    pub chr: Callsign,
}

/// Where the characters of I010/245 and I062/245 come from.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum IdentificationOrigin {
    /// The callsign or registration, from the target.
    #[default]
    Downlinked = 0,
    /// The callsign, not from the target.
    CallsignNotDownlinked = 1,
    /// The registration, not from the target.
    RegistrationNotDownlinked = 2,
    /// Not a valid code.
    #[asterix(reserved)]
    Invalid = 3,
}

/// The kind of aircraft, vehicle or obstacle, as in I062/380 and editions 0.x of CAT021.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum EmitterCategory {
    /// An aircraft of up to 7000 kg.
    Light = 1,
    /// An aircraft of between 7000 and 136,000 kg.
    Medium = 3,
    /// An aircraft of 136,000 kg or more.
    Heavy = 5,
    /// An aircraft that can pull 5 g and cruises above 400 kt.
    HighPerformance = 6,
    /// A helicopter or other rotorcraft.
    Rotorcraft = 10,
    /// A glider.
    Glider = 11,
    /// A balloon or airship.
    LighterThanAir = 12,
    /// An unmanned aircraft.
    Unmanned = 13,
    /// A spacecraft or transatmospheric vehicle.
    Spacecraft = 14,
    /// An ultralight, hang-glider or paraglider.
    Ultralight = 15,
    /// A parachutist.
    Parachutist = 16,
    /// An emergency vehicle on the ground.
    EmergencyVehicle = 20,
    /// A service vehicle on the ground.
    ServiceVehicle = 21,
    /// A fixed or tethered obstacle.
    FixedObstacle = 22,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}
