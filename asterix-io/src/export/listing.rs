//! The items of a record, for people to read.

use std::collections::BTreeMap;
use std::io::Write;

use asterix_core::layout::{Element, ElementKind, Field, Layout, Notation, Outline};
use asterix_core::registers::{Reading, Registers};
use asterix_core::{Elements, Fields, RawRecord, Text, Value, View};

use crate::shared::by_edition::ByEdition;
use crate::shared::conventions::is_time_of_day;
use crate::shared::phrases::{code_label, label, printable, push_hex, push_number};

/// The columns at which values and their meanings start.
const VALUE_COLUMN: usize = 16;
const MEANING_COLUMN: usize = 38;
/// Integers below this are mostly flags and codes, whose whole line is kept.
const KEPT_LINES: usize = 16;
/// So many elements of a list have an entry of their own.
const KEPT_ELEMENTS: usize = 16;

/// Lists the items of records, a field a line, with units and meanings. It keeps the text that does not change.
///
/// ```
/// use asterix_io::{Event, Input, Listing, Options, Reader};
///
/// let input = Input::new("pasted", &b"19 0006 80 01 02"[..]);
/// let mut reader = Reader::new(input, asterix_categories::catalog(), Options::default());
/// let (mut listing, mut text) = (Listing::default(), Vec::new());
/// while let Some(event) = reader.next_event()? {
///     if let Event::Record(record) = event {
///         listing.write(&record.raw, &mut text);
///     }
/// }
/// assert!(String::from_utf8(text)?.contains("\n    SIC         2   "));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Listing {
    records: ByEdition<Entry>,
    /// The registers to show, and room for those of a record.
    registers: Option<(Registers, Vec<Reading>)>,
    contents: BTreeMap<u8, Entry>,
}

impl Listing {
    /// Also lists the contents of these Comm-B registers, after the items.
    #[must_use]
    pub fn with_registers(self, registers: &Registers) -> Self {
        Self { registers: Some((registers.clone(), Vec::new())), ..self }
    }

    /// Appends indented lines of UTF-8, in which control characters are spelled out.
    pub fn write(&mut self, record: &RawRecord<'_>, out: &mut Vec<u8>) {
        if let Value::Fields(items) = record.view().value() {
            self.records.get(record.edition(), Entry::default).fields(items, out);
        }
        if let Some(newer) = record.newer() {
            out.extend_from_slice(format!("  newer  Items of a newer edition, {newer}\n").as_bytes());
        }
        if let Some((registers, readings)) = &mut self.registers {
            registers.read(record.view(), readings);
            if !readings.is_empty() {
                out.extend_from_slice(b"  registers  Comm-B registers\n");
            }
            for reading in readings {
                let (address, title) = (reading.address(), reading.kind().map_or("Not known", |kind| kind.title()));
                let entry = self.contents.entry(address);
                entry.or_insert_with(|| Entry::new(&format!("{address:02X}"), title, 2)).register(reading, out);
            }
        }
    }
}

/// The ready-made text of one place in a layout.
#[derive(Clone, Debug, Default)]
struct Entry {
    depth: usize,
    /// The indent and the name.
    name: String,
    /// The same with the spaces up to the value, and how many columns that takes.
    lead: (String, usize),
    doc: &'static str,
    /// The line above its fields, once it is needed.
    heading: Vec<u8>,
    /// The line of each small integer, once it is needed.
    lines: Vec<Vec<u8>>,
    /// The fields that have come so far.
    fields: Vec<(&'static Field, Entry)>,
    /// The entries of its first elements, and one for all the others.
    elements: Vec<Entry>,
}

impl Entry {
    fn new(name: &str, doc: &'static str, depth: usize) -> Self {
        let name = "  ".repeat(depth) + name;
        let lead = format!("{name:0$} ", VALUE_COLUMN - 1);
        let width = lead.chars().count();
        Self { depth, name, lead: (lead, width), doc: label(doc), ..Self::default() }
    }

