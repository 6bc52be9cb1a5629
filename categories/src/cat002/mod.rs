//! CAT002: service messages of a single radar, in the form that CAT034 replaced.

pub mod v1_2;
