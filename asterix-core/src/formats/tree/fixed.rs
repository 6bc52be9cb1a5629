//! Encodes parsed values of a fixed width, into octets that are zero.

use alloc::vec::Vec;

use super::error::{JsonError, Outcome, Quoted};
use super::node::{Data, Members, Node};
use crate::by_layout::fault::Refusal;
use crate::by_layout::path::Step;
use crate::layout::bits::mask;
use crate::layout::element::Coding;
use crate::layout::structure::Fixed;
use crate::layout::{Array, Element, ElementKind, Field, Layout, Notation, Tagged};

/// Sets the `width` bits from `bit`, which are zero, to `value`.
#[inline]
fn deposit(value: u64, bit: usize, width: u32, out: &mut [u8]) {
    let end = bit + width as usize;
    let mut rest = u128::from(value) << (end.next_multiple_of(8) - end);
    for octet in out[bit / 8..end.div_ceil(8)].iter_mut().rev() {
        *octet |= rest as u8;
        rest >>= 8;
    }
}

#[inline]
pub(super) fn put_fixed(layout: &Layout, node: Node<'_>, bit: usize, out: &mut [u8]) -> Outcome {
    match layout.fixed() {
        Some(Fixed::Element(element)) if element.coding == Coding::Other => put_coded(element, node, bit, out),
        Some(Fixed::Element(element)) => put_element(element, node, bit, out),
        Some(Fixed::Group(group)) => put_fields(group.fields, None, node, bit, out),
        Some(Fixed::Tagged(tagged)) => put_tagged(tagged, node, bit, out),
        Some(Fixed::Array(array)) => put_array(array, node, bit, out),
        None => Ok(()),
    }
}

fn put_array(array: &Array, node: Node<'_>, bit: usize, out: &mut [u8]) -> Outcome {
    let (members, len) = (require_array(node)?, array.len);
    let found = members.clone().count();
    if found != len as usize {
        return Err(JsonError::new(format_args!("expected an array of {len}, found one of {found}")));
    }
    array.starts(bit).zip(members).enumerate().try_for_each(|(index, (bit, member))| {
        put_fixed(array.element, member, bit, out).map_err(|error| error.within(Step::Index(index)))
    })
}

/// Encodes an element that is not plain binary.
#[cold]
fn put_coded(element: &Element, node: Node<'_>, bit: usize, out: &mut [u8]) -> Outcome {
    let refuse = |value| JsonError::refused(Refusal::Value(value), &Layout::Element(*element));
    let unexpected = || match (element.notation, element.kind) {
        (Notation::Float, _) => JsonError::expected("a number, or \"NaN\", \"Infinity\" or \"-Infinity\"", node),
        (_, ElementKind::Hex) => JsonError::expected(format_args!("a string of {} hex digits", element.bits / 4), node),
        (_, ElementKind::Quantity) => JsonError::expected("a number", node),
        _ => JsonError::expected("a whole number", node),
    };
    let of_quantity = |value: f64| element.bits_of_quantity(value).ok_or_else(|| refuse(value));
    let raw = match (element.kind, node.data()) {
        (_, Data::Text(span)) => element.bits_of_text(node.resolve(span)).ok_or_else(unexpected)?,
        (ElementKind::Quantity, Data::Integer(value)) => of_quantity(value as f64)?,
        (ElementKind::Quantity, Data::Float(value)) => of_quantity(value)?,
        (ElementKind::Quantity | ElementKind::Hex, _) => return Err(unexpected()),
        _ => {
            let value = node.as_integer().ok_or_else(unexpected)?;
            element.bits_of_steps(value).ok_or_else(|| refuse(value as f64))?
        }
    };
    deposit(raw, bit, element.bits, out);
    Ok(())
}

fn put_tagged(tagged: &Tagged, node: Node<'_>, bit: usize, out: &mut [u8]) -> Outcome {
    let first = &tagged.cases[0];
    let tag = node.get(first.layout.fields()[0].name).and_then(Node::as_integer);
    // With no good tag, the first case finds what is wrong with it.
    let case = tagged.cases.iter().find(|case| tag == Some(case.position.into())).unwrap_or(first);
    put_fields(case.layout.fields(), None, node, bit, out)
}

#[inline]
fn put_element(element: &Element, node: Node<'_>, bit: usize, out: &mut [u8]) -> Outcome {
    let (steps, value) = match (element.kind, node.data()) {
        (ElementKind::Quantity, Data::Integer(value)) => (element.nearest_steps(value as f64), value as f64),
        (ElementKind::Quantity, Data::Float(value)) => (element.nearest_steps(value), value),
        (ElementKind::Quantity, _) => return Err(JsonError::expected("a number", node)),
        (ElementKind::Flag | ElementKind::Integer | ElementKind::Table, _) => {
            let value = node.as_integer().ok_or_else(|| JsonError::expected("a whole number", node))?;
            (value, value as f64)
        }
        _ => return put_text(element, node, bit, out),
    };
    let (least, greatest) = element.wrap.limits(element.bits, element.signed);
    if !(least..=greatest).contains(&steps) {
        return Err(JsonError::refused(Refusal::Value(value), &Layout::Element(*element)));
    }
    deposit(steps as u64 & mask(element.bits), bit, element.bits, out);
    Ok(())
}

