//! CAT020: multilateration target reports.

mod convert;
pub mod v1_10;
pub mod v1_11;
pub mod v1_9;
