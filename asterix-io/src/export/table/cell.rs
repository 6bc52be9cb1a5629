//! Single values, and the forms of a table.

use std::time::Duration;

/// The form of a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// A header, then a line for each row. A list or group in one cell is JSON. Control characters are spelled
    /// `\x1B`, and text that a spreadsheet would take for a formula gets a `'` before it.
    Csv,
    /// Typed columns, with their units under the key `units` of the file's metadata.
    #[cfg(feature = "parquet")]
    Parquet,
}

impl Format {
    /// How its files are named: `csv` or `parquet`.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Csv => "csv",
            #[cfg(feature = "parquet")]
            Self::Parquet => "parquet",
        }
    }
}

/// The type of a column of single values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// True or false.
    Boolean,
    /// A signed integer of 64 bits.
    Integer,
    /// A float of 64 bits.
    Double,
    /// UTF-8.
    Text,
    /// A time in UTC, to the microsecond: ISO 8601 in CSV, and a timestamp in Parquet.
    Time,
}

/// One value of a row.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cell<'a> {
    /// No value, in a column of any kind.
    Null,
    /// For [`Kind::Boolean`].
    Boolean(bool),
    /// For [`Kind::Integer`].
    Integer(i64),
    /// For [`Kind::Double`].
    Double(f64),
    /// For [`Kind::Text`].
    Text(&'a str),
    /// For [`Kind::Time`]: the time since 1970.
    Time(Duration),
}

impl Cell<'_> {
    /// Whether it is a time past the year 9999, which a damaged capture can have and few readers can take.
    #[inline]
    pub(super) fn is_out_of_range(self) -> bool {
        const YEAR_10000: u64 = 253_402_300_800;
        matches!(self, Self::Time(time) if time.as_secs() >= YEAR_10000)
    }
}
