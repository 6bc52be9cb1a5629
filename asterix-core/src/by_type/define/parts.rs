//! Gives the fields of a fixed or extended item their bit offsets.

use super::form::field;
use crate::layout::{Field, Layout};

/// A field as it was declared.
#[derive(Clone, Copy, Debug)]
pub struct Part {
    /// The field, whose position is the number of spare bits before it.
    pub field: Field,
    /// Spare bits after it.
    pub spare_after: u32,
    /// Whether it is an extent: an FX bit comes before it, and the fields of a group take its place.
    pub extent: bool,
}

impl Part {
    /// The fields that take this part's place.
    pub(crate) const fn fields(&self) -> &[Field] {
        match self.field.layout {
            Layout::Group(group) if self.extent => group.fields,
            _ => core::slice::from_ref(&self.field),
        }
    }
}

/// How many fields the parts come to.
pub const fn count(parts: &[Part]) -> usize {
    let (mut index, mut total) = (0, 0);
    while index < parts.len() {
        total += parts[index].fields().len();
        index += 1;
    }
    total
}

/// The fields of the parts, each with its offset from the start of the item.
pub const fn place<const N: usize>(parts: &[Part]) -> [Field; N] {
    let mut placed = [field("", "", 0, &Layout::Invalid); N];
    let (mut index, mut next, mut offset) = (0, 0, 0);
    while index < parts.len() {
        let part = &parts[index];
        let flattened = part.extent && matches!(part.field.layout, Layout::Group(_));
        offset += part.extent as u32 + part.field.position;
        let mut fields = part.fields();
        while let [inner, rest @ ..] = fields {
            placed[next] = *inner;
            placed[next].position = offset + if flattened { inner.position } else { 0 };
            next += 1;
            fields = rest;
        }
        if let Some(bits) = part.field.layout.bits() {
            offset += bits;
        }
        offset += part.spare_after;
        index += 1;
    }
    placed
}
