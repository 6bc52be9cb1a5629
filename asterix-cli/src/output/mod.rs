//! The forms in which records are written.

pub mod csv;
pub mod geojson;
pub mod json;
pub mod raw;
pub mod target;
pub mod text;
