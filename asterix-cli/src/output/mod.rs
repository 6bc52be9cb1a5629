//! The forms in which records are written.

mod draft;
pub mod geojson;
pub mod json;
pub mod raw;
mod syncer;
pub mod table;
pub mod target;
pub mod text;
