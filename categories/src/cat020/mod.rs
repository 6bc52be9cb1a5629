//! CAT020: multilateration target reports.

mod rules;
pub mod v1_9;
