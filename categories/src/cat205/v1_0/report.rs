//! What a direction finder has found, and where.

use asterix_core::prelude::*;

/// I205/000: what a report holds.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum MessageType {
    /// The position of a transmitter.
    Position = 1,
    /// The bearing of a transmitter from a sensor.
    Bearing = 2,
    /// The positions of transmitters that talk over each other.
    ConflictingPositions = 3,
    /// The transmission has ended.
    DetectionEnd = 4,
    /// What one sensor measured.
    SensorData = 5,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// I205/060 and I205/140: a position relative to the system's reference point, which I025/600 may give.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 6)]
pub struct CartesianPosition {
    /// Along the x axis.
    #[asterix(bits = 24, signed, lsb = 1 / 2, range = -4_194_300..=4_194_300)]
    pub x: Metres,
    /// Along the y axis.
    #[asterix(bits = 24, signed, lsb = 1 / 2, range = -4_194_300..=4_194_300)]
    pub y: Metres,
}
