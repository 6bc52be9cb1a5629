//! The reader by type: the code that derived types call, and in `define` the const code that builds and checks them.
//!
//! The codec builds no error. A read gives `None` and a write notes a fault; the layout then explains what happened.

mod base_rules;
pub mod bits;
pub mod builder;
pub mod codec;
pub mod define;
pub mod framing;
pub mod items;
pub mod pick;
pub mod profiles;
mod scalars;
pub mod sequence;
pub mod spare;
pub mod spec;
pub mod traits;
pub mod wire;
pub mod writer;
