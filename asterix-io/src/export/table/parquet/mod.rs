//! Rows as Parquet.
//!
//! `records` and `rows` take values apart into the columns of `tree`, whose single values wait in a `leaf`. `file` has
//! them encoded a row group at a time, and `footer` keeps the list of those out of memory.

pub mod file;
mod footer;
mod leaf;
mod order;
pub mod records;
pub mod rows;
mod tree;
