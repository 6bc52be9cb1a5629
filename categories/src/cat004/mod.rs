//! CAT004: the alerts of safety nets.

pub mod v1_13;
