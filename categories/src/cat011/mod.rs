//! CAT011: the tracks, flight plans, alerts and holdbars of an airport's A-SMGCS.

pub mod v1_3;
