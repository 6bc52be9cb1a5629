//! What runs at compile time: the const functions that build a type's layout and check its definition.
//!
//! All are `#[inline]`, so that no build spends time on machine code for them, which nothing would call.

pub mod base;
mod bits_to_check;
pub mod check;
pub mod form;
pub mod lint;
pub mod lookup;
pub mod message;
pub mod notation;
pub mod parts;
pub mod sequence;
pub mod target;
pub mod variant;
pub mod variant_check;
