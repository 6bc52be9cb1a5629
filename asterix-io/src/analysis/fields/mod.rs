//! Fields by name.

pub(crate) mod field;
pub(crate) mod finder;
pub(crate) mod register_field;
