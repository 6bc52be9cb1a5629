//! CAT023: status reports of CNS/ATM ground stations and their services.

pub mod v1_3;
