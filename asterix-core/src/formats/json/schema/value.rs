//! The schema of any layout.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::ops::RangeInclusive;

use serde_json::{Map, Value, json};

use super::element;
use crate::layout::path::field_meant;
use crate::layout::structure::{RAW, UNKNOWN};
use crate::layout::{Extended, Field, Layout, Path, Profiles, Tagged};

/// What a REP octet counts up to, and what a length octet leaves for its content.
const MAX_REP: usize = 255;
const MAX_CONTENT: usize = 254;

pub(super) fn of(layout: &Layout) -> Value {
    match layout {
        Layout::Element(element) => element::of(element),
        Layout::Group(_) | Layout::Sequence(_) => parts(&[layout.fields()], None),
        Layout::Extended(extended) => self::extended(extended),
        Layout::Compound(compound) => object(properties(compound.fields), &[]),
        Layout::Tagged(tagged) => self::tagged(tagged),
        Layout::Choice(choice) => any_of(choice.cases_with_codes().map(|(case, codes)| variant(case, codes))),
        Layout::Profiles(profiles) => self::profiles(profiles),
        Layout::Array(array) => list(array.element, array.len as usize, Some(array.len as usize)),
        Layout::List(chain) if chain.chained => list(chain.element, 1, None),
        Layout::List(counted) => list(counted.element, 0, Some(MAX_REP)),
        Layout::Rest(element) => list(element, 0, Some(MAX_CONTENT)),
        Layout::Chunks(chunks) if chunks.is_text => element::characters(chunks.octets, MAX_REP),
        Layout::Chunks(chunks) => element::octets(chunks.octets, Some(MAX_REP)),
        Layout::Characters => element::characters(1, MAX_CONTENT),
        Layout::Explicit(content) => of(content),
        Layout::Octets(None) => element::octets(1, Some(MAX_CONTENT)),
        Layout::Octets(Some(known)) => content(known),
        Layout::Foreign(_) | Layout::Invalid => element::octets(1, None),
    }
}

/// The same, with `doc` and the facts of a single value as its description.
fn of_field(layout: &Layout, doc: &str) -> Value {
    let facts = if let Layout::Element(element) = layout.content() { element::facts(element) } else { Vec::new() };
    let sentences: Vec<_> = [doc].into_iter().chain(facts.iter().map(String::as_str)).collect();
    described(of(layout), sentences.join(" ").trim())
}

pub(super) fn described(mut schema: Value, description: &str) -> Value {
    if !description.is_empty() {
        schema["description"] = description.into();
    }
    schema
}

fn any_of(schemas: impl Iterator<Item = Value>) -> Value {
    json!({"anyOf": schemas.collect::<Value>()})
}

/// An object that has no other keys than its `properties`.
pub(super) fn object(properties: Value, required: &[&str]) -> Value {
    let mut schema = json!({"type": "object", "properties": properties, "additionalProperties": false});
    if !required.is_empty() {
        schema["required"] = required.into();
    }
    schema
}

fn properties<'f>(fields: impl IntoIterator<Item = &'f Field>) -> Value {
    fields.into_iter().map(|field| (field.name, of_field(field.layout, field.doc))).collect()
}

fn list(element: &Layout, least: usize, most: Option<usize>) -> Value {
    let mut schema = json!({"type": "array", "items": of_field(element, ""), "minItems": least});
    if let Some(most) = most {
        schema["maxItems"] = most.into();
    }
    schema
}

/// A value of the `known` layout, or octets that do not fit it.
fn content(known: &Layout) -> Value {
    let raw = known.is_spelled_like_hex_of(0).then(|| object(properties([&RAW]), &[RAW.name]));
    any_of([of(known), of(RAW.layout)].into_iter().chain(raw))
}

