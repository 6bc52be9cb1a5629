//! From events and facts to octets: text, tables, pages and datagrams.
//!
//! | To write | Use |
//! |---|---|
//! | Records as JSON lines, text or the original octets | A [`RecordFormat`]: [`JsonWriter`](crate::JsonWriter), [`TextWriter`] or [`RawWriter`] |
//! | Records as points on a map | [`GeoJsonWriter`] |
//! | JSON lines as blocks, and those as full datagrams | [`BlockJoiner`] and [`BlockPacker`] |
//! | What `asterix inspect` and `asterix validate` print | [`CensusText`] and [`FindingWriter`] |
//! | A category, item or register, as `asterix describe` prints it | [`Description`] |
//!
//! They display, or append to a `Vec<u8>` of yours, and so do no output themselves. Tables are in [`table`](crate::table), and the formats of
//! targets in [`targets`](crate::targets).

mod block_joiner;
mod block_packer;
mod census_text;
#[cfg(feature = "tokio")]
mod codec;
mod description;
mod feature_collection;
mod findings;
mod geojson;
pub(crate) mod json_lines;
pub(crate) mod listing;
#[cfg(feature = "map")]
pub(crate) mod map;
mod raw;
mod record_format;
pub(crate) mod replay;
pub(crate) mod table;
pub(crate) mod targets;

mod text;

pub use block_joiner::{BlockJoiner, BlockTooLong};
pub use block_packer::BlockPacker;
pub use census_text::CensusText;
#[cfg(feature = "tokio")]
pub use codec::Codec;
pub use description::Description;
pub use findings::FindingWriter;
pub use geojson::GeoJsonWriter;
pub use raw::RawWriter;
pub use record_format::RecordFormat;
pub use text::TextWriter;
