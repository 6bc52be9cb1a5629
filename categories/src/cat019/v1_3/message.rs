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
