//! Why and where a value cannot be encoded.

use alloc::format;
use alloc::string::String;
use core::fmt::{self, Write};
use core::mem::discriminant;

use super::path::{FieldPath, Root, Step};
use crate::layout::{Chunks, Field, Layout};

/// Why a value cannot be encoded.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum EncodeErrorKind {
    /// A number is too large, too small or NaN, or another value is not one that its field holds.
    DoesNotFit,
    /// A counted list has over 255 elements or a part of one, or an FX-chained list has none.
    Repetitions,
    /// An extent is present without the one before it.
    MissingExtent,
    /// The content of an explicit item is over 254 octets.
    ContentTooLong,
    /// The record would be read with another UAP than its variant.
    WrongProfile,
    /// Another codec, such as a deku type, refuses the value.
    Content,
    /// A block would be over 65,535 octets.
    BlockTooLong,
    /// The buffer has a fixed size, and too little of it is left.
    BufferFull,
    /// The record's edition cannot take its [`NewerItems`](crate::NewerItems).
    NewerItems,
    /// The base of a [variant](crate::reference#base-and-removes) has a value in an item that the variant replaces or
    /// takes away.
    Unsent,
}

/// What a writer could not write, with the numbers that the message needs.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Refusal {
    Value(f64),
    Repetitions(usize),
    /// So many octets are not whole chunks.
    PartChunk(usize),
    /// A character outside Latin-1.
    Character(char),
    /// A variant keeps a code that selects another.
    WrongCase(u32),
    /// Unknown extents are not a chain of parts of so many octets.
    BrokenChain(u32),
    /// The user's `TryFrom` gives no value of the wire type `name`, which has this `layout`, and in this field `bits`.
    Conversion {
        layout: &'static Layout,
        name: &'static str,
        bits: u32,
        reason: Reason,
    },
    EmptyChain,
    MissingExtent,
    ContentLength(usize),
    WrongProfile,
    /// An item of a base has a value, which its variant would not send.
    Unsent(&'static Field),
    #[cfg(feature = "deku")]
    Foreign,
}

/// The text of a user's error, cut if it is long. It owns no memory, so that no writer has faults to drop.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Reason {
    text: [u8; 80],
    len: u8,
    is_cut: bool,
}

impl Reason {
    #[cold]
    pub(crate) fn of(error: &dyn fmt::Display) -> Self {
        let mut reason = Self { text: [0; 80], len: 0, is_cut: false };
        reason.is_cut = write!(reason, "{error}").is_err();
        reason
    }
}

impl Write for Reason {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().try_for_each(|character| {
            let room = self.text[self.len.into()..].get_mut(..character.len_utf8()).ok_or(fmt::Error)?;
            self.len += character.encode_utf8(room).len() as u8;
            Ok(())
        })
    }
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", String::from_utf8_lossy(&self.text[..self.len.into()]), if self.is_cut { "..." } else { "" })
    }
}

/// A refusal, and the bit at which the refused value starts.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fault {
    pub bit: usize,
    pub refusal: Refusal,
}

impl Refusal {
    /// The REP octet for `len` octets in chunks of `chunk`.
    #[inline]
    pub(crate) fn count_chunks(len: usize, chunk: u32) -> Result<u8, Self> {
        match (len / chunk as usize, len % chunk as usize) {
            (count, 0) => count.try_into().map_err(|_| Self::Repetitions(count)),
            _ => Err(Self::PartChunk(len)),
        }
    }

