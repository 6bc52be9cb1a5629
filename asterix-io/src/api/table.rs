//! Records as rows of CSV or Parquet, and the choice of records and fields by name.
//!
//! The columns come from each edition's layout, so a category of your own is served like a shipped one. Parquet needs
//! the `parquet` feature.
//!
//! ```
//! use asterix_io::table::{Columns, Filter, Format, Table};
//! use asterix_io::{Event, Input, Options, Reader};
//!
//! let catalog = asterix_categories::catalog();
//! let columns = Columns::named(["cat", "010/SIC"], &catalog, &[])?;
//! let mut table = Table::new(Vec::new(), Format::Csv, columns);
//! let mut filter = Filter::new(["010/SAC=1".parse()?], &catalog, &[])?;
//!
//! let blocks = "19 0006 80 01 02  19 0006 80 03 04";
//! let mut reader = Reader::new(Input::new("pasted", blocks.as_bytes()), catalog, Options::default());
//! while let Some(event) = reader.next_event()? {
//!     match event {
//!         Event::Record(record) if filter.passes(&record.raw) => table.write(&record)?,
//!         _ => {}
//!     }
//! }
//! table.omissions().iter().for_each(|omission| eprintln!("{omission}"));
//! assert_eq!(table.finish()?, b"cat,010/SIC\n25,2\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub use crate::analysis::conditions::condition::Condition;
pub use crate::analysis::conditions::filter::Filter;
pub use crate::analysis::fields::field::{FieldError, FieldName};
pub use crate::export::table::{Columns, Format, Omission, Table, Tables};
