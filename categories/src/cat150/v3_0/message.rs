//! The events that the server reports.

use asterix_core::prelude::*;

/// I150/030: the event that caused a message.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum MessageType {
    /// Not assigned.
    // It comes first, as Rust has no number for a variant after 255.
    #[asterix(other)]
    Reserved(u8),
    /// A plan was made.
    PlanCreated = 1,
    /// A plan was changed.
    PlanModified = 2,
    /// A plan is sent again.
    PlanRepeated = 3,
    /// A person deleted a plan.
    PlanDeletedManually = 4,
    /// The system deleted a plan.
    PlanDeletedAutomatically = 5,
    /// A flight has left the area for which plans are sent.
    BeyondArea = 6,
    /// Short-term conflict alert.
    ConflictAlert = 251,
    /// Plans were correlated with tracks.
    Correlations = 252,
    /// Plans lost their tracks.
    Decorrelations = 253,
    /// A background cycle starts.
    StartOfCycle = 254,
    /// A background cycle ends.
    EndOfCycle = 255,
}

/// I150/240: a plan and the track that flies it.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 4)]
pub struct Correlation {
    /// The plan's number.
    pub plan: u16,
    /// The track's number.
    pub track: u16,
}

/// I150/251: two tracks in conflict.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 4)]
pub struct Conflict {
    /// The number of one.
    pub track1: u16,
    /// The number of the other.
    pub track2: u16,
}
