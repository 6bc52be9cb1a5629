//! What a plot was made of, and when.

use alloc::vec::Vec;

use asterix_core::prelude::*;

/// I048/RE RPC: more about a primary plot than I048/130 holds.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct PrimaryCharacteristics {
    /// Number of echoes that made the plot.
    #[asterix(subfield = 1)]
    pub sco: Option<u8>,
    /// Ratio of signal to clutter.
    #[asterix(subfield = 2, bits = 16, lsb = 1 / 10, range = 0.1..=2550)]
    pub src: Option<Decibels>,
    /// Depth of the echo, from its nearest point to its farthest.
    #[asterix(subfield = 3, bits = 16, lsb = 1 / 2^8, range = 0..=256)]
    pub rw: Option<NauticalMiles>,
    /// Ambiguous range: the time between pulses, as a distance.
    #[asterix(subfield = 4, bits = 16, lsb = 1 / 2^8, range = 0..=256)]
    pub ar: Option<NauticalMiles>,
}

/// I048/RE CPC: a plot's number and replies, and the scan and date of a plot or track.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(compound)]
pub struct CommonCharacteristics {
    /// Plot number.
    #[asterix(subfield = 1)]
    pub pnb: Option<u16>,
    /// The replies that made the plot.
    #[asterix(subfield = 2, rep)]
    pub rpl: Option<Vec<ReplyLink>>,
    /// Scan number, which goes up at north and starts again after 127.
    #[asterix(subfield = 3, range = 1..=127)]
    pub snb: Option<u8>,
    /// UTC date.
    #[asterix(subfield = 4)]
    pub date: Option<Date>,
}

/// One of the replies that made a plot.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 3)]
pub struct ReplyLink {
    /// The kind of reply.
    #[asterix(name = "TYPE")]
    pub kind: ReplyKind,
    /// The number of its record.
    #[asterix(name = "REPLYNBR")]
    pub number: u16,
}

/// The kind of a reply.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum ReplyKind {
    /// A primary echo.
    #[default]
    Psr = 0,
    /// An SSR reply.
    Ssr = 1,
    /// A reply to a Mode S all-call.
    AllCall = 2,
    /// A reply to a Mode S roll-call.
    RollCall = 3,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// A UTC date as the eight decimal digits YYYYMMDD.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 4)]
pub struct Date {
    /// Thousands of the year.
    #[asterix(bits = 4, range = 0..=9)]
    pub y1: u8,
    /// Hundreds of the year.
    #[asterix(bits = 4, range = 0..=9)]
    pub y2: u8,
    /// Tens of the year.
    #[asterix(bits = 4, range = 0..=9)]
    pub y3: u8,
    /// Units of the year.
    #[asterix(bits = 4, range = 0..=9)]
    pub y4: u8,
    /// Tens of the month.
    #[asterix(bits = 4, range = 0..=1)]
    pub m1: u8,
    /// Units of the month.
    #[asterix(bits = 4, range = 0..=9)]
    pub m2: u8,
    /// Tens of the day.
    #[asterix(bits = 4, range = 0..=3)]
    pub d1: u8,
    /// Units of the day.
    #[asterix(bits = 4, range = 0..=9)]
    pub d2: u8,
}
