//! Stores a field as its ASTERIX octets: `#[serde(with = "asterix_core::as_octets")]`.
//!
//! Use it with a format that does not describe itself, such as bincode or postcard. Those can write the usual serde form
//! of a derived type, which is that of JSON, but cannot read it back. The octets are also far shorter.
//!
//! The field may be an item, a record, a [`WithNewer`], or an `Option` or `Vec` of one. Formats for people, such as JSON,
//! get hex.
//!
//! ```
//! use asterix_core::prelude::*;
//! use serde::{Deserialize, Serialize};
//!
//! #[derive(Asterix, Debug, PartialEq)]
//! #[asterix(category = 200, edition = "1.0")]
//! struct Record {
//!     #[asterix(frn = 1, item = "015")]
//!     service: Option<u8>,
//! }
//!
//! #[derive(Debug, PartialEq, Serialize, Deserialize)]
//! struct Entry {
//!     receiver: u8,
//!     #[serde(with = "asterix_core::as_octets")]
//!     record: Record,
//! }
//!
//! let entry = Entry { receiver: 1, record: Record { service: Some(7) } };
//! let stored = postcard::to_allocvec(&entry)?;
//! assert_eq!(stored, [1, 2, 0x80, 7]);
//! assert_eq!(postcard::from_bytes::<Entry>(&stored)?, entry);
//! # Ok::<(), postcard::Error>(())
//! ```
//!
//! As on the wire, quantities are rounded to their steps, and the edition is not stored: read the octets with the type
//! that wrote them, or one that `reads` its edition.

use alloc::vec::Vec;
use core::fmt;

use serde::de::{self, SeqAccess, Visitor};
use serde::ser::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::tree::push_hex_pairs;
use crate::blocks::with_newer::WithNewer;
use crate::by_layout::text::Text;
use crate::by_type::traits::{Asterix, DataRecord};

/// Writes the octets of `value`.
///
/// # Errors
/// Those of the format, and if a value does not fit its bits.
pub fn serialize<T: Storable, S: Serializer>(value: &T, serializer: S) -> Result<S::Ok, S::Error> {
    value.store(serializer)
}

/// Reads what [`serialize`] wrote.
///
/// # Errors
/// Those of the format, and if the octets are not exactly one value.
pub fn deserialize<'de, T: Storable, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    T::load(deserializer)
}

/// An item, a record, a [`WithNewer`], or an `Option` or `Vec` of one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be stored as ASTERIX octets",
    note = "`as_octets` takes a type that derives `Asterix`, a `WithNewer`, or an `Option` or `Vec` of one"
)]
pub trait Storable: sealed::Store {}

impl<T: sealed::Store> Storable for T {}

mod sealed {
    pub trait Store: Sized {
        fn store<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>;
        fn load<'de, D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error>;
    }
}

impl<T: Asterix> sealed::Store for T {
    fn store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Octets(self.to_vec().map_err(S::Error::custom)?).serialize(serializer)
    }

    fn load<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::decode_exact(&Octets::deserialize(deserializer)?.0).map_err(de::Error::custom)
    }
}

impl<R: DataRecord> sealed::Store for WithNewer<R> {
    fn store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Octets(self.to_vec().map_err(S::Error::custom)?).serialize(serializer)
    }

    fn load<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::decode_exact(&Octets::deserialize(deserializer)?.0).map_err(de::Error::custom)
    }
}

impl<T: sealed::Store> sealed::Store for Option<T> {
    fn store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.as_ref().map(Member).serialize(serializer)
    }

    fn load<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Option::deserialize(deserializer)?.map(|Member(value)| value))
    }
}

impl<T: sealed::Store> sealed::Store for Vec<T> {
    fn store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter().map(Member))
    }

    fn load<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Vec::deserialize(deserializer)?.into_iter().map(|Member(value)| value).collect())
    }
}

/// A value inside an `Option` or `Vec`.
struct Member<T>(T);

impl<T: sealed::Store> Serialize for Member<&T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.store(serializer)
    }
}

impl<'de, T: sealed::Store> Deserialize<'de> for Member<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::load(deserializer).map(Self)
    }
}

/// Bytes, or hex in a format for people.
struct Octets(Vec<u8>);

impl Serialize for Octets {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            serializer.collect_str(&Text::hex(&self.0))
        } else {
            serializer.serialize_bytes(&self.0)
        }
    }
}

impl<'de> Deserialize<'de> for Octets {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if deserializer.is_human_readable() {
            deserializer.deserialize_str(OctetsVisitor)
        } else {
            deserializer.deserialize_byte_buf(OctetsVisitor)
        }
    }
}

struct OctetsVisitor;

impl<'de> Visitor<'de> for OctetsVisitor {
    type Value = Octets;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("ASTERIX octets, as bytes or hex")
    }

    fn visit_bytes<E: de::Error>(self, octets: &[u8]) -> Result<Octets, E> {
        Ok(Octets(octets.to_vec()))
    }

    fn visit_str<E: de::Error>(self, digits: &str) -> Result<Octets, E> {
        let mut octets = Vec::new();
        push_hex_pairs(digits.as_bytes(), &mut octets).ok_or_else(|| E::custom("expected hex digits in pairs"))?;
        Ok(Octets(octets))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut octets: A) -> Result<Octets, A::Error> {
        core::iter::from_fn(|| octets.next_element::<u8>().transpose()).collect::<Result<_, _>>().map(Octets)
    }
}
