//! CAT007: directed interrogation, by which a client has a radar look at one target or area.

pub mod v1_12;
