//! Gives the fields of a fixed or extended item their bit offsets.

use super::lookup::same;
use crate::layout::structure::Validity;
use crate::layout::{Element, Field, Layout};

/// A field as it was declared.
#[derive(Clone, Copy, Debug)]
pub struct Part {
    /// The field, whose position is the number of spare bits before it.
    field: Field,
    spare_after: u32,
    /// Whether an FX bit comes before it.
    is_extent: bool,
    /// Whether a status bit comes before it.
    has_status: bool,
    /// The mnemonic of the flag that says whether it is valid, and what that flag then is.
    valid_if: Option<(&'static str, bool)>,
}

impl Part {
    /// A field, whose position is the number of spare bits before it.
    #[inline]
    pub const fn new(field: Field, spare_after: u32) -> Self {
        Self { field, spare_after, is_extent: false, has_status: false, valid_if: None }
    }

    /// The same field, with `fx`.
    #[inline]
    pub const fn extent(self) -> Self {
        Self { is_extent: true, ..self }
    }

    /// The same field, with `status`.
    #[inline]
    pub const fn status(self) -> Self {
        Self { has_status: true, ..self }
    }

    /// The same field, with `valid_if` or `valid_unless`.
    #[inline]
    pub const fn valid_if(self, flag: &'static str, value: bool) -> Self {
        Self { valid_if: Some((flag, value)), ..self }
    }

    /// The fields of a group that may be absent take its place.
    #[inline]
    const fn is_flattened(&self) -> bool {
        (self.is_extent || self.has_status) && matches!(self.field.layout, Layout::Group(_))
    }

    /// The fields that take this part's place.
    #[inline]
    pub(crate) const fn fields(&self) -> &[Field] {
        if self.is_flattened() { self.field.layout.fields() } else { core::slice::from_ref(&self.field) }
    }

    /// The FX, spare and status bits before the value.
    #[inline]
    const fn lead(&self) -> u32 {
        self.is_extent as u32 + self.field.position + self.has_status as u32
    }

    /// All its bits.
    #[inline]
    const fn width(&self) -> u32 {
        let value = if let Some(bits) = self.field.layout.bits() { bits } else { 0 };
        self.lead() + value + self.spare_after
    }

    /// One of its fields, in an item of `parts` in which the value of this part starts at bit `start`.
    #[inline]
    const fn place(&self, mut field: Field, start: u32, parts: &[Part]) -> Field {
        field.position = if self.is_flattened() { start + field.position } else { start };
        if self.has_status {
            field.status = field.position - start + 1;
            #[cfg(feature = "json")]
            {
                field.key = crate::layout::key::Key::NONE;
            }
        }
        if let Some((name, value)) = self.valid_if
            && let Some((position, Element { inverted, .. })) = find_element(parts, name)
        {
            field.validity =
                Some(Validity { distance: position as i32 - field.position as i32, bit: value != *inverted });
        }
        field
    }
}

/// The element that has this mnemonic, with its offset.
#[inline]
const fn find_element(mut parts: &[Part], name: &str) -> Option<(u32, &'static Element)> {
    let mut offset = 0;
    while let [part, rest @ ..] = parts {
        if let (true, Layout::Element(element)) = (same(part.field.name, name), part.field.layout) {
            return Some((offset + part.lead(), element));
        }
        (offset, parts) = (offset + part.width(), rest);
    }
    None
}

/// How many fields the parts come to.
#[inline]
pub const fn count(parts: &[Part]) -> usize {
    let (mut index, mut total) = (0, 0);
    while index < parts.len() {
        total += parts[index].fields().len();
        index += 1;
    }
    total
}

/// The fields of the parts, each with its offset from the start of the item.
#[inline]
pub const fn place<const N: usize>(parts: &[Part]) -> [Field; N] {
    let mut placed = [Field::new("", "", 0, &Layout::Invalid); N];
    let (mut left, mut next, mut offset) = (parts, 0, 0);
    while let [part, later @ ..] = left {
        let mut fields = part.fields();
        while let [field, rest @ ..] = fields {
            placed[next] = part.place(*field, offset + part.lead(), parts);
            (next, fields) = (next + 1, rest);
        }
        (offset, left) = (offset + part.width(), later);
    }
    placed
}
