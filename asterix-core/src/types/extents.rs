//! The extents of an item that its type does not declare.

use alloc::boxed::Box;
use core::fmt;

use super::parse_error::ParseError;
use crate::by_layout::fault::Refusal;
use crate::by_layout::text::Text;
use crate::by_type::writer::Writer;
use crate::layout::chain::{is_chain, skip_chain};

/// Extents past the declared ones, kept as on the wire so that they survive a round trip. The default is none.
///
/// Up to seven octets are held without allocating.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Extents(Storage);

/// Real items have an octet or two, which need no allocation.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Storage {
    /// The octets, then zeros, then their number.
    Inline([u8; 8]),
    Heap(Box<[u8]>),
}

impl Default for Storage {
    #[inline(always)]
    fn default() -> Self {
        Self::Inline([0; 8])
    }
}

impl Extents {
    /// The octets, FX bits included.
    #[inline]
    pub fn octets(&self) -> &[u8] {
        match &self.0 {
            Storage::Inline(octets) => &octets[..usize::from(octets[7] % 8)],
            Storage::Heap(octets) => octets,
        }
    }

    /// Whether there are none.
    #[inline]
    pub fn is_empty(&self) -> bool {
        matches!(self.0, Storage::Inline([.., 0]))
    }

    /// Extents of `chunk` octets each, as on the wire, for a field with that [`chunk`](crate::reference#chunk).
    ///
    /// # Errors
    /// Unless every FX bit is set but the last.
    pub fn from_chunks(octets: &[u8], chunk: usize) -> Result<Self, ParseError> {
        if octets.is_empty() || is_chain(octets, chunk) {
            Ok(Self::copy(octets))
        } else {
            Err(ParseError { expected: "extents in which every FX bit is set but the last" })
        }
    }

    #[cold]
    fn write_chain(&self, out: &mut Writer<'_>, chunk: u32) {
        if is_chain(self.octets(), chunk as usize) {
            out.put_slice(self.octets());
        } else {
            out.refuse(Refusal::BrokenChain(chunk));
            (0..chunk).for_each(|_| out.put_octet(0));
        }
    }

    fn copy(chain: &[u8]) -> Self {
        let mut inline = [0; 8];
        if chain.len() >= inline.len() {
            return Self(Storage::Heap(chain.into()));
        }
        inline[..chain.len()].copy_from_slice(chain);
        inline[7] = chain.len() as u8;
        Self(Storage::Inline(inline))
    }
}

/// Takes extents of one octet, as on the wire: every FX bit set but the last.
impl TryFrom<&[u8]> for Extents {
    type Error = ParseError;

    fn try_from(octets: &[u8]) -> Result<Self, ParseError> {
        Self::from_chunks(octets, 1)
    }
}

impl fmt::Debug for Extents {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Extents({})", Text::hex(self.octets()))
    }
}

/// The type of the field that ends an extended item.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be an `fx` field",
    label = "neither an `Option` nor `Extents`",
    note = "write `Option<{Self}>` for an extent, or `Extents` for the unknown extents that end the item"
)]
pub trait Tail: Sized {
    /// No extents.
    fn none() -> Self;
    /// Reads the rest of the chain, whose parts have `chunk` octets.
    fn read(input: &mut &[u8], chunk: u32) -> Option<Self>;
    /// Whether there is anything to write.
    fn is_present(&self) -> bool;
    /// Writes the rest of the chain.
    fn write(&self, out: &mut Writer<'_>, chunk: u32);
}

#[diagnostic::do_not_recommend]
impl Tail for Extents {
    #[inline(always)]
    fn none() -> Self {
        Self::default()
    }

    #[cold]
    fn read(input: &mut &[u8], chunk: u32) -> Option<Self> {
        input.split_off(..skip_chain(input, 0, chunk as usize)?).map(Self::copy)
    }

    #[inline(always)]
    fn is_present(&self) -> bool {
        !self.is_empty()
    }

    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>, chunk: u32) {
        if !self.is_empty() {
            self.write_chain(out, chunk);
        }
    }
}
