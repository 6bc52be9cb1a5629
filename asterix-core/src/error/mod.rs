//! What goes wrong, and where.

mod decode;
mod encode;
mod parse;

pub use decode::{DecodeError, DecodeErrorKind};
pub use encode::{EncodeError, EncodeErrorKind};
pub use parse::ParseError;

/// `1 octet`, `2 octets`.
pub(crate) struct Octets(pub usize);

impl core::fmt::Display for Octets {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(f, "{} octet{}", self.0, if self.0 == 1 { "" } else { "s" })
    }
}
