//! What a message is about, and the state of the system that sent it.

use asterix_core::prelude::*;

/// I010/000: what the message is about.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum MessageType {
    /// A report on a target.
    TargetReport = 1,
    /// An update cycle begins.
    StartOfCycle = 2,
    /// The status, sent on schedule.
    PeriodicStatus = 3,
    /// The status, sent because something happened.
    EventStatus = 4,
    /// Kept for future standard use.
    #[asterix(other)]
    Reserved(u8),
}

/// I010/550: the state of the system.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct SystemStatus {
    /// Whether the data can be used operationally.
    pub nogo: SystemState,
    /// The system is overloaded.
    pub ovl: bool,
    /// The time source is not valid.
    #[asterix(name = "TSV")]
    pub time_invalid: bool,
    /// Diversity is in use, and degraded.
    #[asterix(name = "DIV")]
    pub diversity_degraded: bool,
    /// The test target has failed.
    #[asterix(spare_after = 2)]
    pub ttf: bool,
}

/// Whether a system's data can be used operationally.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum SystemState {
    /// In operation.
    #[default]
    Operational = 0,
    /// Running, but not in full.
    Degraded = 1,
    /// Not to be used operationally.
    NoGo = 2,
    /// Not assigned.
    #[asterix(reserved)]
    Reserved = 3,
}
