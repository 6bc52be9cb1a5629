//! Data blocks, and records whose type is chosen at run time, by category and edition.

pub mod block;
pub mod boxed;
pub mod catalog;
pub mod detect;
pub mod edition;
mod erased;
pub mod packer;
pub mod raw;
#[cfg(feature = "std")]
pub mod reader;
pub mod records;
pub mod scores;
pub mod with_newer;
pub mod writer;
