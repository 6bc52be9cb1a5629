//! CAT008: the weather picture of a single radar.

pub mod v1_3;
