//! CAT247: the editions that a sender uses.

pub mod v1_3;