fn put_text(element: &Element, node: Node<'_>, bit: usize, out: &mut [u8]) -> Outcome {
    let size = element.kind.character_bits() as usize;
    let count = (element.bits as usize).div_ceil(size);
    // The first digit is short where the width is not a whole number of digits.
    let missing = count * size - element.bits as usize;
    let mut fits = true;
    let parsed = node.as_text().and_then(|text| {
        element.kind.parse(text, count, |index, code| {
            let (from, to) = ((index * size).saturating_sub(missing), (index + 1) * size - missing);
            fits &= u32::from(code) >> (to - from) == 0;
            deposit(code.into(), bit + from, (to - from) as u32, out);
        })
    });
    let (bound, what) = match element.kind {
        _ if parsed.is_some() && fits => return Ok(()),
        _ if parsed.is_some() => {
            return Err(JsonError::new(format_args!("{node} does not fit; the field holds {} bits", element.bits)));
        }
        ElementKind::Icao => ("at most ", "capital letters, digits, spaces or ASCII signs up to `_`"),
        ElementKind::Ascii => ("at most ", "Latin-1 characters"),
        ElementKind::Octal => ("", "octal digits"),
        _ => ("", "hex digits"),
    };
    Err(JsonError::expected(format_args!("a string of {bound}{count} {what}"), node))
}

#[inline]
pub(super) fn require_object(node: Node<'_>) -> Outcome {
    if matches!(node.data(), Data::Object(_)) { Ok(()) } else { Err(JsonError::expected("an object", node)) }
}

#[inline]
pub(super) fn require_array(node: Node<'_>) -> Outcome<Members<'_>> {
    if matches!(node.data(), Data::Array(_)) { Ok(node.members()) } else { Err(JsonError::expected("an array", node)) }
}

/// Encodes `fields` from an object that has no other key but that of `extra`.
pub(super) fn put_fields(
    fields: &[Field],
    extra: Option<&Field>,
    object: Node<'_>,
    bit: usize,
    out: &mut [u8],
) -> Outcome {
    require_object(object)?;
    let (mut members, mut absent) = (object.members(), 0);
    for field in fields {
        // Keys mostly come in wire order, which spares the search.
        let member = members.next().filter(|member| member.has_key(field.name)).or_else(|| object.get(field.name));
        let Some(member) = member else {
            if is_needed(field, fields, object) {
                return Err(blame_keys(fields, extra, object));
            }
            absent += 1;
            continue;
        };
        if let Some(status) = field.status() {
            deposit(1, bit + status as usize, 1, out);
        }
        put_fixed(field.layout, member, bit + field.position as usize, out)
            .map_err(|error| error.within(Step::Name(field.name)))?;
    }
    // Every field is accounted for, so one member too many is an unknown or repeated key.
    let extras = usize::from(extra.is_some());
    match if absent == 0 { members.nth(extras) } else { object.members().nth(fields.len() - absent + extras) } {
        Some(_) => Err(blame_keys(fields, extra, object)),
        None => Ok(()),
    }
}

/// Whether `object` must have `field`: it has no status bit, or shares that with a field that is given.
fn is_needed(field: &Field, fields: &[Field], object: Node<'_>) -> bool {
    field.status().is_none()
        || fields.iter().any(|other| other.status() == field.status() && object.get(other.name).is_some())
}

/// Says which key of `object` is unknown or repeated, or else which field is missing.
#[cold]
pub(super) fn blame_keys(fields: &[Field], extra: Option<&Field>, object: Node<'_>) -> JsonError {
    let all = || fields.iter().chain(extra);
    if let Some(stray) = object.members().find(|member| !all().any(|field| member.has_key(field.name))) {
        let known: Vec<_> = all().map(|field| field.name).collect();
        return JsonError::new(format_args!(
            "unknown key {}; the known ones are {}",
            Quoted(stray.key()),
            known.join(", ")
        ));
    }
    let uses = |field: &Field| object.members().filter(|member| member.has_key(field.name)).count();
    let repeated = all().find(|field| uses(field) > 1).map(|field| (field, "is given twice"));
    let missing = || fields.iter().find(|field| uses(field) == 0 && is_needed(field, fields, object));
    match repeated.or_else(|| missing().map(|field| (field, "is missing"))) {
        Some((field, problem)) => JsonError::new(format_args!("{problem}")).within(Step::Name(field.name)),
        None => JsonError::expected("other keys", object),
    }
}
