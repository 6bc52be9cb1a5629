use alloc::boxed::Box;
use alloc::vec::Vec;
use core::fmt;

use super::Octets;
use crate::layout::Layout;
use crate::measure::{self, Stop};
use crate::path::{FieldPath, Root};

/// Octets that cannot be framed.
///
/// Displays as `I020/041/LON at byte 11: needs 8 octets, found 5`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DecodeError(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: DecodeErrorKind,
    path: FieldPath,
    offset: u64,
    undecoded: Vec<u8>,
}

/// Why octets cannot be framed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DecodeErrorKind {
    /// The input ends inside a value.
    Truncated {
        /// The least that the value takes, in octets from the error's offset.
        needed: usize,
        /// The octets that are there.
        found: usize,
    },
    /// The FSPEC sets an FRN that the UAP does not define, so its length is unknown.
    UnknownFrn {
        /// The field reference number.
        frn: u32,
    },
    /// A compound item sets a subfield that it does not define.
    UnknownSubfield {
        /// The subfield, counted from 1.
        number: u32,
    },
    /// The record uses random field sequencing, which is not supported.
    RandomFieldSequencing {
        /// The FRN that announces it.
        frn: u32,
    },
    /// The field that selects the UAP is absent, or has a value with no UAP.
    NoProfile {
        /// The path of that field.
        select: &'static str,
    },
    /// The length octet of an explicit item is 0, though it counts itself.
    ZeroLength,
    /// Octets are left after a value that should fill its space.
    Trailing {
        /// How many.
        octets: usize,
    },
    /// Another codec, such as a deku type, refuses the octets.
    Content,
    /// The LEN of a block is less than its own header.
    BlockLength {
        /// The value of LEN.
        len: u16,
    },
    /// The block is of another category than the record type.
    WrongCategory {
        /// The category of the record type.
        expected: u8,
    },
    /// No edition of the block's category is registered.
    UnknownCategory,
}

impl DecodeError {
    #[cold]
    pub(crate) fn new(kind: DecodeErrorKind, root: Root, offset: usize) -> Self {
        Self::from_stop(root, Stop::new(kind, offset))
    }

    pub(crate) fn from_stop(root: Root, Stop { kind, offset, mut steps }: Stop) -> Self {
        steps.reverse();
        Self(Box::new(Details { kind, path: FieldPath { root, steps }, offset: offset as u64, undecoded: Vec::new() }))
    }

    /// Finds out why the generated code gave up on `octets`.
    #[cold]
    #[inline(never)]
    pub(crate) fn explain(root: Root, layout: &Layout, mut octets: &[u8]) -> Self {
        Self::from_stop(
            root,
            measure::end(layout, &mut octets, 0).err().unwrap_or(Stop::new(DecodeErrorKind::Content, 0)),
        )
    }

    /// The same error for `undecoded`, which starts at `offset` in a larger input.
    #[cold]
    pub(crate) fn over(mut self, offset: u64, undecoded: &[u8]) -> Self {
        self.0.offset = self.0.offset.saturating_add(offset);
        self.0.undecoded = undecoded.to_vec();
        self
    }

    /// What is wrong.
    pub fn kind(&self) -> DecodeErrorKind {
        self.0.kind
    }

    /// The category, item and field.
    pub fn path(&self) -> &FieldPath {
        &self.0.path
    }

    /// The byte offset, from the start of the slice, datagram or stream that was given.
    pub fn offset(&self) -> u64 {
        self.0.offset
    }

    /// What an iterator over blocks or records passed over: the rest of the block from the start of a bad record, or the
    /// rest of the datagram from a bad block. Empty for other errors.
    pub fn undecoded(&self) -> &[u8] {
        &self.0.undecoded
    }
}

impl fmt::Display for DecodeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} at byte {}: {}", self.0.path, self.0.offset, self.0.kind)
    }
}

impl fmt::Display for DecodeErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Truncated { needed, found } => write!(f, "needs {}, found {found}", Octets(needed)),
            Self::UnknownFrn { frn } => write!(f, "FRN {frn} is set, but the UAP does not define it"),
            Self::UnknownSubfield { number } => write!(f, "subfield {number} is set, but the item does not define it"),
            Self::RandomFieldSequencing { frn } => write!(f, "random field sequencing (FRN {frn}) is not supported"),
            Self::NoProfile { select } => write!(f, "{select} selects the UAP, but is absent or names none"),
            Self::ZeroLength => f.write_str("the length octet is 0, but must count itself"),
            Self::Trailing { octets } => write!(f, "{} left over", Octets(octets)),
            Self::Content => f.write_str("the octets are not a value of this type"),
            Self::BlockLength { len } => write!(f, "LEN is {len}, but must count the 3 octets of the header"),
            Self::WrongCategory { expected } => write!(f, "expected a block of CAT{expected:03}"),
            Self::UnknownCategory => f.write_str("no edition of this category is known"),
        }
    }
}

impl core::error::Error for DecodeError {}
