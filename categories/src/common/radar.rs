//! What the reports and service messages of a single radar share.

use asterix_core::prelude::*;

/// One of a radar's two antennas.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 1)]
pub enum Antenna {
    /// Antenna 1.
    #[default]
    One = 0,
    /// Antenna 2.
    Two = 1,
}

/// The speed and heading of a radar's track.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct PolarVelocity {
    /// Ground speed.
    #[asterix(bits = 16, lsb = 1 / 2^14)]
    pub gsp: NauticalMilesPerSecond,
    /// Heading, clockwise from north.
    #[asterix(bits = 16, lsb = 360 / 2^16)]
    pub hdg: Degrees,
}

/// Which pulses of a Mode 2 or Mode 3/A reply a monopulse radar doubts.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct CodeConfidence {
    /// Pulse A4 is of low quality.
    #[asterix(spare = 4)]
    pub qa4: bool,
    /// Pulse A2 is of low quality.
    pub qa2: bool,
    /// Pulse A1 is of low quality.
    pub qa1: bool,
    /// Pulse B4 is of low quality.
    pub qb4: bool,
    /// Pulse B2 is of low quality.
    pub qb2: bool,
    /// Pulse B1 is of low quality.
    pub qb1: bool,
    /// Pulse C4 is of low quality.
    pub qc4: bool,
    /// Pulse C2 is of low quality.
    pub qc2: bool,
    /// Pulse C1 is of low quality.
    pub qc1: bool,
    /// Pulse D4 is of low quality.
    pub qd4: bool,
    /// Pulse D2 is of low quality.
    pub qd2: bool,
    /// Pulse D1 is of low quality.
    pub qd1: bool,
}
