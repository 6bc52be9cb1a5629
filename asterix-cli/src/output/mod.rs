//! The forms in which records are written.

pub mod geojson;
pub mod json;
pub mod raw;
pub mod table;
pub mod target;
pub mod text;
