//! The frames that a recording repeats: bare blocks, or blocks in a recorder's wrapping.

use std::ops::Range;
use std::time::Duration;

use deku::prelude::*;

use super::rff;
use crate::shared::options::Margins;
use crate::shared::origin::Origin;

#[derive(DekuRead)]
#[deku(endian = "big")]
struct FinalHeader {
    _length: u16,
    _board: u8,
    _line: u8,
    _day: u8,
    #[deku(bytes = 3)]
    centiseconds: u32,
}

const FINAL_TRAILER: [u8; 4] = [0xA5; 4];

#[derive(DekuRead)]
#[deku(endian = "big")]
struct OradisHeader {
    _length: u16,
    milliseconds: u32,
}

#[derive(DekuRead)]
#[deku(endian = "big")]
struct GpsTrailer {
    _unknown: [u8; 6],
    /// In 1/128 s.
    #[deku(bytes = 3)]
    ticks: u32,
}

/// The like octets with which a `gps` file starts.
pub(crate) const GPS_HEADER: usize = 2200;

#[derive(DekuRead)]
#[deku(endian = "little")]
struct Gps2Trailer {
    milliseconds: u32,
}

#[derive(DekuRead)]
#[deku(endian = "little")]
struct RplyHeader {
    _length: u32,
    /// Since the frame before.
    milliseconds: u32,
}

/// The most that one frame takes, with a header and trailer of the user's.
pub(crate) const MAX_FRAME: usize = 3 * u16::MAX as usize;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Frames {
    /// Each block, between so many octets of the sender's own.
    Raw(Margins),
    Final,
    Oradis,
    Gps,
    Gps2,
    Rply,
    Rff(rff::Timing),
}

/// What the octets at some place show of a frame there.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Extent {
    /// A frame of this length.
    Whole(usize),
    /// Perhaps a frame, of at least this length.
    Short(usize),
    Invalid,
}

impl Extent {
    /// A frame of `len` octets, of which `octets` may be only the start.
    #[inline]
    pub fn within(len: usize, octets: &[u8]) -> Self {
        if len <= octets.len() { Self::Whole(len) } else { Self::Short(len) }
    }
}

impl Frames {
    pub const BARE: Self = Self::Raw(Margins::NONE);

    pub fn name(self) -> String {
        match self {
            Self::BARE => "raw",
            Self::Raw(margins) => return format!("raw with {margins}"),
            Self::Final => "FINAL",
            Self::Oradis => "ORADIS",
            Self::Gps => "gps",
            Self::Gps2 => "gps2",
            Self::Rply => "rply",
            Self::Rff(_) => "rff",
        }
        .to_owned()
    }

    /// The octets before and after the blocks.
    #[inline]
    pub fn margins(self) -> Margins {
        let (header, trailer) = match self {
            Self::Raw(margins) => return margins,
            Self::Final => (8, FINAL_TRAILER.len()),
            Self::Oradis | Self::Rff(_) => (6, 0),
            Self::Gps => (0, 10),
            Self::Gps2 => (0, 4),
            Self::Rply => (8, 0),
        };
        Margins { header, trailer }
    }

    /// Whether a frame holds one block, whose LEN is all that gives its length.
    pub fn is_one_block(self) -> bool {
        matches!(self, Self::Raw(_) | Self::Gps | Self::Gps2)
    }

    /// Whether a frame has fixed octets, which show that it is one whatever it holds.
    pub fn has_signature(self) -> bool {
        self == Self::Final
    }

    /// Whether `octets` end in those fixed octets.
    pub fn ends_in_signature(self, octets: &[u8]) -> bool {
        self.has_signature() && octets.ends_with(&FINAL_TRAILER)
    }

    /// How many octets at the start of a frame come before its length, and so can be anything.
    pub fn unchecked_lead(self) -> usize {
        match self {
            Self::Raw(margins) => margins.header,
            Self::Rff(_) => 4,
            Self::Final | Self::Oradis | Self::Gps | Self::Gps2 | Self::Rply => 0,
        }
    }

