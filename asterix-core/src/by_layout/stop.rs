//! Why and where octets cannot be framed.

use alloc::vec::Vec;
use core::fmt;

use super::path::Step;
use crate::layout::Field;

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
    /// The leading code of an enum with no width selects no variant, so the length of what follows is unknown.
    UnknownCase {
        /// That code.
        code: u32,
    },
}

impl fmt::Display for DecodeErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Truncated { needed, found } => write!(f, "needs {}, found {found}", Octets(needed)),
            Self::UnknownFrn { frn } => write!(f, "FRN {frn} is set, but the UAP does not define it"),
            Self::UnknownSubfield { number } => write!(f, "subfield {number} is set, but the item does not define it"),
            Self::RandomFieldSequencing { frn } => write!(f, "random field sequencing (FRN {frn}) is not supported"),
            Self::NoProfile { select } => write!(f, "{select} selects the UAP, but is absent or names none"),
            Self::UnknownCase { code } => write!(f, "code {code} selects no variant"),
            Self::ZeroLength => f.write_str("the length octet is 0, but must count itself"),
            Self::Trailing { octets } => write!(f, "{} left over", Octets(octets)),
            Self::Content => f.write_str("the octets are not a value of this type"),
            Self::BlockLength { len } => write!(f, "LEN is {len}, but must count the 3 octets of the header"),
            Self::WrongCategory { expected } => write!(f, "expected a block of CAT{expected:03}"),
            Self::UnknownCategory => f.write_str("no edition of this category is known"),
        }
    }
}

/// `1 octet`, `2 octets`.
struct Octets(usize);

impl fmt::Display for Octets {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} octet{}", self.0, if self.0 == 1 { "" } else { "s" })
    }
}

/// Why and where framing stopped.
#[derive(Debug)]
pub(crate) struct Stop {
    pub kind: DecodeErrorKind,
    pub offset: usize,
    /// The fields around the place, innermost first.
    pub steps: Vec<Step>,
}

impl Stop {
    pub(crate) fn new(kind: DecodeErrorKind, offset: usize) -> Self {
        Self { kind, offset, steps: Vec::new() }
    }

    pub(crate) fn within(self, field: &Field) -> Self {
        self.after(Step::Name(field.name))
    }

    pub(crate) fn after(mut self, step: Step) -> Self {
        self.steps.push(step);
        self
    }
}
