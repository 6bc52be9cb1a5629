//! Records for people to read.

use std::io::{self, Write};

use asterix_core::layout::{Field, Layout};
use asterix_core::{Value, View};
use asterix_io::{Origin, Record, Undecoded, is_time_of_day};

use super::target::Target;
use crate::conventions::fields_of;
use crate::hints;
use crate::reading::Consumer;
use crate::report::{Outcome, counted};
use crate::spelling::{clock, code_label, date, label, printable, push_hex};

/// The columns at which values and their meanings start.
const VALUE_COLUMN: usize = 16;
const MEANING_COLUMN: usize = 38;
/// How many undecoded octets are shown.
const MAX_SHOWN: usize = 256;

pub struct Text<'t>(pub &'t mut Target);

impl Consumer for Text<'_> {
    fn record(&mut self, record: &Record<'_>) -> Outcome {
        let out = &mut self.0.buffer;
        write!(out, "{}  block {}", record.raw.edition(), record.origin.block)?;
        if record.suspect {
            write!(out, "  SUSPECT")?;
        }
        write_origin(record.origin, out)?;
        for (item, view) in fields_of(record.raw.view()) {
            write_value(item.name, item.doc, view, 1, out)?;
        }
        if let Some(newer) = record.raw.newer() {
            writeln!(out, "  newer  Items of a newer edition, {newer}")?;
        }
        out.push(b'\n');
        self.0.drain()
    }

    fn undecoded(&mut self, undecoded: &Undecoded<'_>) -> Outcome {
        let out = &mut self.0.buffer;
        match undecoded.category {
            Some(category) => write!(out, "CAT{category:03}  block {}", undecoded.origin.block)?,
            None => write!(out, "No block")?,
        }
        write_origin(undecoded.origin, out)?;
        let fault = undecoded.fault.as_ref().map(hints::fault);
        let reason = fault.as_deref().unwrap_or(if undecoded.octets.is_empty() {
            "the block is empty"
        } else {
            "the category is not known"
        });
        writeln!(out, "  {} not decoded: {}", counted(undecoded.octets.len() as u64, "octet"), printable(reason))?;
        for line in undecoded.octets.chunks(32).take(MAX_SHOWN / 32) {
            out.extend_from_slice(b"  ");
            push_hex(line, out);
            out.push(b'\n');
        }
        out.extend_from_slice(if undecoded.octets.len() > MAX_SHOWN {
            b"  ... (--format json has them all)\n\n"
        } else {
            b"\n"
        });
        self.0.drain()
    }

    fn flush(&mut self) -> Outcome {
        self.0.flush()
    }
}

/// Ends a heading.
fn write_origin(origin: &Origin, out: &mut Vec<u8>) -> io::Result<()> {
    if let Some(time) = origin.time {
        write!(out, "  {}", date(time))?;
    }
    if let Some(flow) = origin.flow {
        write!(out, "  {flow}")?;
    }
    if let Some(time) = origin.time_of_day {
        write!(out, "  recorded at {}", clock(time.as_secs_f64()))?;
    }
    writeln!(out)
}

fn write_value(name: &str, doc: &str, view: View<'_>, depth: usize, out: &mut Vec<u8>) -> io::Result<()> {
    let doc = label(doc);
    let mut line = |value: &str, meaning: &str| {
        let start = format!("{:VALUE_COLUMN$}{value}", format!("{:indent$}{name} ", "", indent = 2 * depth));
        writeln!(out, "{}", format!("{:MEANING_COLUMN$}{meaning}", start + "  ").trim_end())
    };
    let element = match view.layout() {
        Layout::Element(element) | Layout::Explicit(Layout::Element(element)) => Some(element),
        _ => None,
    };
    let joined = |meaning: &str| if doc.is_empty() { meaning.to_owned() } else { format!("{doc}: {meaning}") };
    match view.value() {
        Value::Integer(value) => match element {
            Some(flag) if flag.kind == asterix_core::layout::ElementKind::Flag => {
                line(&value.to_string(), &joined(if (value == 0) != flag.inverted { "no" } else { "yes" }))
            }
            Some(table) if !table.codes.is_empty() => {
                let meaning = table.code(value).map_or("no standard meaning", code_label);
                line(&value.to_string(), &joined(meaning))
            }
            _ => line(&value.to_string(), doc),
        },
        Value::Quantity(value) => {
            let unit = element.map_or("", |element| element.unit);
            // Eight decimals tell apart the steps of every angle, and longer tails are only noise to a reader.
            let shown = format!("{} {unit}", if value.abs() < 1e-3 { value } else { (value * 1e8).round() / 1e8 });
            if is_time_of_day(view.layout()) { line(&shown, &joined(&clock(value))) } else { line(&shown, doc) }
        }
        Value::Text(text) => line(&printable(&text.to_string()), doc),
        Value::Fields(mut fields) => {
            writeln!(out, "{}", format!("{:indent$}{name}  {doc}", "", indent = 2 * depth).trim_end())?;
            fields.try_for_each(|(Field { name, doc, .. }, field)| write_value(name, doc, field, depth + 1, out))
        }
        Value::List(elements) => {
            writeln!(
                out,
                "{:indent$}{name}  {doc} ({})",
                "",
                counted(elements.clone().count() as u64, "element"),
                indent = 2 * depth
            )?;
            elements
                .enumerate()
                .try_for_each(|(index, element)| write_value(&format!("[{index}]"), "", element, depth + 1, out))
        }
    }
}
