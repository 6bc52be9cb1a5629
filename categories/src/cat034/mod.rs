//! CAT034: service messages of a single radar.

pub mod v1_29;
