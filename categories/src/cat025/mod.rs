//! CAT025: status reports of CNS/ATM ground systems.

mod convert;
pub mod v1_5;
pub mod v1_6;
