//! Requests, and what becomes of them.

use asterix_core::prelude::*;

/// I018/000: the purpose of a message.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum MessageType {
    /// Asks to open an association.
    AssociateRequest = 0,
    /// Answers a request to open an association.
    AssociateResponse = 1,
    /// Asks to close the association.
    ReleaseRequest = 2,
    /// Answers a request to close the association.
    ReleaseResponse = 3,
    /// Breaks the association off.
    AbortRequest = 4,
    /// Shows that the sender is still there.
    KeepAlive = 5,
    /// Reports on an aircraft.
    AircraftReport = 16,
    /// Controls the link with an aircraft, or the reports on it.
    AircraftCommand = 17,
    /// The interrogator's II code has changed.
    InterrogatorCodeChange = 18,
    /// A packet for an aircraft.
    UplinkPacket = 32,
    /// Withdraws a packet for an aircraft.
    CancelUplinkPacket = 33,
    /// Acknowledges a packet for an aircraft.
    UplinkPacketAcknowledgement = 34,
    /// A packet from an aircraft.
    DownlinkPacket = 35,
    /// Lets data flow again (XON).
    ResumeData = 38,
    /// Holds data back (XOFF).
    PauseData = 39,
    /// A broadcast to aircraft.
    UplinkBroadcast = 48,
    /// Withdraws a broadcast to aircraft.
    CancelUplinkBroadcast = 49,
    /// Acknowledges a broadcast to aircraft.
    UplinkBroadcastAcknowledgement = 50,
    /// A broadcast from an aircraft.
    DownlinkBroadcast = 52,
    /// Asks for a register to be extracted (GICB).
    Extraction = 64,
    /// Withdraws a request for a register.
    CancelExtraction = 65,
    /// Acknowledges a request for a register.
    ExtractionAcknowledgement = 66,
    /// The content of an extracted register.
    ExtractionResponse = 67,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// I018/001: what became of a request, and why.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct Outcome {
    /// The state of the request.
    pub cause: RequestState,
    /// The reason for it.
    pub diag: Diagnostic,
}

/// The state of a request.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 4)]
#[repr(u8)]
pub enum RequestState {
    /// Accepted, and being worked on.
    #[default]
    Accepted = 0,
    /// Not accepted.
    Rejected = 1,
    /// Cancelled.
    Cancelled = 2,
    /// Carried out.
    Finished = 3,
    /// Held up for a while, but still valid.
    Delayed = 4,
    /// Being carried out.
    InProgress = 5,
    /// Being carried out: a second code, to which the definition gives the meaning of 5.
    AlsoInProgress = 6,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// The reason for the state of a request.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 4)]
#[repr(u8)]
pub enum Diagnostic {
    /// None is given.
    #[default]
    None = 0,
    /// The aircraft has left.
    AircraftExit = 1,
    /// The aircraft address is wrong.
    WrongAddress = 2,
    /// The message cannot be processed.
    CannotProcess = 3,
    /// The data link capability is too low, or has changed.
    InsufficientCapability = 4,
    /// The LV field is not valid.
    InvalidLv = 5,
    /// The request's number is already in use.
    DuplicateNumber = 6,
    /// No request has that number.
    UnknownNumber = 7,
    /// Timer T3 ran out.
    T3Expired = 8,
    /// The I/R delivery timer ran out.
    DeliveryExpired = 9,
    /// A command has stopped the uplink.
    UplinkStopped = 10,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}
