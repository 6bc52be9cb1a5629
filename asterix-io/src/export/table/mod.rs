//! Records as rows of CSV or Parquet.

// Values, and their types in a layout.
mod cell;
mod key;
mod shape;

// Which columns there are, and what a record gives them.
mod columns;
mod omission;
mod register_cells;

// The formats.
mod csv;
#[cfg(feature = "parquet")]
mod parquet;

// A table of any rows, one of records, and one for each category.
mod rows;
mod single;
mod split;

pub use cell::Format;
pub(crate) use cell::{Cell, Kind};
pub use columns::Columns;
pub use omission::Omission;
pub(crate) use rows::{Row, Rows};
pub use single::Table;
pub use split::Tables;
