//! From events and facts to octets: text, tables, pages and datagrams.

mod description;
pub(crate) mod json_lines;
pub(crate) mod listing;
#[cfg(feature = "map")]
pub(crate) mod map;
pub(crate) mod replay;
pub(crate) mod table;
pub(crate) mod targets;

pub use description::Description;
