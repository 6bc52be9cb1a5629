//! What a node knows of an aircraft.

use asterix_core::prelude::*;

/// I017/050: the flight level of a track, which I017/240 FLT may mark as predicted.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct TrackLevel {
    /// The code is not validated.
    #[asterix(name = "V")]
    pub unvalidated: bool,
    /// The reply was garbled, or error correction was tried.
    #[asterix(name = "G")]
    pub garbled: bool,
    /// The flight level.
    // Signed and limited as in I048/090, from which it comes.
    #[asterix(bits = 14, signed, lsb = 1 / 4, range = -12..=1270)]
    pub alt: FlightLevel,
}

/// I017/230: what the transponder said of itself in the all-call reply by which it was acquired.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct TransponderCapability {
    /// The CA field of the reply.
    pub ca: AllCallCapability,
    /// It does not support surveillance identifier (SI) codes.
    #[asterix(name = "SI", spare_after = 4)]
    pub lacks_si: bool,
}

/// The data link level and ground state in an all-call reply.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
#[repr(u8)]
pub enum AllCallCapability {
    /// Surveillance only, airborne or on the ground.
    #[default]
    None = 0,
    /// Comm-A and Comm-B or more, and on the ground.
    OnGround = 4,
    /// Comm-A and Comm-B or more, and airborne.
    Airborne = 5,
    /// Comm-A and Comm-B or more, airborne or on the ground.
    AirborneOrOnGround = 6,
    /// It has a downlink request, an alert or SPI.
    Attention = 7,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// I017/240: what in a track is predicted, not measured. It is sent only if something is.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct TrackStatus {
    /// The position is coasted.
    pub cst: bool,
    /// The flight level is predicted, and not the last one measured.
    #[asterix(spare_after = 6)]
    pub flt: bool,
}