    /// Whether this can be about a value of `layout`. Several layouts may start at one bit.
    pub(crate) fn concerns(self, layout: &Layout) -> bool {
        match self {
            Self::Value(_) => matches!(layout, Layout::Element(_)),
            Self::Repetitions(_) | Self::EmptyChain => matches!(layout, Layout::List(_) | Layout::Chunks(_)),
            Self::PartChunk(_) | Self::Character(_) => matches!(layout, Layout::Chunks(_) | Layout::Characters),
            Self::Conversion { layout: wire, bits, .. } => {
                discriminant(layout) == discriminant(wire) && layout.bits().unwrap_or(0) == bits
            }
            Self::WrongCase(_) => matches!(layout, Layout::Tagged(_) | Layout::Choice(_)),
            Self::BrokenChain(_) => matches!(layout, Layout::Octets(_)),
            Self::MissingExtent => matches!(layout, Layout::Extended(_)),
            Self::ContentLength(_) => matches!(layout, Layout::Explicit(_)),
            Self::WrongProfile => matches!(layout, Layout::Profiles(_)),
            Self::Unsent(_) => false,
            #[cfg(feature = "deku")]
            Self::Foreign => !matches!(layout, Layout::Element(_) | Layout::Group(_)),
        }
    }

    /// What is blamed if nothing that was written [`concerns`](Self::concerns) this.
    pub(crate) fn path_from(self, root: Root) -> FieldPath {
        let mut path = FieldPath::new(root);
        if let Self::Unsent(item) = self {
            path.steps.push(Step::Name(item.name));
        }
        path
    }

    pub(crate) fn describe(self, layout: &Layout) -> (EncodeErrorKind, String) {
        use EncodeErrorKind as Kind;
        match (self, layout) {
            (Self::Value(value), Layout::Element(element)) => {
                (Kind::DoesNotFit, format!("{} does not fit; the field holds {}", Short(value), element.capacity()))
            }
            (Self::Value(value), _) => (Kind::DoesNotFit, format!("{} does not fit its field", Short(value))),
            (Self::Repetitions(count), _) => {
                (Kind::Repetitions, format!("{count} repetitions do not fit; REP counts at most 255"))
            }
            (Self::PartChunk(len), Layout::Chunks(Chunks { octets, .. })) => {
                (Kind::Repetitions, format!("REP counts chunks of {octets} octets, and {len} is no multiple of that"))
            }
            (Self::PartChunk(len), _) => (Kind::Repetitions, format!("{len} octets are not whole chunks")),
            (Self::Character(character), _) => (Kind::DoesNotFit, format!("{character:?} is not a Latin-1 character")),
            (Self::WrongCase(code), _) => (Kind::DoesNotFit, format!("code {code} does not select this variant")),
            (Self::BrokenChain(size), _) => (Kind::DoesNotFit, format!("these are not {}", Chain(size))),
            (Self::Conversion { name, reason, .. }, _) => {
                (Kind::DoesNotFit, format!("the value cannot be sent as `{name}`: {reason}"))
            }
            (Self::EmptyChain, _) => {
                (Kind::Repetitions, "an FX-chained list cannot be empty; leave the item out".into())
            }
            (Self::MissingExtent, _) => (Kind::MissingExtent, "an extent is present without the one before it".into()),
            (Self::ContentLength(len), _) => {
                (Kind::ContentTooLong, format!("{len} octets do not fit; the length octet covers at most 254"))
            }
            (Self::WrongProfile, Layout::Profiles(profiles)) => {
                (Kind::WrongProfile, format!("{} is absent or selects another UAP", profiles.select))
            }
            (Self::WrongProfile, _) => (Kind::WrongProfile, "the record selects another UAP".into()),
            (Self::Unsent(_), _) => (
                Kind::Unsent,
                "the variant replaces or removes this item, so the value in its base would not be sent; make that `None`".into(),
            ),
            #[cfg(feature = "deku")]
            (Self::Foreign, _) => (Kind::Content, "the deku type refuses its value".into()),
        }
    }
}

/// Says what unknown extents of so many octets are like.
pub(crate) struct Chain(pub u32);

impl fmt::Display for Chain {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("extents ")?;
        if self.0 > 1 {
            write!(f, "of {} octets ", self.0)?;
        }
        f.write_str("in which every FX bit is set but the last")
    }
}

/// A number, with an exponent only where it would be long without one.
struct Short(f64);

impl fmt::Display for Short {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.abs() < 1e20 { write!(f, "{}", self.0) } else { write!(f, "{:e}", self.0) }
    }
}
