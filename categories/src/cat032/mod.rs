//! CAT032: miniplans, the extracts of flight plans that a tracker attaches to its tracks.

pub mod v1_2;
