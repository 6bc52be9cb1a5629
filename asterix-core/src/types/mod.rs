//! The field types that come with the crate.

mod array;
pub mod bcd;
pub mod chunked;
pub mod content;
pub mod extents;
pub mod parse_error;
pub mod text;
pub mod unfit;
pub mod units;
