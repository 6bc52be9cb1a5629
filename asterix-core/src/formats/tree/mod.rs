//! A parsed JSON value, and its encoding by a layout.
//!
//! Keys may come in any order, and one may decide how another is read, so a value is parsed whole before it is encoded.
//! The nodes lie in one flat list that the next value reuses.

mod build;
mod encode;
mod envelope;
mod error;
mod fixed;
mod hex;
mod node;
mod record;
#[cfg(feature = "json")]
mod written;

pub(crate) use encode::encode;
pub(crate) use envelope::Envelope;
pub use error::JsonError;
pub(crate) use hex::push_hex_pairs;
#[cfg(feature = "serde")]
pub(crate) use node::Node;
pub(crate) use node::Tree;
