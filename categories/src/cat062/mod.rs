//! CAT062: system tracks, from a tracker that fuses several sensors.

pub mod v1_21;
