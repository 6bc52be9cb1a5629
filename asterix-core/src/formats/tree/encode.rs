//! Encodes a parsed value by a layout.

use alloc::vec::Vec;

use super::error::{JsonError, Quoted};
use super::node::{Data, Members, Node};
use crate::by_layout::fault::{Chain, Refusal};
use crate::by_layout::measure::fits_exactly;
use crate::by_layout::path::{Root, Step};
use crate::by_layout::view::{RAW, UNKNOWN};
use crate::layout::bits::mask;
use crate::layout::chain::is_chain;
use crate::layout::{Chunks, Compound, Element, ElementKind, Extended, Field, Layout, List, Profiles, Tagged};

type Outcome<T = ()> = Result<T, JsonError>;

/// Appends the octets of `node`.
pub(crate) fn encode(root: Root, layout: &Layout, node: Node<'_>, out: &mut Vec<u8>) -> Outcome {
    put_value(layout, node, out).map_err(|error| error.rooted(root))
}

#[cold]
fn refuse(refusal: Refusal, layout: &Layout) -> JsonError {
    JsonError::new(format_args!("{}", refusal.describe(layout).1))
}

/// Appends `octets` zeros, and gives the bit at which they start.
#[inline]
fn grow(octets: usize, out: &mut Vec<u8>) -> usize {
    let start = out.len();
    if octets <= 16 {
        out.extend_from_slice(&[0; 16]);
        out.truncate(start + octets);
    } else {
        out.resize(start + octets, 0);
    }
    start * 8
}

fn put_value(layout: &Layout, node: Node<'_>, out: &mut Vec<u8>) -> Outcome {
    let start = out.len();
    match layout {
        Layout::Extended(extended) => put_extended(extended, node, out),
        Layout::List(list) => put_list(list, node, out),
        Layout::Chunks(chunks) => put_chunks(*chunks, node, out),
        Layout::Compound(compound) => put_compound(compound, node, out),
        Layout::Profiles(profiles) => put_profile(profiles, node, out),
        Layout::Explicit(content) => {
            out.push(0);
            put_value(content, node, out)?;
            let len = out.len() - start;
            out[start] = len.try_into().map_err(|_| refuse(Refusal::ContentLength(len - 1), layout))?;
            Ok(())
        }
        Layout::Octets(Some(known)) => put_content(known, node, out),
        Layout::Octets(None) => put_hex(node, out),
        Layout::Foreign(_) => {
            put_hex(node, out)?;
            if fits_exactly(layout, &out[start..]) {
                Ok(())
            } else {
                Err(JsonError::expected("the octets of exactly one value", node))
            }
        }
        fixed => {
            let bit = grow(fixed.bits().unwrap_or(0).div_ceil(8) as usize, out);
            put_fixed(fixed, node, bit, out)
        }
    }
}

/// Encodes explicit content: a value of the `known` layout, or octets that stand in for one.
fn put_content(known: &Layout, node: Node<'_>, out: &mut Vec<u8>) -> Outcome {
    let is_string = matches!(known, Layout::Element(_) | Layout::Chunks(_));
    match (node.as_text(), node.get(RAW.name)) {
        (Some(text), _) if !is_value_of(known, text) => put_hex(node, out),
        (_, Some(raw)) if is_string && node.members().count() == 1 => {
            put_hex(raw, out).map_err(|error| error.within(Step::Name(RAW.name)))
        }
        _ => put_value(known, node, out),
    }
}

/// Whether a string is a value of `layout`, as opposed to hex in its place.
fn is_value_of(layout: &Layout, text: &str) -> bool {
    match layout {
        Layout::Element(Element {
            kind: kind @ (ElementKind::Icao | ElementKind::Ascii | ElementKind::Octal | ElementKind::Hex),
            bits,
            ..
        }) => kind.parse(text, bits.div_ceil(kind.character_bits()) as usize, |_, _| {}).is_some(),
        other => matches!(other, Layout::Chunks(_)),
    }
}

fn put_chunks(chunks: Chunks, node: Node<'_>, out: &mut Vec<u8>) -> Outcome {
    let (start, refuse) = (out.len(), |refusal| refuse(refusal, &Layout::Chunks(chunks)));
    out.push(0);
    if chunks.is_text {
        for character in node.as_text().ok_or_else(|| JsonError::expected("a string", node))?.chars() {
            out.push(character.try_into().map_err(|_| refuse(Refusal::Character(character)))?);
        }
    } else {
        put_hex(node, out)?;
    }
    out[start] = Refusal::count_chunks(out.len() - start - 1, chunks.octets).map_err(refuse)?;
    Ok(())
}

pub(super) fn put_hex(node: Node<'_>, out: &mut Vec<u8>) -> Outcome {
    let pushed = node.as_text().and_then(|text| push_hex_pairs(text.as_bytes(), out));
    pushed.ok_or_else(|| JsonError::expected("hex digits in pairs", node))
}

