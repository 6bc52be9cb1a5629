//! How the octets of a register can contradict its layout.

use core::fmt;

use crate::layout::structure::Fixed;
use crate::layout::{Layout, Notation};

/// Why the content of a register is no plain fact.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Doubt {
    /// The octet that names the register names another. The layout does not apply.
    WrongIdentifier,
    /// The content says that it has another format. The layout does not apply.
    OtherFormat,
    /// Bits are set in a value whose status bit is 0.
    ValueWithoutStatus,
    /// Reserved bits are set.
    ReservedBits,
    /// Its fields contradict each other in this way.
    Inconsistent(&'static str),
}

impl Doubt {
    /// Whether the fields can still be read, though they may be wrong.
    pub fn leaves_fields(self) -> bool {
        !matches!(self, Self::WrongIdentifier | Self::OtherFormat)
    }

    /// Explains the bits that decoding `octets` has `lost`, which stand at the top of the word.
    pub(super) fn of_lost_bits(layout: &Layout, octets: &[u8], lost: u64) -> Option<Self> {
        (lost != 0).then(|| blame_field(layout, octets, 0, lost).unwrap_or(Self::ReservedBits))
    }
}

/// The doubt about the first field with `lost` bits, in the value at bit `start`.
fn blame_field(layout: &Layout, octets: &[u8], start: usize, lost: u64) -> Option<Doubt> {
    match layout.fixed()? {
        // A zero loses its sign, and keeps its value. Every other element keeps its bits.
        Fixed::Element(element) if element.notation == Notation::SignMagnitude => None,
        Fixed::Element(_) => Some(Doubt::WrongIdentifier),
        Fixed::Array(array) => array.starts(start).find_map(|at| {
            let is_hit = lost << at >> (64 - array.element.bits()?) != 0;
            is_hit.then(|| blame_field(array.element, octets, at, lost))?
        }),
        Fixed::Tagged(tagged) => blame_field(tagged.select(octets, start), octets, start, lost),
        Fixed::Group(group) => group.fields.iter().find_map(|field| {
            let at = start + field.position as usize;
            if lost << at >> (64 - field.layout.bits()?) == 0 {
                None
            } else if field.is_present(octets, start) {
                blame_field(field.layout, octets, at, lost)
            } else {
                Some(Doubt::ValueWithoutStatus)
            }
        }),
    }
}

impl fmt::Display for Doubt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::WrongIdentifier => "its identifier is not that of this register",
            Self::OtherFormat => "it has a format that is not defined here",
            Self::ValueWithoutStatus => "bits are set in a value whose status is 0",
            Self::ReservedBits => "reserved bits are set",
            Self::Inconsistent(how) => how,
        })
    }
}

impl core::error::Error for Doubt {}
