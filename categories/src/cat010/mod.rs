//! CAT010: surface movement data from one sensor.

pub mod v1_1;
