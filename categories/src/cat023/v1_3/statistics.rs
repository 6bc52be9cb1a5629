//! Message counts.

use asterix_core::prelude::*;

use crate::common::CountingPeriod;

/// I023/120: how many messages of one kind a service has handled.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 6)]
pub struct Counter {
    /// What is counted.
    #[asterix(name = "TYPE")]
    pub kind: CounterKind,
    /// Since when.
    #[asterix(name = "REF", spare_after = 7)]
    pub period: CountingPeriod,
    /// The count.
    pub cv: u32,
}

/// What a counter counts.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum CounterKind {
    /// Messages of an unknown type.
    #[default]
    Unknown = 0,
    /// Messages that came too late.
    TooOld = 1,
    /// Messages that could not be converted.
    ConversionFailed = 2,
    /// All messages received.
    Received = 3,
    /// All messages sent.
    Transmitted = 4,
    /// Received TIS-B management messages.
    TisbManagement = 20,
    /// Received basic messages.
    Basic = 21,
    /// Received high dynamic messages.
    HighDynamic = 22,
    /// Received full position messages.
    FullPosition = 23,
    /// Received basic ground messages.
    BasicGround = 24,
    /// Received trajectory change point (TCP) messages.
    TrajectoryChange = 25,
    /// Received UTC time messages.
    UtcTime = 26,
    /// Received data messages.
    Data = 27,
    /// Received high resolution messages.
    HighResolution = 28,
    /// Received messages about aircraft in the air.
    AirborneAircraft = 29,
    /// Received messages about aircraft on the ground.
    GroundAircraft = 30,
    /// Received messages about ground vehicles.
    GroundVehicle = 31,
    /// Received trajectory change point (TCP) messages of two slots.
    TwoSlotTrajectoryChange = 32,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}
