//! Which track a message is about, and where it is.

use asterix_core::prelude::*;

use crate::common::IdentificationOrigin;

/// I011/161: the number of a fused track.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[asterix(octets = 2)]
pub struct TrackNumber {
    /// The number.
    #[asterix(spare = 1, bits = 15)]
    pub ftn: u16,
}

/// I011/060: the track's squawk.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct TrackMode3A {
    /// The Mode 3/A code.
    #[asterix(name = "MOD3A", spare = 4)]
    pub mode3a: OctalCode,
}

/// I011/245: the name of an aircraft or vehicle.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 7)]
pub struct TargetIdentification {
    /// Where the characters come from.
    #[asterix(spare_after = 6)]
    pub sti: IdentificationOrigin,
    /// The callsign or registration.
    pub tid: Callsign,
}

/// I011/041: the track's position in WGS-84, in steps of about 1 cm.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 8)]
pub struct Position {
    /// Latitude, positive north.
    #[asterix(bits = 32, signed, lsb = 180 / 2^31, range = -90..=90)]
    pub lat: Degrees,
    /// Longitude, positive east.
    #[asterix(bits = 32, signed, lsb = 180 / 2^31, range = -180..180)]
    pub lon: Degrees,
}

/// I011/042: the track's position in the system's plane.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct CartesianPosition {
    /// Along the x axis.
    #[asterix(bits = 16, signed, lsb = 1)]
    pub x: Metres,
    /// Along the y axis.
    #[asterix(bits = 16, signed, lsb = 1)]
    pub y: Metres,
}

/// I011/093: the barometric altitude that the tracker calculates.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct BarometricAltitude {
    /// The altitude is corrected for QNH.
    pub qnh: bool,
    /// The altitude.
    #[asterix(bits = 15, signed, lsb = 1 / 4, range = -15..=1500)]
    pub ctba: FlightLevel,
}
