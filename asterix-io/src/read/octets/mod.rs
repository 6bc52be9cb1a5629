//! The first stage: from a file or pipe to a stream of octets, through any compression and hex.

pub(crate) mod gzip;
pub(crate) mod hex;
mod input;
mod stream;
pub(crate) mod text;
pub(crate) mod zstd;

pub use input::Input;
pub(crate) use stream::{Remarks, Stream};
