//! The transmitters and receivers of a system, and where they stand.

use asterix_core::prelude::*;

/// I016/000: what a report describes.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum MessageType {
    /// The system as a whole.
    System = 1,
    /// Its transmitters and receivers.
    Components = 2,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// I016/300: a transmitter and a receiver that measure together.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 6)]
pub struct Pair {
    /// The number by which I015/400 names the pair.
    pub pid: u16,
    /// The transmitter, as in I016/410.
    pub tid: u16,
    /// The receiver, as in I016/420.
    pub rid: u16,
}

/// I016/400: the system's reference point in WGS-84.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 8)]
pub struct ReferencePoint {
    /// Latitude, positive north.
    #[asterix(bits = 32, signed, lsb = 180 / 2^31, range = -90..=90)]
    pub lat: Degrees,
    /// Longitude, positive east.
    #[asterix(bits = 32, signed, lsb = 180 / 2^31, range = -180..180)]
    pub lon: Degrees,
}

/// I016/410: a transmitter, or one channel of one.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 21)]
pub struct Transmitter {
    /// Its number in the system.
    pub tid: u16,
    /// Its latitude in WGS-84, positive north.
    #[asterix(bits = 32, signed, lsb = 180 / 2^31, range = -90..=90)]
    pub lat: Degrees,
    /// Its longitude, positive east.
    #[asterix(bits = 32, signed, lsb = 180 / 2^31, range = -180..180)]
    pub lon: Degrees,
    /// Its height above the ellipsoid.
    #[asterix(bits = 16, signed, lsb = 1 / 4, range = -8191.75..8192)]
    pub alt: Metres,
    /// Its offset in time from the reference transmitter of a single-frequency network.
    #[asterix(bits = 32, signed, lsb = 2, unit = "ns")]
    pub tto: f64,
    /// The standard deviation of that offset.
    #[asterix(spare = 4, bits = 20, lsb = 1, unit = "ns")]
    pub ato: f64,
    /// The transmitter that sends in parallel: in a single-frequency network, the reference one.
    pub pci: u16,
}

/// I016/420: a receiver.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 12)]
pub struct Receiver {
    /// Its number in the system.
    pub rid: u16,
    /// Its latitude in WGS-84, positive north.
    #[asterix(bits = 32, signed, lsb = 180 / 2^31, range = -90..=90)]
    pub lat: Degrees,
    /// Its longitude, positive east.
    #[asterix(bits = 32, signed, lsb = 180 / 2^31, range = -180..180)]
    pub lon: Degrees,
    /// Its height above the ellipsoid.
    #[asterix(bits = 16, signed, lsb = 1 / 4, range = -8191.75..8192)]
    pub alt: Metres,
}
