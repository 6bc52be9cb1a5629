//! `asterix describe`.

use std::io::{self, Write};

use asterix_core::layout::{Element, ElementKind, Field, Layout};
use asterix_core::{Catalog, Edition};

use super::diagram;
use crate::args::{self, Describe};
use crate::output::target::Target;
use crate::output::{code_label, label};
use crate::report::{Outcome, Stop, counted};
use crate::select::{Selection, names};

pub fn run(arguments: &Describe, mut catalog: Catalog) -> Outcome {
    arguments.editions.apply(&mut catalog)?;
    let mut target = Target::open(None)?;
    let out = &mut target.buffer;
    let Some(first) = &arguments.category else {
        write_categories(&catalog, out)?;
        return target.finish();
    };
    let (category, path) =
        first.split_once('/').map_or((first.as_str(), None), |(category, path)| (category, Some(path)));
    let category = args::category(category).map_err(Stop::Failed)?;
    let edition = catalog.get(category).map_or_else(|| catalog.find(category, ""), Ok).map_err(Stop::failed)?;
    match path.or(arguments.item.as_deref()).map(Selection::parse) {
        None => write_uaps(edition, out)?,
        Some(selection) => {
            let found = selection.resolve(edition.layout());
            let found = found.map_err(|(_, choices)| {
                Stop::Failed(format!(
                    "{edition} has no {selection}; the choices there are {}",
                    names(&choices).join(", ")
                ))
            })?;
            writeln!(out, "{edition}")?;
            write_item(
                &format!("I{category:03}/{}", selection.names.join("/").to_uppercase()),
                found[0].doc,
                found[0].layout,
                out,
            )?;
        }
    }
    target.finish()
}

fn write_categories(catalog: &Catalog, out: &mut Vec<u8>) -> io::Result<()> {
    writeln!(out, "CAT  {:24}Records", "Editions")?;
    for editions in catalog.editions().chunk_by(|a, b| a.category() == b.category()) {
        let (names, newest) =
            (editions.iter().map(|edition| edition.name()).collect::<Vec<_>>(), editions[editions.len() - 1]);
        writeln!(out, "{:03}  {:24}{}", newest.category(), names.join(", "), label(newest.title()))?;
    }
    Ok(())
}

fn write_uaps(edition: Edition, out: &mut Vec<u8>) -> io::Result<()> {
    writeln!(out, "{edition}  {}", label(edition.title()))?;
    if !edition.reads().is_empty() {
        writeln!(out, "Also reads {}", edition.reads().join(", "))?;
    }
    let Layout::Profiles(profiles) = edition.layout() else {
        return write_slots("FRN  Item", edition.layout().fields(), out);
    };
    profiles.cases.iter().try_for_each(|case| {
        writeln!(out, "\n{}, where {} is {}", case.name, profiles.select, case.position)?;
        write_slots("FRN  Item", case.layout.fields(), out)
    })
}

/// The table of a UAP's items or a compound's subfields.
fn write_slots(heading: &str, fields: &[Field], out: &mut Vec<u8>) -> io::Result<()> {
    writeln!(out, "\n{heading:13}{:10}Meaning", "Octets")?;
    for number in 1..=fields.last().map_or(0, |last| last.position) {
        match fields.iter().find(|field| field.position == number) {
            Some(field) => writeln!(out, "{number:3}  {:8}{:10}{}", field.name, size(field.layout), label(field.doc))?,
            None => writeln!(out, "{number:3}  -")?,
        }
    }
    Ok(())
}

/// The length as UAP tables give it.
fn size(layout: &Layout) -> String {
    match (layout, layout.bits()) {
        (_, Some(bits)) => bits.div_ceil(8).to_string(),
        (Layout::Extended(extended), _) => format!("{}+", extended.ends[0]),
        (Layout::List(list), _) if list.chained => format!("{}+", size(list.element)),
        (Layout::List(list), _) if list.element.bits().is_some() => format!("1+{}n", size(list.element)),
        _ => "1+".into(),
    }
}

