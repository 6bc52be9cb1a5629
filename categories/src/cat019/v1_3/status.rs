//! The state of the system and of its parts.

use asterix_core::prelude::*;

/// I019/550: the state of the system as a whole.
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
    /// The test target has failed.
    #[asterix(spare_after = 3)]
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
    /// Cannot be determined.
    Undefined = 3,
}

/// I019/551: the state of up to four tracking processors. One that the system does not use has both flags clear.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct TrackingProcessors {
    /// Processor 1 is active, not on standby.
    pub tp1a: bool,
    /// Processor 1 is healthy.
    pub tp1b: bool,
    /// Processor 2 is active, not on standby.
    pub tp2a: bool,
    /// Processor 2 is healthy.
    pub tp2b: bool,
    /// Processor 3 is active, not on standby.
    pub tp3a: bool,
    /// Processor 3 is healthy.
    pub tp3b: bool,
    /// Processor 4 is active, not on standby.
    pub tp4a: bool,
    /// Processor 4 is healthy.
    pub tp4b: bool,
}

/// I019/552: the equipment and state of one remote sensor.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct RemoteSensor {
    /// The sensor's number.
    pub rsi: u8,
    /// It has a 1090 MHz receiver.
    #[asterix(spare = 1)]
    pub rs1090: bool,
    /// It has a 1030 MHz transmitter.
    pub tx1030: bool,
    /// It has a 1090 MHz transmitter.
    pub tx1090: bool,
    /// It is healthy.
    pub rss: bool,
    /// It is online.
    #[asterix(spare_after = 2)]
    pub rso: bool,
}

/// I019/553: the state of two reference transponders. The first pair is 1 and 2, the next 3 and 4, and so on.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct TransponderPair {
    /// The first of the pair.
    pub reftr1: TransponderState,
    /// The second of the pair.
    #[asterix(spare = 2, spare_after = 1)]
    pub reftr2: TransponderState,
}

/// The state of a reference transponder.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum TransponderState {
    /// Not assigned.
    #[asterix(reserved)]
    Reserved = 0,
    /// It has raised a warning.
    Warning = 1,
    /// It has a fault.
    Faulted = 2,
    /// It is healthy.
    Good = 3,
}
