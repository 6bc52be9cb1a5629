//! What a report does, and to which track.

use asterix_core::prelude::*;

/// I032/035: the family of a message, and its nature within the family.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1, select = "FAMILY")]
pub enum MessageType {
    /// About a flight plan.
    #[asterix(case = 1)]
    Plan {
        /// What happens to the plan.
        nature: PlanEvent,
    },
    /// About a special used code (SUC): a Mode 3/A code that marks a track as of special interest.
    #[asterix(case = 2)]
    SpecialCode {
        /// What happens to the code.
        nature: SpecialCodeEvent,
    },
    /// A family that is not assigned, or 0, which is not valid.
    #[asterix(other)]
    Reserved {
        /// The family.
        #[asterix(bits = 4)]
        family: u8,
        /// The nature.
        #[asterix(bits = 4)]
        nature: u8,
    },
}

/// What happens to a flight plan.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(bits = 4)]
#[repr(u8)]
pub enum PlanEvent {
    /// Not a valid code.
    #[asterix(reserved)]
    Invalid = 0,
    /// It is first correlated with a track.
    Correlation = 1,
    /// Its miniplan changes.
    Update = 2,
    /// Its correlation ends.
    EndOfCorrelation = 3,
    /// Its miniplan is cancelled.
    Cancellation = 4,
    /// Its miniplan is retained.
    Retention = 5,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// What happens to a special used code.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(bits = 4)]
#[repr(u8)]
pub enum SpecialCodeEvent {
    /// Not a valid code.
    #[asterix(reserved)]
    Invalid = 0,
    /// It is first correlated.
    Correlation = 1,
    /// Its correlation ends.
    EndOfCorrelation = 2,
    /// The data of its correlation changes.
    Change = 3,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// I032/050: the track's number in one of the units that share it.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 23)]
pub struct UnitTrack {
    /// The unit.
    pub sui: u8,
    /// The track's number in that unit.
    #[asterix(bits = 15)]
    pub stn: u16,
}
