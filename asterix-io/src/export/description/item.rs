//! Describes a layout: its structure, its bits and what they mean.

use std::fmt::{self, Write};
use std::ops::RangeInclusive;

use asterix_core::layout::{ClosedLayout, Element, ElementKind, Field, Layout, Notation, Sequence, Tagged};

use super::diagram;
use crate::shared::phrases::{code_label, counted, label};

/// The usual width of the column of names below a diagram, and that of the column of bits.
const NAME_WIDTH: usize = 12;
const BITS_WIDTH: usize = 9;

/// `1, 3, 5 to 8`.
pub fn spell_codes(codes: &[RangeInclusive<u32>]) -> String {
    let spell = |run: &RangeInclusive<u32>| match (run.start(), run.end()) {
        (first, last) if first == last => first.to_string(),
        (first, last) => format!("{first} to {last}"),
    };
    if codes.is_empty() { "any other code".into() } else { codes.iter().map(spell).collect::<Vec<_>>().join(", ") }
}

/// The width of a column with the gap after it: `usual`, unless a cell would then touch the next column.
pub fn column_width(usual: usize, cells: impl IntoIterator<Item = impl AsRef<str>>) -> usize {
    let longest = cells.into_iter().map(|cell| cell.as_ref().chars().count()).max().unwrap_or(0);
    if longest < usual { usual } else { longest + 2 }
}

/// The table of a UAP's items or a compound's subfields.
pub fn write_slots(heading: &str, fields: &[Field], out: &mut String) -> fmt::Result {
    let sizes: Vec<_> = fields.iter().map(|field| size(field.layout)).collect();
    let (names, octets) = (column_width(8, fields.iter().map(|field| field.name)), column_width(10, &sizes));
    writeln!(out, "\n{heading:lead$}{:octets$}Meaning", "Octets", lead = names + 5)?;
    for number in 1..=fields.last().map_or(0, |last| last.position) {
        match fields.iter().zip(&sizes).find(|(field, _)| field.position == number) {
            Some((field, size)) => {
                writeln!(out, "{number:3}  {:names$}{size:octets$}{}", field.name, label(field.doc))?
            }
            None => writeln!(out, "{number:3}  -")?,
        }
    }
    Ok(())
}

/// The length as UAP tables give it.
fn size(layout: &Layout) -> String {
    match layout.into() {
        ClosedLayout::Element(_) | ClosedLayout::Group(_) | ClosedLayout::Tagged(_) | ClosedLayout::Array(_) => {
            layout.bits().unwrap_or(0).div_ceil(8).to_string()
        }
        ClosedLayout::Extended(extended) => format!("{}+", extended.ends[0]),
        ClosedLayout::List(list) if list.chained => format!("{}+", size(list.element)),
        ClosedLayout::List(list) if list.element.bits().is_some() => format!("1+{}n", size(list.element)),
        ClosedLayout::Chunks(chunks) => format!("1+{}n", chunks.octets),
        ClosedLayout::Sequence(sequence) => {
            let mut runs = sequence.runs();
            let (octets, is_all) = runs.next().map_or((0, true), |first| (first.octets, first.then.is_none()));
            if is_all { octets.to_string() } else { format!("{}+", octets.max(1)) }
        }
        ClosedLayout::List(_)
        | ClosedLayout::Choice(_)
        | ClosedLayout::Rest(_)
        | ClosedLayout::Characters
        | ClosedLayout::Compound(_)
        | ClosedLayout::Profiles(_)
        | ClosedLayout::Explicit(_)
        | ClosedLayout::Octets(_) => "1+".into(),
    }
}

pub fn write_item(path: &str, doc: &str, layout: &'static Layout, out: &mut String) -> fmt::Result {
    writeln!(out, "\n{}", format!("{path}  {}", label(doc)).trim_end())?;
    write_layout(path, layout, false, out)
}