    /// Looks at the length and the fixed octets only, so it takes the same time for any frame.
    #[inline]
    pub fn extent(self, octets: &[u8]) -> Extent {
        let Margins { header, trailer } = self.margins();
        let (length_at, uncounted, least) = match self {
            Self::Raw(_) | Self::Gps | Self::Gps2 => (header + 1, header + trailer, 3),
            Self::Final | Self::Oradis => (0, 0, header + trailer),
            Self::Rply => (0, header, 0),
            Self::Rff(_) => (4, header, 0),
        };
        let Some(&[first, second]) = octets.get(length_at..length_at + 2) else { return Extent::Short(length_at + 2) };
        let length = usize::from(match self {
            Self::Rply | Self::Rff(_) => u16::from_le_bytes([first, second]),
            _ => u16::from_be_bytes([first, second]),
        });
        match (octets.get(..length + uncounted), self) {
            _ if length < least => Extent::Invalid,
            // The length has four octets, but counts a datagram.
            (_, Self::Rply) if octets.get(2..4).is_some_and(|high| high != [0, 0]) => Extent::Invalid,
            (None, _) => Extent::Short(length + uncounted),
            (Some(frame), Self::Final) if !frame.ends_with(&FINAL_TRAILER) => Extent::Invalid,
            (Some(frame), _) => Extent::Whole(frame.len()),
        }
    }

    /// The frame at the start of `octets`, if it is whole.
    #[inline]
    pub fn first(self, octets: &[u8]) -> Option<&[u8]> {
        match self.extent(octets) {
            Extent::Whole(len) => Some(&octets[..len]),
            _ => None,
        }
    }

    /// The whole frames that follow each other from the start of `octets`.
    pub fn run(self, mut octets: &[u8]) -> impl Iterator<Item = &[u8]> {
        std::iter::from_fn(move || self.first(octets).inspect(|frame| octets = &octets[frame.len()..]))
    }

    /// Whether `octets` are frames from end to end.
    pub fn tile(self, octets: &[u8]) -> bool {
        self.run(octets).map(<[u8]>::len).sum::<usize>() == octets.len()
    }

    /// Where the blocks are in a frame of `len` octets.
    #[inline]
    pub fn payload(self, len: usize) -> Range<usize> {
        let Margins { header, trailer } = self.margins();
        header..len - trailer
    }

    /// Puts the recorder's time on a whole frame into `origin`, which holds that of the frame before.
    #[inline]
    pub fn stamp(self, frame: &[u8], origin: &mut Origin) {
        match self {
            Self::Raw(_) => {}
            Self::Rff(timing) => timing.stamp(frame, origin),
            Self::Rply => {
                let gap = RplyHeader::from_bytes((frame, 0)).map_or(0, |(_, header)| header.milliseconds);
                origin.elapsed =
                    Some(origin.elapsed.unwrap_or_default().saturating_add(Duration::from_millis(gap.into())));
            }
            _ => origin.time_of_day = self.time_of_day(frame),
        }
    }

    /// The time of day on a whole frame, if its recorder gives one.
    pub fn time_of_day(self, frame: &[u8]) -> Option<Duration> {
        let (header, trailer) = ((frame, 0), (&frame[self.payload(frame.len()).end..], 0));
        let milliseconds = match self {
            Self::Final => FinalHeader::from_bytes(header).ok()?.1.centiseconds * 10,
            Self::Oradis => OradisHeader::from_bytes(header).ok()?.1.milliseconds,
            Self::Gps => return Some(Duration::from_secs(GpsTrailer::from_bytes(trailer).ok()?.1.ticks.into()) / 128),
            Self::Gps2 => Gps2Trailer::from_bytes(trailer).ok()?.1.milliseconds,
            Self::Raw(_) | Self::Rply | Self::Rff(_) => return None,
        };
        Some(Duration::from_millis(milliseconds.into()))
    }
}
