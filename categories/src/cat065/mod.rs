//! CAT065: the status of a tracker and its services.

pub mod v1_6;
