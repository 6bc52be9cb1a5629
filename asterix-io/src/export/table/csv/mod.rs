//! Rows as CSV.
//!
//! Most cells of a row are empty and most others are numbers, so `sheet` spells a row in place: a general CSV writer
//! would spend more on the empty cells than all else costs. `records` fills it from records.

pub mod records;
pub mod sheet;