/// Appends the octets that `digits` spell, or gives `None` if they are not hex digits in pairs.
#[inline]
pub(crate) fn push_hex_pairs(digits: &[u8], out: &mut Vec<u8>) -> Option<()> {
    let (pairs, []) = digits.as_chunks() else { return None };
    // The loop has no branch, so that it is done in vectors.
    let mut is_hex = true;
    let mut digit = |octet: u8| {
        let (number, letter) = (octet.wrapping_sub(b'0'), (octet | 0x20).wrapping_sub(b'a'));
        is_hex &= (number < 10) | (letter < 6);
        if number < 10 { number } else { letter.wrapping_add(10) }
    };
    out.extend(pairs.iter().map(|&[high, low]| digit(high) << 4 | digit(low)));
    is_hex.then_some(())
}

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
fn put_fixed(layout: &Layout, node: Node<'_>, bit: usize, out: &mut [u8]) -> Outcome {
    match layout {
        Layout::Element(element) => put_element(element, node, bit, out),
        Layout::Tagged(tagged) => put_tagged(tagged, node, bit, out),
        group => put_fields(group.fields(), None, node, bit, out),
    }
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
        return Err(refuse(Refusal::Value(value), &Layout::Element(*element)));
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
fn require_object(node: Node<'_>) -> Outcome {
    if matches!(node.data(), Data::Object(_)) { Ok(()) } else { Err(JsonError::expected("an object", node)) }
}

/// Encodes `fields` from an object that has no other key but that of `extra`.
fn put_fields(fields: &[Field], extra: Option<&Field>, object: Node<'_>, bit: usize, out: &mut [u8]) -> Outcome {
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
fn blame_keys(fields: &[Field], extra: Option<&Field>, object: Node<'_>) -> JsonError {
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

/// The index of the field that `member` names, looking from `hint` first.
#[inline]
fn find_field(fields: &[Field], hint: usize, member: Node<'_>) -> Option<usize> {
    (hint..fields.len()).chain(0..hint).find(|&index| member.has_key(fields[index].name))
}

fn put_extended(extended: &Extended, object: Node<'_>, out: &mut Vec<u8>) -> Outcome {
    require_object(object)?;
    let (mut last, mut unknown) = (0, None);
    for (hint, member) in object.members().enumerate() {
        match find_field(extended.fields, hint.min(extended.fields.len()), member) {
            Some(index) => last = last.max(index),
            None if extended.open && member.has_key(UNKNOWN.name) => {
                (last, unknown) = (extended.fields.len() - 1, Some(member))
            }
            None => return Err(blame_keys(extended.fields, extended.open.then_some(&UNKNOWN), object)),
        }
    }
    let parts = extended.ends.partition_point(|&end| end * 8 <= extended.fields[last].position) + 1;
    let len = extended.ends[parts - 1];
    let fields = &extended.fields[..extended.fields.partition_point(|field| field.position < len * 8)];
    let bit = grow(len as usize, out);
    put_fields(fields, unknown.and(Some(&UNKNOWN)), object, bit, out)?;
    for &end in &extended.ends[..parts - usize::from(unknown.is_none())] {
        out[bit / 8 + end as usize - 1] |= 1;
    }
    let Some(unknown) = unknown else { return Ok(()) };
    let start = out.len();
    let chained = put_hex(unknown, out).and_then(|()| {
        let is_whole = is_chain(&out[start..], extended.unknown_octets as usize);
        is_whole.then_some(()).ok_or_else(|| JsonError::expected(Chain(extended.unknown_octets), unknown))
    });
    chained.map_err(|error| error.within(Step::Name(UNKNOWN.name)))
}

fn put_list(list: &List, array: Node<'_>, out: &mut Vec<u8>) -> Outcome {
    let Data::Array(_) = array.data() else { return Err(JsonError::expected("an array", array)) };
    let count = array.members().count();
    if !list.chained {
        out.push(count.try_into().map_err(|_| refuse(Refusal::Repetitions(count), list.element))?);
    } else if count == 0 {
        return Err(refuse(Refusal::EmptyChain, list.element));
    }
    for (index, member) in array.members().enumerate() {
        put_value(list.element, member, out).map_err(|error| error.within(Step::Index(index)))?;
        if let Some(last) = out.last_mut() {
            *last |= u8::from(list.chained && index + 1 < count);
        }
    }
    Ok(())
}

fn put_compound(compound: &Compound, object: Node<'_>, out: &mut Vec<u8>) -> Outcome {
    require_object(object)?;
    let Compound { fields, presence, .. } = *compound;
    // For each field that is present, where its member starts in the object.
    let mut starts = [0u32; 64];
    let (mut word, mut present, mut hint, mut next) = (0, 0u64, 0, 1);
    for member in object.members() {
        let index = find_field(fields, hint, member)
            .filter(|index| present >> index & 1 == 0)
            .ok_or_else(|| blame_keys(fields, None, object))?;
        (word, present, hint) = (word | presence.bit(fields[index].position), present | 1 << index, index + 1);
        starts[index] = next;
        next += member.nodes.len() as u32;
    }
    let (word, len) = presence.on_the_wire(word);
    out.extend_from_slice(&word.to_be_bytes()[..len]);
    while present != 0 {
        let index = present.trailing_zeros() as usize;
        present &= present - 1;
        for member in Members(Node { nodes: &object.nodes[starts[index] as usize..], ..object }).take(1) {
            put_value(fields[index].layout, member, out)
                .map_err(|error| error.within(Step::Name(fields[index].name)))?;
        }
    }
    Ok(())
}

fn put_profile(profiles: &Profiles, items: Node<'_>, out: &mut Vec<u8>) -> Outcome {
    let code = profiles.select.split('/').try_fold(items, Node::get).and_then(Node::as_integer);
    let case = code.and_then(|code| profiles.case_for(code.try_into().ok()?)).unwrap_or(&profiles.cases[0]);
    let start = out.len();
    put_value(case.layout, items, out)?;
    match profiles.choose(&mut out.as_slice(), start) {
        Ok(_) => Ok(()),
        Err(stop) => Err(JsonError::new(format_args!("{}", stop.kind))),
    }
}
