//! What a table was given and does not hold.

use std::fmt;

use asterix_core::Edition;

use crate::shared::phrases::{counted, listed};

/// Something that a table was given and does not hold.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Omission {
    /// Records have no row, as the columns are those of another category.
    #[non_exhaustive]
    OtherCategories {
        /// The category of the columns.
        own: u8,
        /// Each other category, and how many records it had.
        records: Vec<(u8, u64)>,
    },
    /// Rows lack fields, as the columns are those of another edition.
    #[non_exhaustive]
    OtherEditions {
        /// The edition of the columns.
        own: Edition,
        /// How many rows.
        records: u64,
    },
    /// Rows lack unknown extents, or the content of an explicit item that does not fit its layout.
    #[non_exhaustive]
    Unnamed {
        /// The edition of the columns.
        own: Edition,
        /// How many rows.
        records: u64,
    },
    /// Rows have the first of several registers with one address, and lack the others, which differ.
    #[non_exhaustive]
    RepeatedRegisters {
        /// How many rows.
        records: u64,
    },
    /// Rows are made from doubtful registers, and the table has no column `doubtful_registers`.
    #[non_exhaustive]
    Doubts {
        /// How many rows.
        records: u64,
    },
    /// Values are left out, as the type of their column cannot hold them.
    #[non_exhaustive]
    OtherType {
        /// The name of the column.
        column: String,
        /// How many rows.
        records: u64,
    },
}

impl fmt::Display for Omission {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::OtherCategories { own, records } => {
                let all = counted(records.iter().map(|(_, count)| count).sum(), "record");
                let each: Vec<_> =
                    records.iter().map(|(category, count)| format!("{count} of CAT{category:03}")).collect();
                let each = listed(&each);
                write!(f, "the columns are those of CAT{own:03}, so {all} of other categories went unwritten ({each})")
            }
            Self::OtherEditions { own, records } => {
                let records = counted(*records, "record");
                write!(
                    f,
                    "the columns are those of {own}, so some fields of {records} in other editions went unwritten"
                )
            }
            Self::Unnamed { own, records } => {
                let records = counted(*records, "record");
                write!(f, "no column holds the octets that {own} does not define, which came in {records}")
            }
            Self::RepeatedRegisters { records } => {
                write!(
                    f,
                    "the columns hold only the first of a register that came twice, in {}",
                    counted(*records, "record")
                )
            }
            Self::Doubts { records } => {
                write!(f, "no column marks the doubtful registers of {}", counted(*records, "record"))
            }
            Self::OtherType { column, records } => {
                let records = counted(*records, "record");
                write!(f, "{column} is null in {records}, as the type of the column cannot hold their values")
            }
        }
    }
}