/// `chained` says that an FX bit follows, as in an FX-chained list.
pub fn write_layout(path: &str, layout: &'static Layout, chained: bool, out: &mut String) -> fmt::Result {
    match layout.into() {
        ClosedLayout::Element(element) => {
            diagram::write(&[("value", 0, element.bits)], &[element.bits + u32::from(chained)], chained, out)?;
            write_field("value", NAME_WIDTH, "", layout, None, out)
        }
        ClosedLayout::Group(group) => write_fields(group.fields, &[group.bits + u32::from(chained)], chained, out),
        ClosedLayout::Extended(extended) => {
            writeln!(out, "A first part, then {} chained by FX.", counted(extended.ends.len() as u64 - 1, "extent"))?;
            if extended.unknown_octets > 1 {
                writeln!(out, "Any further extents have {} octets each.", extended.unknown_octets)?;
            }
            write_fields(
                extended.fields,
                &extended.ends.iter().map(|end| end * 8).collect::<Vec<_>>(),
                extended.open,
                out,
            )
        }
        ClosedLayout::Tagged(tagged) => variants(tagged).iter().try_for_each(|(case, codes)| {
            writeln!(out, "\nWhere {} is {}: {}", case.layout.fields()[0].name, spell_codes(codes), case.doc)?;
            write_layout(path, case.layout, chained, out)
        }),
        ClosedLayout::Chunks(chunks) => {
            let (unit, form) = if chunks.is_text { ("Latin-1 characters", "") } else { ("octets", "hex ") };
            let chunk = if chunks.octets > 1 { format!("chunks of {} ", chunks.octets) } else { String::new() };
            writeln!(out, "A REP octet, then that many {chunk}{unit}, shown as one {form}string.")
        }
        ClosedLayout::List(list) => {
            writeln!(
                out,
                "{}",
                if list.chained {
                    "One or more of these, chained by FX:"
                } else {
                    "A REP octet, then that many of these:"
                }
            )?;
            write_layout(path, list.element, list.chained, out)
        }
        ClosedLayout::Compound(compound) => {
            let presence = compound.presence_octets().map_or_else(
                || "Presence octets chained by FX".into(),
                |octets| counted(octets.into(), "presence octet"),
            );
            writeln!(out, "{presence}, then the subfields that are present.")?;
            write_slots("Bit  Name", compound.fields, out)?;
            compound
                .fields
                .iter()
                .try_for_each(|field| write_item(&format!("{path}/{}", field.name), field.doc, field.layout, out))
        }
        ClosedLayout::Array(array) => {
            writeln!(out, "{} of these{}:", array.len, if chained { ", and then an FX bit" } else { "" })?;
            write_layout(path, array.element, false, out)
        }
        ClosedLayout::Sequence(sequence) => {
            writeln!(out, "These parts, one after another:")?;
            write_parts(path, sequence, out)
        }
        ClosedLayout::Choice(choice) => choice.cases_with_codes().try_for_each(|(case, codes)| {
            let meaning = if case.doc.is_empty() { case.name } else { case.doc };
            writeln!(out, "\nWhere {} is {}: {meaning}", choice.code.name, spell_codes(codes))?;
            write_layout(path, case.layout, false, out)
        }),
        ClosedLayout::Rest(element) => {
            writeln!(out, "As many of these as the length leaves room for:")?;
            write_layout(path, element, false, out)
        }
        ClosedLayout::Characters => writeln!(out, "As many Latin-1 characters as the length leaves room for."),
        ClosedLayout::Explicit(content) => {
            writeln!(out, "A length octet that counts itself, then:")?;
            write_layout(path, content, false, out)
        }
        ClosedLayout::Octets(Some(known)) => write_layout(path, known, false, out),
        ClosedLayout::Octets(None) => writeln!(out, "Octets with no layout here."),
        ClosedLayout::Profiles(profiles) => profiles.cases_with_codes().try_for_each(|(case, codes)| {
            writeln!(out, "\nWhere {} is {}: {}", profiles.select, spell_codes(codes), case.name)?;
            write_layout(path, case.layout, false, out)
        }),
    }
}

/// Draws each run of fixed parts, and describes each other part under its own path.
fn write_parts(path: &str, sequence: &Sequence, out: &mut String) -> fmt::Result {
    sequence.runs().try_for_each(|run| {
        if run.octets > 0 {
            write_fields(run.packed, &[run.octets as u32 * 8], false, out)?;
        }
        run.then.map_or(Ok(()), |part| write_item(&format!("{path}/{}", part.name), part.doc, part.layout, out))
    })
}

/// Each variant once, with the codes that select it.
fn variants(tagged: &Tagged) -> Vec<(&'static Field, Vec<RangeInclusive<u32>>)> {
    let mut variants: Vec<(&Field, Vec<_>)> = Vec::new();
    for run in tagged.cases.chunk_by(|a, b| a.name == b.name) {
        let codes = run[0].position..=run[run.len() - 1].position;
        match variants.iter_mut().find(|(case, _)| case.name == run[0].name) {
            Some((_, earlier)) => earlier.push(codes),
            None => variants.push((&run[0], vec![codes])),
        }
    }
    variants
}