    /// Most lines are kept ones, which take no call.
    #[inline(always)]
    fn write(&mut self, view: View<'_>, out: &mut Vec<u8>) {
        match view.value() {
            Value::Integer(value) => match usize::try_from(value).ok().and_then(|index| self.lines.get(index)) {
                Some(line) if !line.is_empty() => out.extend_from_slice(line),
                _ => self.integer(value, view.layout(), out),
            },
            Value::Quantity(value) => self.quantity(value, view.layout(), out),
            Value::Text(text) => self.text(text, out),
            Value::Fields(fields) => {
                out.extend_from_slice(self.heading());
                self.fields(fields, out);
            }
            Value::List(elements) => self.list(elements, out),
        }
    }

    fn heading(&mut self) -> &[u8] {
        if self.heading.is_empty() {
            self.heading = [format!("{}  {}", self.name, self.doc).trim_end(), "\n"].concat().into_bytes();
        }
        &self.heading
    }

    fn text(&self, text: Text<'_>, out: &mut Vec<u8>) {
        self.line(|out| push_text(text, out), None, out);
    }

    fn register(&mut self, reading: &Reading, out: &mut Vec<u8>) {
        match reading.view() {
            Some(content) => self.write(content, out),
            None => self.line(|out| push_hex(&reading.octets(), out), None, out),
        }
        if let Some(doubt) = reading.doubt() {
            out.extend_from_slice(format!("      DOUBTFUL: {doubt}\n").as_bytes());
        }
    }

    fn fields(&mut self, fields: Fields<'_>, out: &mut Vec<u8>) {
        let mut next = 0;
        for (field, view) in fields {
            if self.fields.get(next).is_none_or(|(known, _)| !std::ptr::eq(*known, field)) {
                next = self.place_of(field, next);
            }
            self.fields[next].1.write(view, out);
            next += 1;
        }
    }

    /// Where a field has its entry. A new one goes to `next`, which keeps them near to wire order.
    fn place_of(&mut self, field: &'static Field, next: usize) -> usize {
        let is_it = |(known, _): &(&Field, _)| std::ptr::eq(*known, field);
        let (before, after) = self.fields.split_at(next);
        let found = after.iter().position(is_it).map(|index| next + index).or_else(|| before.iter().position(is_it));
        found.unwrap_or_else(|| {
            self.fields.insert(next, (field, Self::new(field.name, field.doc, self.depth + 1)));
            next
        })
    }

    fn list(&mut self, elements: Elements<'_>, out: &mut Vec<u8>) {
        let (count, depth) = (elements.clone().count(), self.depth + 1);
        [&self.name, "  ", self.doc, " ("].iter().for_each(|part| out.extend_from_slice(part.as_bytes()));
        push_number(count, out);
        out.extend_from_slice(if count == 1 { b" element)\n" } else { b" elements)\n" });
        for (index, element) in elements.enumerate() {
            if index >= self.elements.len().min(KEPT_ELEMENTS) {
                self.elements.truncate(KEPT_ELEMENTS);
                self.elements.push(Self::new(&format!("[{index}]"), "", depth));
            }
            self.elements[index.min(KEPT_ELEMENTS)].write(element, out);
        }
    }

    fn integer(&mut self, value: i64, layout: &Layout, out: &mut Vec<u8>) {
        let meaning = match element_of(layout) {
            Some(flag) if flag.kind == ElementKind::Flag => {
                Some(if (value == 0) != flag.inverted { "no" } else { "yes" })
            }
            Some(table) if !table.codes.is_empty() => Some(table.code(value).map_or("no standard meaning", code_label)),
            _ => None,
        };
        let start = out.len();
        self.line(|out| push_number(value, out), meaning.map(str::as_bytes), out);
        if let Ok(index @ ..KEPT_LINES) = usize::try_from(value) {
            self.lines.resize(self.lines.len().max(index + 1), Vec::new());
            self.lines[index].extend_from_slice(&out[start..]);
        }
    }

    fn quantity(&self, value: f64, layout: &Layout, out: &mut Vec<u8>) {
        let write = |out: &mut Vec<u8>| {
            let element = element_of(layout);
            match element.map(|element| element.notation) {
                // A float may be of any size, and has no steps to round to.
                Some(Notation::Float) => out.extend_from_slice(zmij::Buffer::new().format(value).as_bytes()),
                _ => push_rounded(value, out),
            }
            out.push(b' ');
            out.extend_from_slice(element.map_or("", |element| element.unit).as_bytes());
        };
        let clock = is_time_of_day(layout).then(|| clock(value));
        self.line(write, clock.as_ref().map(|clock| &clock[..]), out);
    }

