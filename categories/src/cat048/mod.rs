//! CAT048: target reports of a single radar.

pub mod v1_32;
