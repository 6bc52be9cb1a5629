//! CAT017: the messages by which the Mode S radars of a cluster coordinate their surveillance.

pub mod v1_3;
