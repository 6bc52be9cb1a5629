//! CAT016: the configuration of an independent non-cooperative surveillance system, whose targets are in CAT015.

pub mod v1_0;
