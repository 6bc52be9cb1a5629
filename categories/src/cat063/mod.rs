//! CAT063: the status of sensors, as a tracker sees them.

pub mod v1_7;
