//! The frames that a recording repeats: bare blocks, or blocks in a recorder's wrapping.

use std::ops::Range;
use std::time::Duration;

use deku::prelude::*;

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

/// The most that one frame takes, with a header and trailer of the user's.
pub const MAX_FRAME: usize = 3 * u16::MAX as usize;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Frames {
    /// Each block, between so many octets of the sender's own.
    Raw {
        header: usize,
        trailer: usize,
    },
    Final,
    Oradis,
}

/// What the octets at some place show of a frame there.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Extent {
    /// A frame of this length.
    Whole(usize),
    /// Perhaps a frame, of at least this length.
    Short(usize),
    Invalid,
}

impl Frames {
    pub const BARE: Self = Self::Raw { header: 0, trailer: 0 };

    pub fn name(self) -> &'static str {
        match self {
            Self::Raw { .. } => "raw",
            Self::Final => "FINAL",
            Self::Oradis => "ORADIS",
        }
    }

    /// The octets before and after the blocks.
    #[inline]
    fn margins(self) -> (usize, usize) {
        match self {
            Self::Raw { header, trailer } => (header, trailer),
            Self::Final => (8, FINAL_TRAILER.len()),
            Self::Oradis => (6, 0),
        }
    }

    /// Looks at the length and the fixed octets only, so it takes the same time for any frame.
    #[inline]
    pub fn extent(self, octets: &[u8]) -> Extent {
        let (before, after) = self.margins();
        let (length_at, uncounted, least) = match self {
            Self::Raw { .. } => (before + 1, before + after, 3),
            _ => (0, 0, before + after),
        };
        let Some(&[high, low]) = octets.get(length_at..length_at + 2) else { return Extent::Short(length_at + 2) };
        let length = usize::from(u16::from_be_bytes([high, low]));
        match octets.get(..length + uncounted) {
            _ if length < least => Extent::Invalid,
            None => Extent::Short(length + uncounted),
            Some(frame) if self == Self::Final && !frame.ends_with(&FINAL_TRAILER) => Extent::Invalid,
            Some(frame) => Extent::Whole(frame.len()),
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

    /// Where the blocks start in any frame.
    pub fn header_len(self) -> usize {
        self.margins().0
    }

    /// Where the blocks are in a frame of `len` octets.
    #[inline]
    pub fn payload(self, len: usize) -> Range<usize> {
        let (before, after) = self.margins();
        before..len - after
    }

    /// The recorder's time stamp on a whole frame.
    pub fn time_of_day(self, frame: &[u8]) -> Option<Duration> {
        let milliseconds = match self {
            Self::Raw { .. } => return None,
            Self::Final => FinalHeader::from_bytes((frame, 0)).ok()?.1.centiseconds * 10,
            Self::Oradis => OradisHeader::from_bytes((frame, 0)).ok()?.1.milliseconds,
        };
        Some(Duration::from_millis(milliseconds.into()))
    }
}
