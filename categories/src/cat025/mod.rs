//! CAT025: status reports of CNS/ATM ground systems.

mod rules;
pub mod v1_5;
pub mod v1_6;
