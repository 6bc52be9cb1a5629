//! Conditions on the fields of a record.
//!
//! `condition` reads the text. For each edition, `operand` reads the values as its field holds them, and `test` compares
//! that field with them. `filter` does so for every record, and `notes` says where a result may not be what was meant.

pub(crate) mod condition;
pub(crate) mod filter;
mod meaning;
mod notes;
mod operand;
mod pattern;
mod test;
#[cfg(test)]
mod tests;
