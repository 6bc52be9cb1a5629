//! What a message is about, the state of the tracker, and the events of its services.

use asterix_core::prelude::*;

/// I065/000: what the message is about.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum MessageType {
    /// The status of the tracker.
    SystemStatus = 1,
    /// A batch of tracks is complete.
    EndOfBatch = 2,
    /// The status of a service.
    ServiceStatus = 3,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// I065/040: the state of the tracker.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct SystemStatus {
    /// How well the tracker runs.
    pub nogo: SystemState,
    /// The tracker is overloaded.
    pub ovl: bool,
    /// The time source is not valid.
    #[asterix(name = "TSV")]
    pub time_invalid: bool,
    /// Which of the redundant trackers is selected.
    pub pss: SelectedSystem,
    /// Flips each time that track numbering starts again; only a change has a meaning.
    #[asterix(spare_after = 1)]
    pub sttn: bool,
}

/// How well a tracker runs.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum SystemState {
    /// In operation.
    #[default]
    Operational = 0,
    /// Running, but not in full.
    Degraded = 1,
    /// Not connected at present.
    Disconnected = 2,
    /// Not known.
    Unknown = 3,
}

/// Which of up to three redundant trackers is selected.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum SelectedSystem {
    /// Does not apply.
    #[default]
    NotApplicable = 0,
    /// Tracker 1.
    One = 1,
    /// Tracker 2.
    Two = 2,
    /// Tracker 3.
    Three = 3,
}

/// I065/050: what happened to a service.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum ServiceEvent {
    /// The service is degraded.
    Degraded = 1,
    /// The service is no longer degraded.
    DegradationEnded = 2,
    /// The main radar is not in service.
    MainRadarOutOfService = 3,
    /// An operator interrupted the service.
    InterruptedByOperator = 4,
    /// A contingency interrupted the service.
    InterruptedByContingency = 5,
    /// The contingency is over, and the service can start again.
    ReadyToRestart = 6,
    /// An operator ended the service.
    EndedByOperator = 7,
    /// The user's main radar has failed.
    MainRadarFailed = 8,
    /// An operator started the service again.
    RestartedByOperator = 9,
    /// The main radar is coming into operation.
    MainRadarOperational = 10,
    /// The main radar is becoming degraded.
    MainRadarDegraded = 11,
    /// Continuity is broken, as the link to an adjacent unit is lost.
    ContinuityInterrupted = 12,
    /// Continuity is restored.
    ContinuityRestarted = 13,
    /// The service now keeps time with the backup radar.
    SynchronisedOnBackupRadar = 14,
    /// The service now keeps time with the main radar.
    SynchronisedOnMainRadar = 15,
    /// The main radar has failed, and so has any backup.
    MainAndBackupRadarFailed = 16,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}