/// A field that is no group, with its path and bit offset in the item.
struct Leaf {
    name: String,
    start: u32,
    field: &'static Field,
    /// When it is present or valid, unless it always is.
    condition: Option<String>,
}

fn write_fields(fields: &'static [Field], ends: &[u32], last_has_fx: bool, out: &mut String) -> fmt::Result {
    let leaves = leaves(fields, "", 0, None);
    let values = leaves.iter().map(|leaf| (leaf.name.as_str(), leaf.start, leaf.field.layout.bits().unwrap_or(0)));
    let spans: Vec<_> = values.chain(status_bits(fields, 0).into_iter().map(|bit| ("status", bit, 1))).collect();
    diagram::write(&spans, ends, last_has_fx, out)?;
    let width = column_width(NAME_WIDTH, leaves.iter().map(|leaf| &leaf.name));
    leaves.iter().try_for_each(|Leaf { name, field, condition, .. }| {
        write_field(name, width, field.doc, field.layout, condition.as_deref(), out)
    })?;
    // An enum or an array has more to tell than its line holds.
    for Leaf { name, field, .. } in leaves.iter().filter(|leaf| !matches!(leaf.field.layout, Layout::Element(_))) {
        write_item(name, field.doc, field.layout, out)?;
    }
    Ok(())
}

/// The values of a layout that is never sent, and so without its bits.
pub fn write_values(layout: &'static Layout, out: &mut String) -> fmt::Result {
    let leaves = leaves(layout.fields(), "", 0, None);
    let mut rows: Vec<_> = leaves.iter().map(|leaf| (leaf.name.as_str(), leaf.field.doc, leaf.field.layout)).collect();
    if rows.is_empty() {
        rows.push(("value", "", layout));
    }
    let element = |layout: &'static Layout| if let Layout::Element(element) = layout { Some(element) } else { None };
    let unit = |layout| element(layout).map_or("", |element| element.unit);
    let names = column_width(14, rows.iter().map(|(name, ..)| name));
    let units = column_width(7, rows.iter().map(|(.., layout)| unit(layout)));
    rows.iter().try_for_each(|&(name, doc, layout)| {
        writeln!(out, "{}", format!("  {name:names$}{:units$}{doc}", unit(layout)).trim_end())?;
        element(layout).map_or(Ok(()), |element| write_codes(element, 2 + names + units, out))
    })
}

/// The fields with those of nested groups in their place. `outer` is the condition of the group that they are in.
fn leaves(fields: &'static [Field], prefix: &str, start: u32, outer: Option<&str>) -> Vec<Leaf> {
    let expand = |field: &'static Field| {
        let (name, start) = (format!("{prefix}{}", field.name), start + field.position);
        let conditions = outer.map(str::to_owned).into_iter().chain(conditions(field, fields));
        let condition = conditions.reduce(|all, one| format!("{all}, {one}"));
        match field.layout {
            Layout::Group(group) => leaves(group.fields, &format!("{name}/"), start, condition.as_deref()),
            _ => vec![Leaf { name, start, field, condition }],
        }
    };
    fields.iter().flat_map(expand).collect()
}

fn conditions(field: &Field, siblings: &[Field]) -> impl Iterator<Item = String> + use<> {
    let validity = field.valid_if().and_then(|(position, bit)| {
        let flag = siblings.iter().find(|flag| flag.position == position)?;
        Some(format!("valid only if {} is {}", flag.name, u8::from(bit)))
    });
    field.status().map(|_| "present only if its status bit is 1".to_owned()).into_iter().chain(validity)
}

/// The offsets of the status bits among `fields` and their groups.
fn status_bits(fields: &[Field], start: u32) -> Vec<u32> {
    let own = fields.iter().filter_map(Field::status).map(|bit| start + bit);
    own.chain(fields.iter().flat_map(|field| status_bits(field.layout.fields(), start + field.position))).collect()
}

