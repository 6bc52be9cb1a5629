//! Message counts.

use asterix_core::prelude::*;

use crate::common::CountingPeriod;

/// I025/140: how many messages of one kind a service has handled.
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
    pub count: u32,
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
    /// Reserved up to 19, and the manufacturer's from 20.
    #[asterix(other, private = 20..=255)]
    Other(u8),
}