    /// Writes the name, the value, the doc line and what the value means, in columns.
    #[inline]
    fn line(&self, value: impl FnOnce(&mut Vec<u8>), meaning: Option<&[u8]>, out: &mut Vec<u8>) {
        let (start, (lead, lead_width)) = (out.len(), &self.lead);
        out.extend_from_slice(lead.as_bytes());
        value(out);
        if !self.doc.is_empty() || meaning.is_some() {
            pad(out, start + lead.len(), MEANING_COLUMN.saturating_sub(*lead_width));
        }
        out.extend_from_slice(self.doc.as_bytes());
        if let Some(meaning) = meaning {
            out.extend_from_slice(if self.doc.is_empty() { b"" } else { b": " });
            out.extend_from_slice(meaning);
        }
        while out.pop_if(|last| *last == b' ').is_some() {}
        if !out.last().is_some_and(u8::is_ascii_graphic) {
            out.truncate(start + String::from_utf8_lossy(&out[start..]).trim_end().len());
        }
        out.push(b'\n');
    }
}

/// Adds at least two spaces, so that the text from `start` fills so many `columns`.
#[inline]
fn pad(out: &mut Vec<u8>, start: usize, columns: usize) {
    let line = &out[start..];
    let width = if line.is_ascii() { line.len() } else { line.iter().filter(|&&octet| octet & 0xC0 != 0x80).count() };
    let end = out.len() + columns.saturating_sub(width).max(2);
    out.extend_from_slice(&[b' '; MEANING_COLUMN]);
    out.truncate(end);
}

fn element_of(layout: &Layout) -> Option<&Element> {
    match layout.outline() {
        Outline::Integer(element) | Outline::Quantity(element) => Some(element),
        Outline::Content(content) => element_of(content),
        Outline::Text | Outline::Fields { .. } | Outline::List(_) | Outline::Cases(_) => None,
    }
}

fn push_text(text: Text<'_>, out: &mut Vec<u8>) {
    let start = out.len();
    text.append_to(out);
    if !out[start..].iter().fold(true, |is_plain, octet| is_plain & matches!(octet, b' '..=b'~')) {
        let raw = out.split_off(start);
        out.extend_from_slice(printable(&String::from_utf8_lossy(&raw)).as_bytes());
    }
}

/// Eight decimals tell apart the steps of every angle, and longer tails are only noise to a reader.
fn push_rounded(value: f64, out: &mut Vec<u8>) {
    const ONE: u64 = 100_000_000;
    // With up to 15 digits, those of the integer are the shortest that stand for the float.
    if value != 0.0 && !(1e-3..1e7).contains(&value.abs()) {
        let rounded = (value * ONE as f64).round() / ONE as f64;
        // Writing to a `Vec` cannot fail.
        return drop(write!(out, "{}", if value.abs() < 1e-3 { value } else { rounded }));
    }
    let scaled = (value.abs() * ONE as f64 + 0.5) as u64;
    let (whole, fraction) = (scaled / ONE, scaled % ONE);
    if value < 0.0 {
        out.push(b'-');
    }
    push_number(whole, out);
    if fraction > 0 {
        // The leading 1 keeps the zeros after the point, and then gives way to it.
        let point = out.len();
        push_number(ONE + fraction, out);
        out[point] = b'.';
        while out.pop_if(|digit| *digit == b'0').is_some() {}
    }
}

/// `09:06:08.500`, for the seconds of a time of day, which are under 37 hours.
fn clock(seconds: f64) -> [u8; 12] {
    let time = (seconds * 1000.0 + 1e-6) as u32;
    let digit = |unit: u32, base: u32| b'0' + (time / unit % base) as u8;
    let [h, m, s] =
        [(3_600_000, 10), (60_000, 6), (1000, 6)].map(|(unit, tens)| [digit(10 * unit, tens), digit(unit, 10)]);
    [h[0], h[1], b':', m[0], m[1], b':', s[0], s[1], b'.', digit(100, 10), digit(10, 10), digit(1, 10)]
}
