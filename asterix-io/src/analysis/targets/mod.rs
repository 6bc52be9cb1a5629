//! From records to targets, and from those to tracks.

// Places and the row that holds them.
pub(crate) mod geodesy;
pub(crate) mod notice;
pub(crate) mod target;

// From a record to a row.
mod extractor;
mod held;
mod iterator;
mod locator;
mod plan;
mod site_lookahead;
mod source_state;
mod undeclared;

// From rows to tracks.
pub(crate) mod tracker;

pub use geodesy::{Local, Position, Site};
pub use iterator::Targets;
pub use locator::Locator;
pub use notice::TargetNotice;
pub use target::Target;
pub use tracker::Tracker;