/// `width` is that of the column of names.
fn write_field(
    name: &str,
    width: usize,
    doc: &str,
    layout: &Layout,
    condition: Option<&str>,
    out: &mut String,
) -> fmt::Result {
    let (bits, indent) = (counted(layout.bits().unwrap_or(0).into(), "bit") + " ", 2 + width + BITS_WIDTH);
    writeln!(out, "{}", format!("  {name:width$}{bits:BITS_WIDTH$}{doc}").trim_end())?;
    condition.iter().try_for_each(|condition| writeln!(out, "{:indent$}{condition}", ""))?;
    let Layout::Element(element) = layout else { return Ok(()) };
    let facts = facts(element);
    if !facts.is_empty() {
        writeln!(out, "{:indent$}{}", "", facts.join(", "))?;
    }
    write_codes(element, indent, out)
}

fn write_codes(element: &Element, indent: usize, out: &mut String) -> fmt::Result {
    element.codes.iter().try_for_each(|code| writeln!(out, "{:indent$}{} = {}", "", code.value, code_label(code)))
}

fn facts(element: &Element) -> Vec<String> {
    let kind = match element.kind {
        ElementKind::Quantity if element.notation == Notation::Float => {
            Some(element.unit).filter(|unit| !unit.is_empty()).map(|unit| format!("in {unit}"))
        }
        ElementKind::Quantity => Some(format!("LSB {} {}", element.lsb, element.unit).trim_end().to_owned()),
        ElementKind::Flag => element.inverted.then(|| "true when the bit is 0".into()),
        ElementKind::Hex => Some("shown in hex".into()),
        ElementKind::Octal => Some("octal digits".into()),
        ElementKind::Icao => Some("ICAO characters of 6 bits".into()),
        ElementKind::Ascii => Some("ASCII characters".into()),
        ElementKind::Integer | ElementKind::Table => None,
        newer => Some(format!("{newer:?}")),
    };
    let notation = match element.notation {
        Notation::Binary => element.signed.then(|| "two's complement".into()),
        Notation::SignMagnitude => Some("a sign bit, then the magnitude".into()),
        Notation::Decimal => Some("decimal digits of 4 bits".into()),
        Notation::Float => Some("IEEE 754 float".into()),
        newer => Some(format!("{newer:?}")),
    };
    let offset = (element.offset() != 0.0).then(|| format!("offset {}", element.offset()));
    [
        kind,
        offset,
        notation,
        element.little_endian.then(|| "low octet first".into()),
        element.range.map(|range| format!("range {range}")),
    ]
    .into_iter()
    .flatten()
    .collect()
}

#[cfg(test)]
mod tests {
    use asterix_core::prelude::*;

    use super::write_layout;

    #[derive(Asterix)]
    #[asterix(extended)]
    struct Weather {
        #[asterix(inverted)]
        wd: bool,
        #[asterix(status, bits = 2, lsb = 10, offset = 990)]
        qnh: Option<Hectopascals>,
        #[asterix(bits = 3, valid_if = "WD")]
        dir: u8,
        #[asterix(fx, chunk = 2)]
        unknown: Extents,
    }

    #[derive(Asterix)]
    #[asterix(bits = 3, select = "KIND")]
    enum Kind {
        /// Known.
        #[asterix(case = [0..=2, 5])]
        Known {
            #[asterix(bits = 3)]
            kind: u8,
        },
        /// The rest.
        #[asterix(other)]
        Rest {
            #[asterix(bits = 3)]
            kind: u8,
        },
    }

    #[derive(Asterix)]
    struct Cells(#[asterix(rep, chunk = 64)] Bytes);

    #[track_caller]
    fn assert_says<T: Asterix>(parts: &[&str]) {
        let mut text = String::new();
        write_layout("", T::LAYOUT, false, &mut text).unwrap();
        parts.iter().for_each(|part| assert_eq!(text.matches(part).count(), 1, "{part:?} in\n{text}"));
    }

    #[test]
    fn every_word_shows() {
        assert_says::<Weather>(&[
            "Any further extents have 2 octets each.",
            "|   WD   | status |       QNH       |",
            "true when the bit is 0",
            "present only if its status bit is 1",
            "LSB 10 hPa, offset 990",
            "valid only if WD is 0",
        ]);
        assert_says::<Kind>(&["Where KIND is 0 to 2, 5: Known.", "Where KIND is 3 to 4, 6 to 7: The rest."]);
        assert_says::<Cells>(&["A REP octet, then that many chunks of 64 octets, shown as one hex string."]);
    }
}
