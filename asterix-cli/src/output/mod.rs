//! The forms in which records are written.

mod buffered;
pub mod geojson;
pub mod name;
mod pending_file;
pub mod records;
mod syncer;
pub mod table;

pub use buffered::{Output, RAW_ON_TERMINAL};
