//! Public modules that gather names from several layers. They hold no code.

#[cfg(feature = "map")]
pub mod map;
pub mod table;
pub mod targets;
pub mod udp;
