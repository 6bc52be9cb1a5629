//! The JSON form of records, written and read by their layout.
//!
//! This is the quick way to convert a feed: it goes straight between octets and text, and allocates nothing once warm.
//! For single typed values, the `serde` feature gives the same form.
//!
//! ```
//! use asterix_core::prelude::*;
//! use asterix_core::{Catalog, Edition, View, json};
//!
//! #[derive(Asterix, Clone, Debug, PartialEq)]
//! #[asterix(category = 200, edition = "1.0")]
//! struct Record {
//!     #[asterix(frn = 1, item = "010", bits = 16, lsb = 1 / 4)]
//!     height: Option<Metres>,
//! }
//!
//! let mut text = Vec::new();
//! json::write(View::of::<Record>(&[0x80, 0, 6])?, &mut text);
//! assert_eq!(text, br#"{"010":1.5}"#);
//!
//! let catalog = Catalog::from_iter([Edition::of::<Record>()]);
//! let mut reader = json::LineReader::new();
//! let line = reader.read(r#"{"cat":200,"items":{"010":1.5}}"#, &catalog)?;
//! assert_eq!((line.category, line.octets), (Some(200), &[0x80, 0, 6][..]));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod direct;
mod line;
mod number;
mod record;
mod registers;
mod schema;
mod space;
mod write;
mod write_fixed;

pub use super::tree::JsonError;
pub use line::{Line, LineReader};
#[doc(hidden)]
pub use number::ROOM as NUMBER_ROOM;
pub use record::write_items;
pub use registers::write_registers;
pub use schema::schema;
pub use write::write;
#[doc(hidden)]
pub use write_fixed::write_number;
