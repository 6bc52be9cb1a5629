//! The radar's exchanges with a Mode S transponder, and with the sensors next to it.

use asterix_core::prelude::*;

/// I048/RE RTC DLK: a message to or from the aircraft that was active in this scan.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct DataLinkMessage {
    /// The protocol.
    #[asterix(name = "TYPE")]
    pub protocol: DataLinkProtocol,
    /// When the message arose.
    pub origin: MessageOrigin,
    /// How far it had got when the radar left the aircraft.
    pub state: MessageState,
}

/// The protocol of a data link message.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 4)]
#[repr(u8)]
pub enum DataLinkProtocol {
    /// A request for the Mode A code, on an alert or on schedule.
    #[default]
    ModeA = 0,
    /// Comm-A.
    CommA = 1,
    /// Comm-B, started from the ground.
    GroundInitiatedCommB = 2,
    /// Comm-B, started by the aircraft.
    AirInitiatedCommB = 3,
    /// Comm-B, as a broadcast.
    BroadcastCommB = 4,
    /// Comm-C.
    CommC = 5,
    /// Comm-D.
    CommD = 6,
    /// Kept for future use.
    #[asterix(other)]
    Reserved(u8),
}

/// When a data link message arose.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum MessageOrigin {
    /// In the scan before.
    #[default]
    PreviousScan = 0,
    /// In this scan.
    CurrentScan = 1,
    /// While in the beam, at the transponder's request.
    InBeam = 2,
    /// Not a valid code.
    #[asterix(reserved)]
    Invalid = 3,
}

/// How far a data link message has got.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum MessageState {
    /// Under way.
    #[default]
    InProgress = 0,
    /// Completed.
    Completed = 1,
    /// Cancelled.
    Cancelled = 2,
    /// Not a valid code.
    #[asterix(reserved)]
    Invalid = 3,
}

/// I048/RE RTC LCK: whether the transponder is told to ignore this radar's all-calls.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct Lockout {
    /// This radar has locked the target out.
    pub ls: bool,
    /// How long the lockout has left.
    #[asterix(bits = 15, lsb = 1)]
    pub loctim: Milliseconds,
}

/// I048/RE RTC IR: how fresh the Mode 3/A code is.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 1)]
pub struct IdentityRequest {
    /// The radar asked for the Mode 3/A code in the last scan.
    pub ir: bool,
    /// Age of the Mode 3/A code, I048/070.
    #[asterix(bits = 7, lsb = 1)]
    pub m3a: Seconds,
}

/// I048/RE RTC ASI: a sensor in the cluster that has reported the same Mode S address.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 7)]
pub struct AdjacentSensor {
    /// The sensor's system area code.
    #[asterix(name = "SACADJS")]
    pub sac: u8,
    /// The sensor's system identification code.
    #[asterix(name = "SICADJS")]
    pub sic: u8,
    /// The UTC time stamp from the cluster network, in a field that holds less than 512 s.
    #[asterix(name = "TIMEOFDAYSCN", bits = 16, lsb = 1 / 2^7)]
    pub time: Seconds,
    /// Whether the tracker used the sensor's data.
    #[asterix(name = "DATAUSE")]
    pub data_use: DataUse,
    /// The duplicate address reference number is given.
    pub drna: bool,
    /// Duplicate address reference number, which tells apart aircraft that share an address.
    pub drn: u16,
}

/// Whether the tracker used an adjacent sensor's data.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
#[repr(u8)]
pub enum DataUse {
    /// Used.
    #[default]
    Used = 0,
    /// Not used.
    Unused = 1,
    /// Kept for future use.
    #[asterix(other)]
    Reserved(u8),
}
