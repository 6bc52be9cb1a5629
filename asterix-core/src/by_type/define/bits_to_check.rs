//! Works out where validation has to look in an item.

use crate::layout::bits_to_check::BitsToCheck;
use crate::layout::structure::Fixed;
use crate::layout::{Element, ElementKind, Field, Group, Layout, Notation};

/// What to check of `fields` in an item of `bits`.
#[inline]
pub(super) const fn of_group(mut fields: &[Field], bits: u32) -> BitsToCheck {
    let mut to_check = BitsToCheck { spare: span(0, bits), fields: 0, is_complete: fields.len() <= 64 };
    let (mut flag, mut end) = (1, 0);
    while let [field, rest @ ..] = fields {
        to_check.is_complete &= field.position <= 64 || field.position == end;
        end = field.position.saturating_add(if let Some(bits) = field.layout.bits() { bits } else { 0 });
        to_check.spare &= !span(field.position, end);
        if let Some(status) = field.status() {
            to_check.spare &= !span(status, status + 1);
        }
        if field.status != 0 || has_rule(field.layout) {
            to_check.fields |= flag;
        }
        (flag, fields) = (flag << 1, rest);
    }
    to_check.is_complete &= bits <= 64 || bits == end;
    to_check
}

/// What to check in the first eight octets of an extended item, whose parts have these `ends`.
#[inline]
pub(super) const fn of_extended(fields: &[Field], mut ends: &[u32], last_has_fx: bool) -> BitsToCheck {
    let mut to_check = of_group(fields, 64);
    while let [end @ 1..=8, later @ ..] = ends {
        if last_has_fx || !later.is_empty() {
            to_check.spare &= !span(*end * 8 - 1, *end * 8);
        }
        ends = later;
    }
    to_check
}

/// The bits `from..to` of a word, counted from its top.
#[inline]
const fn span(from: u32, to: u32) -> u64 {
    u64::MAX.unbounded_shr(from) & !u64::MAX.unbounded_shr(to)
}

/// Whether any bits of a fixed layout can give a finding.
#[inline]
const fn has_rule(layout: &Layout) -> bool {
    match layout.fixed() {
        Some(Fixed::Element(table @ Element { kind: ElementKind::Table, .. })) => !allows_every_code(table),
        Some(Fixed::Element(Element { notation: Notation::Decimal | Notation::SignMagnitude, .. })) => true,
        Some(Fixed::Element(element)) => {
            element.range.is_some() || matches!(element.kind, ElementKind::Icao | ElementKind::Ascii)
        }
        Some(Fixed::Group(Group { to_check, .. })) => to_check.spare | to_check.fields != 0 || !to_check.is_complete,
        Some(Fixed::Array(array)) => has_rule(array.element),
        Some(Fixed::Tagged(_)) | None => true,
    }
}

#[inline]
const fn allows_every_code(table: &Element) -> bool {
    let mut codes = table.codes;
    if codes.len() as u64 != 1u64.unbounded_shl(table.bits) {
        return false;
    }
    while let [code, rest @ ..] = codes
        && code.severity.is_none()
    {
        codes = rest;
    }
    codes.is_empty()
}
