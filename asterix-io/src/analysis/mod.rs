//! From events to fewer events, or to facts about them.
//!
//! | To | Use |
//! |---|---|
//! | Choose records by category, source, field or doubt | [`Selection`] |
//! | Set a field or drop an item in every record | [`Changes`] |
//! | Count what a recording holds, as `asterix inspect` does | [`Census`] |
//! | Check records and group the findings, as `asterix validate` does | [`Validation`] |
//!
//! Targets and tracks are in [`targets`](crate::targets).

mod census;
mod changes;
pub(crate) mod conditions;
pub(crate) mod days;
pub(crate) mod fields;
mod selection;
pub(crate) mod targets;
mod validation;

pub use census::{CategoryCensus, Census, Counts, TimeSpan};
pub use changes::{Change, Changes};
pub use selection::Selection;
pub use validation::{FindingGroup, Validation, ValidationTotals};

pub(crate) use validation::UndecodedFinding;
