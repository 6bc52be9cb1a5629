//! CAT019: status messages of multilateration systems.

pub mod v1_3;
