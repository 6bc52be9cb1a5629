//! What runs at compile time: the const functions that build a type's layout and check its definition.

pub mod check;
pub mod form;
pub mod message;
pub mod parts;
pub mod rules;

/// `==` for strings, in const code.
pub(crate) const fn same(a: &str, b: &str) -> bool {
    let (a, b) = (a.as_bytes(), b.as_bytes());
    let mut index = 0;
    while index < a.len() && index < b.len() && a[index] == b[index] {
        index += 1;
    }
    index == a.len() && index == b.len()
}
