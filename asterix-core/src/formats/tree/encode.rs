//! Encodes a parsed value by a layout: the framing here, and what has a fixed width in `fixed`.

use alloc::vec::Vec;

use super::error::{JsonError, Outcome};
use super::fixed::{blame_keys, put_fields, put_fixed, require_array, require_object};
use super::hex::put_hex;
use super::node::{Members, Node};
use crate::by_layout::fault::{Chain, Refusal};
use crate::by_layout::measure::fits_exactly;
use crate::by_layout::path::{Root, Step};
use crate::by_layout::stop::DecodeErrorKind;
use crate::layout::chain::is_chain;
use crate::layout::element::Coding;
use crate::layout::path::is_spelling_of;
use crate::layout::structure::{RAW, UNKNOWN};
use crate::layout::{
    Choice, Chunks, Compound, Element, ElementKind, Extended, Field, Layout, List, Path, Profiles, Sequence,
};

/// Appends the octets of `node`.
pub(crate) fn encode(root: Root, layout: &Layout, node: Node<'_>, out: &mut Vec<u8>) -> Outcome {
    put_value(layout, node, out).map_err(|error| error.rooted(root))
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
        Layout::Sequence(sequence) => put_sequence(sequence, node, out),
        Layout::Choice(choice) => put_choice(choice, node, out),
        Layout::Rest(element) => put_rest(element, node, out),
        Layout::Characters => put_characters(node, out),
        Layout::Explicit(content) => {
            out.push(0);
            put_value(content, node, out)?;
            let len = out.len() - start;
            out[start] = len.try_into().map_err(|_| JsonError::refused(Refusal::ContentLength(len - 1), layout))?;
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
        Layout::Element(_) | Layout::Group(_) | Layout::Tagged(_) | Layout::Array(_) | Layout::Invalid => {
            let bit = grow(layout.bits().unwrap_or(0).div_ceil(8) as usize, out);
            put_fixed(layout, node, bit, out)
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
        Layout::Element(element) if element.coding == Coding::Other => element.bits_of_text(text).is_some(),
        Layout::Element(Element {
            kind: kind @ (ElementKind::Icao | ElementKind::Ascii | ElementKind::Octal | ElementKind::Hex),
            bits,
            ..
        }) => kind.parse(text, bits.div_ceil(kind.character_bits()) as usize, |_, _| {}).is_some(),
        other => matches!(other, Layout::Chunks(_) | Layout::Characters),
    }
}

fn put_chunks(chunks: Chunks, node: Node<'_>, out: &mut Vec<u8>) -> Outcome {
    let (start, refuse) = (out.len(), |refusal| JsonError::refused(refusal, &Layout::Chunks(chunks)));
    out.push(0);
    if chunks.is_text {
        put_characters(node, out)?;
    } else {
        put_hex(node, out)?;
    }
    out[start] = Refusal::count_chunks(out.len() - start - 1, chunks.octets).map_err(refuse)?;
    Ok(())
}

fn put_characters(node: Node<'_>, out: &mut Vec<u8>) -> Outcome {
    for character in node.as_text().ok_or_else(|| JsonError::expected("a string", node))?.chars() {
        let refuse = |_| JsonError::refused(Refusal::Character(character), &Layout::Characters);
        out.push(character.try_into().map_err(refuse)?);
    }
    Ok(())
}

fn put_rest(element: &Layout, array: Node<'_>, out: &mut Vec<u8>) -> Outcome {
    let mut members = require_array(array)?.enumerate();
    members.try_for_each(|(index, member)| {
        put_value(element, member, out).map_err(|error| error.within(Step::Index(index)))
    })
}

fn put_sequence(sequence: &Sequence, object: Node<'_>, out: &mut Vec<u8>) -> Outcome {
    require_object(object)?;
    // If there are as many keys as parts, and every part has one, then none is unknown or repeated.
    let has_count = object.members().count() == sequence.fields.len();
    let member = |part: &Field| {
        object.get(part.name).filter(|_| has_count).ok_or_else(|| blame_keys(sequence.fields, None, object))
    };
    for run in sequence.runs() {
        let bit = grow(run.octets, out);
        for part in run.packed {
            put_fixed(part.layout, member(part)?, bit + part.position as usize, out)
                .map_err(|error| error.within(Step::Name(part.name)))?;
        }
        if let Some(part) = run.then {
            put_value(part.layout, member(part)?, out).map_err(|error| error.within(Step::Name(part.name)))?;
        }
    }
    Ok(())
}

fn put_choice(choice: &Choice, object: Node<'_>, out: &mut Vec<u8>) -> Outcome {
    require_object(object)?;
    let case =
        object.get(choice.code.name).ok_or_else(|| JsonError::new(format_args!("is missing"))).and_then(|node| {
            let code = node.as_integer().and_then(|code| code.try_into().ok());
            let code = code.ok_or_else(|| JsonError::expected("a code", node))?;
            choice
                .case_for(code)
                .ok_or_else(|| JsonError::new(format_args!("{}", DecodeErrorKind::UnknownCase { code })))
        });
    put_value(case.map_err(|error| error.within(Step::Name(choice.code.name)))?, object, out)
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
    let count = require_array(array)?.count();
    if !list.chained {
        out.push(count.try_into().map_err(|_| JsonError::refused(Refusal::Repetitions(count), list.element))?);
    } else if count == 0 {
        return Err(JsonError::refused(Refusal::EmptyChain, list.element));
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
    let selecting = Path::new(profiles.select).names().try_fold(items, |object, name| {
        object.get(name).or_else(|| object.members().find(|member| is_spelling_of(name, member.key())))
    });
    let code = selecting.and_then(Node::as_integer);
    let case = code.and_then(|code| profiles.case_for(code.try_into().ok()?)).unwrap_or(&profiles.cases[0]);
    let start = out.len();
    put_value(case.layout, items, out)?;
    match profiles.choose(&mut out.as_slice(), start) {
        Ok(_) => Ok(()),
        Err(stop) => Err(JsonError::new(format_args!("{}", stop.kind))),
    }
}
