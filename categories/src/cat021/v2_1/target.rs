//! What a target is called, what kind it is, and what its crew has selected.

use asterix_core::prelude::*;

use crate::common::SelectedAltitudeSource;

/// I021/161: a track's number in the station's track file.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[asterix(octets = 2)]
pub struct TrackNumber {
    /// The number.
    #[asterix(spare = 4, bits = 12)]
    pub trnum: u16,
}

/// I021/070: the squawk.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct Mode3A {
    /// The Mode 3/A code.
    #[asterix(spare = 4)]
    pub mode3a: OctalCode,
}

/// I021/020: the kind of aircraft, vehicle or obstacle.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum EmitterCategory {
    /// Not known.
    #[default]
    Unknown = 0,
    /// An aircraft of up to 15,500 lb.
    Light = 1,
    /// An aircraft of between 15,500 and 75,000 lb.
    Small = 2,
    /// An aircraft of between 75,000 and 300,000 lb.
    Medium = 3,
    /// A large aircraft with a strong wake vortex.
    HighVortex = 4,
    /// An aircraft of 300,000 lb or more.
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
    /// A cluster of obstacles.
    ClusterObstacle = 23,
    /// An obstacle that runs along a line.
    LineObstacle = 24,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// I021/146: the altitude selected on the control panel or in the flight management system.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct SelectedAltitude {
    /// The source of the altitude is given.
    pub sas: bool,
    /// Where the altitude comes from.
    #[asterix(name = "S")]
    pub src: SelectedAltitudeSource,
    /// The altitude.
    #[asterix(bits = 13, signed, lsb = 25, range = -1300..=100_000)]
    pub alt: Feet,
}
