//! What runs at compile time: the const functions that build a type's layout and check its definition.

mod bits_to_check;
pub mod check;
pub mod form;
pub mod lint;
pub mod lookup;
pub mod message;
pub mod parts;
pub mod target;
