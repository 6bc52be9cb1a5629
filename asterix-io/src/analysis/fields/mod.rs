//! Fields by name, and conditions on them.

pub(crate) mod field;
pub(crate) mod filter;
pub(crate) mod finder;
pub(crate) mod register_field;
