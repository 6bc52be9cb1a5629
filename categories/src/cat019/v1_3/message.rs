//! Why a message was sent, and where its system stands.

use asterix_core::prelude::*;

/// I019/000: why the message was sent.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum MessageType {
    /// An update cycle begins.
    StartOfCycle = 1,
    /// The status, sent on schedule.
    PeriodicStatus = 2,
    /// The status, sent because something happened.
    EventStatus = 3,
    /// Kept for future standard use.
    #[asterix(other)]
    Reserved(u8),
}

/// I019/600: the system's reference point in WGS-84, which is the origin of I020/042.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 8)]
pub struct ReferencePoint {
    /// Latitude, positive north.
    #[asterix(bits = 32, signed, lsb = 180 / 2^30, range = -90..=90)]
    pub lat: Degrees,
    /// Longitude, positive east.
    #[asterix(bits = 32, signed, lsb = 180 / 2^30, range = -180..180)]
    pub lon: Degrees,
}
