//! The conditions of the warnings that need to know a field's type. The macro words them, and picks the token.
//!
//! Each is false for a definition that a check refuses.

use super::form::Form;
use super::lookup::same;
use crate::layout::selector::Selector;
use crate::layout::{Element, ElementKind, Extended, Field, Layout};

/// Whether the report type at `path` has too few bits for `code`.
#[inline]
pub const fn is_past_report_type(record: Form, path: &str, code: u32) -> bool {
    matches!(Selector::find(&record.layout, path), Some(selector) if code as u64 >> selector.bits != 0)
}

/// Whether the content of an explicit item starts with what looks like its own length octet.
#[inline]
pub const fn starts_with_length(content: Form) -> bool {
    let layout = if let Layout::Octets(Some(known)) = content.layout { known } else { &content.layout };
    let (Layout::Group(_) | Layout::Sequence(_), [first, ..]) = (layout, layout.fields()) else { return false };
    let is_octet = matches!(first.layout, Layout::Element(Element { kind: ElementKind::Integer, bits: 8, .. }));
    is_octet && first.position == 0 && (same(first.name, "LEN") || same(first.name, "LENGTH"))
}

/// Whether the last field of a group is one bit whose mnemonic starts with FX.
#[inline]
pub const fn ends_with_fx(group: Form) -> bool {
    let [.., last] = group.layout.fields() else { return false };
    matches!((last.name.as_bytes(), last.layout.bits()), ([b'F', b'X', ..], Some(1)))
}

/// Whether the parts of an extended item all have one length, of several octets.
#[inline]
pub const fn has_long_parts(item: Form) -> bool {
    let Layout::Extended(Extended { ends: ends @ [first @ (2..), ..], .. }) = item.layout else { return false };
    let mut index = 1;
    while index < ends.len() && ends[index] - ends[index - 1] == *first {
        index += 1;
    }
    index == ends.len()
}

/// Whether the items of the `first` UAP, by which the field at `path` is looked for, would lead astray in `uap`.
#[inline]
pub const fn hides_selector(first: Form, uap: Form, path: &str) -> bool {
    let Some(selector) = Selector::find(&uap.layout, path) else { return false };
    let (mut ours, mut theirs) = (uap.layout.fields(), first.layout.fields());
    while let ([our, our_rest @ ..], [their, their_rest @ ..]) = (ours, theirs) {
        if our.position != their.position || !same(our.name, their.name) {
            return false;
        }
        if our.position == selector.frn {
            // The selecting item only has to lie within the record.
            let is_within = matches!(their.layout.bits(), Some(bits) if bits <= leading_bits(our.layout));
            return !is_within && !ends_alike(our.layout, their.layout);
        }
        if !ends_alike(our.layout, their.layout) {
            return true;
        }
        (ours, theirs) = (our_rest, their_rest);
    }
    false
}

/// The bits that every value of a fixed or extended item has.
#[inline]
const fn leading_bits(layout: &Layout) -> u32 {
    match (layout, layout.bits()) {
        (Layout::Extended(Extended { ends: [first, ..], .. }), _) => *first * 8,
        (_, Some(bits)) => bits,
        _ => 0,
    }
}

/// Whether the two layouts give any octets the same length, as far as that can be told.
#[inline]
const fn ends_alike(a: &Layout, b: &Layout) -> bool {
    if let (Some(a), Some(b)) = (repeated_octets(a), repeated_octets(b)) {
        return a == b;
    }
    match (a, b) {
        (Layout::Invalid, _) | (_, Layout::Invalid) => true,
        (Layout::Explicit(_), Layout::Explicit(_)) | (Layout::Foreign(_), Layout::Foreign(_)) => true,
        (Layout::List(a), Layout::List(b)) if a.chained == b.chained => ends_alike(a.element, b.element),
        (Layout::Compound(a), Layout::Compound(b)) => {
            a.presence.octets == b.presence.octets && all_end_alike(a.fields, b.fields)
        }
        (Layout::Profiles(a), Layout::Profiles(b)) => all_end_alike(a.cases, b.cases),
        (Layout::Choice(a), Layout::Choice(b)) => all_end_alike(a.cases, b.cases),
        (Layout::Sequence(a), Layout::Sequence(b)) => {
            a.last_octets == b.last_octets && all_end_alike(a.fields, b.fields)
        }
        (Layout::Extended(_) | Layout::List(_), Layout::Extended(_) | Layout::List(_)) => chains_alike(a, b),
        _ => matches!((a.bits(), b.bits()), (Some(a), Some(b)) if a == b),
    }
}

#[inline]
const fn all_end_alike(mut a: &[Field], mut b: &[Field]) -> bool {
    while let ([one, a_rest @ ..], [other, b_rest @ ..]) = (a, b) {
        if one.position != other.position || !ends_alike(one.layout, other.layout) {
            return false;
        }
        (a, b) = (a_rest, b_rest);
    }
    a.is_empty() && b.is_empty()
}

/// The octets that each count of a REP octet stands for, if they are fixed.
#[inline]
const fn repeated_octets(layout: &Layout) -> Option<u32> {
    match layout {
        Layout::Chunks(chunks) => Some(chunks.octets),
        Layout::List(list) if !list.chained => match list.element.bits() {
            Some(bits) => Some(bits / 8),
            None => None,
        },
        _ => None,
    }
}

/// Whether both are FX chains with their FX bits in the same places.
#[inline]
const fn chains_alike(a: &Layout, b: &Layout) -> bool {
    let (mut index, parts) = (0, declared_parts(a) + declared_parts(b));
    while index <= parts {
        match (link(a, index), link(b, index)) {
            (Some(one), Some(other)) if one == other => index += 1,
            _ => return false,
        }
    }
    true
}

#[inline]
const fn declared_parts(layout: &Layout) -> usize {
    if let Layout::Extended(extended) = layout { extended.ends.len() } else { 1 }
}

/// The octets of the part at `index` of an FX chain, or 0 past its end.
#[inline]
const fn link(layout: &Layout, index: usize) -> Option<u32> {
    match layout {
        Layout::Extended(extended) if index >= extended.ends.len() => {
            Some(if extended.open { extended.unknown_octets } else { 0 })
        }
        Layout::Extended(Extended { ends, .. }) => Some(ends[index] - if index == 0 { 0 } else { ends[index - 1] }),
        Layout::List(list) if list.chained => match list.element.bits() {
            Some(bits) => Some(bits.div_ceil(8)),
            None => None,
        },
        _ => None,
    }
}
