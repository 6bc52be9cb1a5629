//! What a reader gives.

use std::fmt;

use asterix_core::{DecodeError, Edition, RawRecord};

use crate::shared::conventions::Source;
use crate::shared::notice::Notice;
use crate::shared::options::{Framing, Margins};
use crate::shared::origin::Origin;
use crate::shared::phrases::counted;

/// The next thing in an input. It borrows from its reader until the next is asked for.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Event<'a> {
    /// A record.
    Record(Record<'a>),
    /// Octets that gave no record.
    Undecoded(Undecoded<'a>),
    /// A guess, a doubt, or word of what was skipped or lost.
    Notice(Notice),
    /// A pipe or socket has no more for now, and all before has been given: the time to flush your output.
    Idle,
    /// The datagram, frame or block whose events come next. Given only with [`Options::payloads`](crate::Options::payloads).
    Payload(Payload<'a>),
}

/// What was sent in one piece, as far as the input tells.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Payload<'a> {
    /// All of a datagram's payload, the blocks of a recorder's frame, or one block of a raw file.
    pub octets: &'a [u8],
    /// Its first block, time and flow.
    pub origin: &'a Origin,
    pub(crate) packing: Packing,
}

/// Where the blocks of a payload are.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Packing {
    /// Around the whole, unless `frames` is `Raw`: then around each block.
    pub margins: Margins,
    pub frames: Option<Framing>,
}

/// A record, and what is known about it.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Record<'a> {
    /// The edition, offset and octets, to be viewed, decoded or validated.
    pub raw: RawRecord<'a>,
    /// Its block, time and flow.
    pub origin: &'a Origin,
    /// Its item 010, or else that of the nearest record before it in its block.
    pub source: Option<Source>,
    /// Whether its values may be garbage: a later record of its block failed, or most blocks of its source do.
    pub suspect: bool,
}

/// Octets that gave no record.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Undecoded<'a> {
    /// The category of their block, or `None` if they are in no block.
    pub category: Option<u8>,
    /// The body of the block from the first record that failed, or the octets in no block.
    pub octets: &'a [u8],
    /// `None` for a block that is empty or of an unknown category, which is no fault of the input.
    pub fault: Option<Fault>,
    /// Their block, time and flow.
    pub origin: &'a Origin,
}

/// Why octets gave no record.
///
/// An offset counts from the start of the file, after any unpacking, or from the start of a packet's payload.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// A record cannot be framed, which costs the rest of its block.
    #[non_exhaustive]
    Record {
        /// The item, the offset and the cause.
        error: DecodeError,
        /// The edition that was used.
        used: Edition,
        /// The edition that reads the block best, if any other does.
        better: Option<Edition>,
    },
    /// A recording has octets that are no frame.
    #[non_exhaustive]
    LostFraming {
        /// Where they start.
        offset: u64,
        /// How many there are.
        len: usize,
        /// Whether the blocks stand in a recorder's frames.
        in_frames: bool,
    },
    /// A recording ends inside a block or frame.
    #[non_exhaustive]
    CutShort {
        /// Where that starts.
        offset: u64,
        /// How long it claims to be.
        needed: usize,
        /// How many octets are there.
        found: usize,
        /// Whether the blocks stand in a recorder's frames.
        in_frames: bool,
    },
    /// The end of a datagram or frame, or all of it, is no block.
    #[non_exhaustive]
    Leftover {
        /// Where the octets start.
        offset: u64,
        /// How many there are.
        len: usize,
        /// Whether they end a datagram, and not a recorder's frame.
        in_datagram: bool,
        /// Whether a block stands before them.
        follows_block: bool,
    },
    /// A capture kept only the start of a datagram.
    #[non_exhaustive]
    Snapped {
        /// Where the last whole block ends.
        offset: u64,
    },
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let unit = |in_frames| if in_frames { "frame" } else { "block" };
        let octets = |len| counted(len as u64, "octet");
        match *self {
            Self::Record { ref error, better: None, .. } => write!(f, "{error}"),
            Self::Record { ref error, used, better: Some(better) } => {
                write!(f, "{error}; edition {} would read this block, where {} fails", better.name(), used.name())
            }
            Self::LostFraming { offset, len, in_frames } => {
                write!(
                    f,
                    "byte {offset}: the framing is lost: no {} starts in the next {}",
                    unit(in_frames),
                    octets(len)
                )
            }
            Self::CutShort { offset, needed, found, in_frames } => {
                let unit = unit(in_frames);
                write!(f, "byte {offset}: the input ends inside a {unit}, which needs {needed} octets and has {found}")
            }
            Self::Leftover { offset, len, in_datagram: true, follows_block: false } => {
                write!(
                    f,
                    "byte {offset}: a datagram of an ASTERIX flow is damaged: no block starts in its {}",
                    octets(len)
                )
            }
            Self::Leftover { offset, len, in_datagram, .. } => {
                let carrier = if in_datagram { "datagram" } else { "frame" };
                write!(f, "byte {offset}: the last {} of the {carrier} make no block", octets(len))
            }
            Self::Snapped { offset } => write!(
                f,
                "byte {offset}: the capture kept only the start of this datagram; record with a larger snapshot length"
            ),
        }
    }
}