fn write_item(path: &str, doc: &str, layout: &'static Layout, out: &mut Vec<u8>) -> io::Result<()> {
    writeln!(out, "\n{path}  {}", label(doc))?;
    write_layout(path, layout, false, out)
}

/// `chained` says that an FX bit follows, as in an FX-chained list.
fn write_layout(path: &str, layout: &'static Layout, chained: bool, out: &mut Vec<u8>) -> io::Result<()> {
    match layout {
        Layout::Element(element) => {
            diagram::write(&[("value", 0, element.bits)], &[element.bits + u32::from(chained)], chained, out)?;
            write_field("value", "", layout, out)
        }
        Layout::Group(group) => write_fields(group.fields, &[group.bits + u32::from(chained)], chained, out),
        Layout::Extended(extended) => {
            writeln!(out, "A first part, then {} chained by FX.", counted(extended.ends.len() as u64 - 1, "extent"))?;
            write_fields(
                extended.fields,
                &extended.ends.iter().map(|end| end * 8).collect::<Vec<_>>(),
                extended.open,
                out,
            )
        }
        Layout::Tagged(tagged) => tagged.cases.iter().try_for_each(|case| {
            writeln!(out, "\nWhere {} is {}: {}", case.layout.fields()[0].name, case.position, case.doc)?;
            write_layout(path, case.layout, chained, out)
        }),
        Layout::List(list) => {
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
        Layout::Compound(compound) => {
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
        Layout::Explicit(content) => {
            writeln!(out, "A length octet that counts itself, then:")?;
            write_layout(path, content, false, out)
        }
        Layout::Octets(Some(known)) => write_layout(path, known, false, out),
        _ => writeln!(out, "Octets with no layout here."),
    }
}

fn write_fields(fields: &'static [Field], ends: &[u32], last_has_fx: bool, out: &mut Vec<u8>) -> io::Result<()> {
    let leaves = leaves(fields, "", 0);
    let spans: Vec<_> =
        leaves.iter().map(|(name, start, field)| (name.as_str(), *start, field.layout.bits().unwrap_or(0))).collect();
    diagram::write(&spans, ends, last_has_fx, out)?;
    leaves.iter().try_for_each(|(name, _, field)| write_field(name, field.doc, field.layout, out))
}

/// The fields with those of nested groups in their place, each with its path and bit offset.
fn leaves(fields: &'static [Field], prefix: &str, start: u32) -> Vec<(String, u32, &'static Field)> {
    let expand = |field: &'static Field| match field.layout {
        Layout::Group(group) => leaves(group.fields, &format!("{prefix}{}/", field.name), start + field.position),
        _ => vec![(format!("{prefix}{}", field.name), start + field.position, field)],
    };
    fields.iter().flat_map(expand).collect()
}

fn write_field(name: &str, doc: &str, layout: &Layout, out: &mut Vec<u8>) -> io::Result<()> {
    let bits = counted(layout.bits().unwrap_or(0).into(), "bit");
    writeln!(out, "{}", format!("  {name:11} {bits:8} {doc}").trim_end())?;
    let Layout::Element(element) = layout else { return Ok(()) };
    let facts = facts(element);
    if !facts.is_empty() {
        writeln!(out, "{:23}{}", "", facts.join(", "))?;
    }
    element.codes.iter().try_for_each(|code| writeln!(out, "{:23}{} = {}", "", code.value, code_label(code)))
}

fn facts(element: &Element) -> Vec<String> {
    let kind = match element.kind {
        ElementKind::Quantity => Some(format!("LSB {} {}", element.lsb, element.unit).trim_end().to_owned()),
        ElementKind::Hex => Some("shown in hex".into()),
        ElementKind::Octal => Some("octal digits".into()),
        ElementKind::Icao => Some("ICAO characters of 6 bits".into()),
        ElementKind::Ascii => Some("ASCII characters".into()),
        _ => None,
    };
    [kind, element.signed.then(|| "two's complement".into()), element.range.map(|range| format!("range {range}"))]
        .into_iter()
        .flatten()
        .collect()
}