fn extended(extended: &Extended) -> Value {
    let part_of = |field: &Field| extended.ends.partition_point(|&end| end * 8 <= field.position);
    let fields: Vec<_> = extended.fields.chunk_by(|one, next| part_of(one) == part_of(next)).collect();
    parts(&fields, extended.open.then_some(extended.unknown_octets))
}

/// One object for the fields of some parts, which may end in `unknown` extents of so many octets.
///
/// The first part is always there, and each later one needs that before it. A part has all its fields that have no status
/// bit, and the fields behind one status bit come together.
fn parts(parts: &[&[Field]], unknown: Option<u32>) -> Value {
    let names = |part: &[Field], status| -> Vec<_> {
        part.iter().filter(|field| field.status() == status).map(|field| field.name).collect()
    };
    let mut schema = object(properties(parts.iter().copied().flatten()), &names(parts[0], None));
    let mut needs = Map::new();
    for (index, part) in parts.iter().enumerate() {
        for field in *part {
            let mut others = if field.status().is_some() { names(part, field.status()) } else { Vec::new() };
            if index > 0 {
                // One field of the part before is enough, as that needs all the others.
                others.extend(names(part, None).into_iter().chain(names(parts[index - 1], None).first().copied()));
            }
            others.retain(|&other| other != field.name);
            needs.extend((!others.is_empty()).then(|| (field.name.to_string(), others.into())));
        }
    }
    if let (Some(octets), Some(last)) = (unknown, parts.last()) {
        schema["properties"][UNKNOWN.name] = described(element::unknown_extents(octets), UNKNOWN.doc);
        needs.insert(UNKNOWN.name.to_string(), names(last, None).into());
    }
    if !needs.is_empty() {
        schema["dependentRequired"] = needs.into();
    }
    schema
}

fn codes(ranges: &[RangeInclusive<u32>]) -> Value {
    let of_range = |range: &RangeInclusive<u32>| match (range.start(), range.end()) {
        (first, last) if first == last => json!({"const": first}),
        (first, last) => json!({"type": "integer", "minimum": first, "maximum": last}),
    };
    if let [only] = ranges { of_range(only) } else { any_of(ranges.iter().map(of_range)) }
}

/// A variant of an enum, whose first field has one of its codes.
fn variant(case: &Field, ranges: &[RangeInclusive<u32>]) -> Value {
    let mut schema = described(of(case.layout), case.doc);
    schema["title"] = case.name.into();
    schema["properties"][case.layout.fields()[0].name] = codes(ranges);
    schema
}

fn tagged(tagged: &Tagged) -> Value {
    let runs = tagged.cases.chunk_by(|one, next| one.name == next.name);
    any_of(runs.map(|run| variant(&run[0], &[run[0].position..=run[run.len() - 1].position])))
}

fn profiles(profiles: &Profiles) -> Value {
    let listed: Vec<_> = profiles.cases_with_codes().flat_map(|(_, codes)| codes).cloned().collect();
    let mut uaps = Vec::new();
    for (case, ranges) in profiles.cases_with_codes() {
        let code = if ranges.is_empty() { json!({"not": codes(&listed)}) } else { codes(ranges) };
        let selected = having(case.layout, Path::new(profiles.select), code);
        uaps.push(json!({"title": case.name, "allOf": [of(case.layout), selected]}));
    }
    // With no item that selects a UAP, a record can have only those before it.
    let first = profiles.cases[0].layout.fields();
    uaps.push(object(properties(first.iter().filter(|item| item.position < profiles.selector.frn)), &[]));
    any_of(uaps.into_iter())
}

/// A value of `layout` that has the field at `path`, which meets `schema`.
fn having(layout: &Layout, path: Path<'_>, schema: Value) -> Value {
    match path.split_first().and_then(|(name, rest)| Some((field_meant(layout.fields(), name)?, rest))) {
        Some((field, rest)) => {
            json!({"required": [field.name], "properties": {field.name: having(field.layout, rest, schema)}})
        }
        None => schema,
    }
}
