//! The text of CSV, a cell at a time.

use std::io::{self, Write};
use std::time::{Duration, UNIX_EPOCH};

use asterix_core::{Value, View, json};

use crate::export::table::cell::Cell;
use crate::shared::phrases::{printable, push_number, push_seconds};

/// How much is gathered before it is written.
const BATCH: usize = 1 << 16;
/// How many commas are written along with a number.
const NEAR: usize = 16;

/// Cells are added from left to right. Those that are passed over stay empty.
#[derive(Debug, Default)]
pub struct Sheet {
    /// Whole rows, then the one at hand.
    text: Vec<u8>,
    row_start: usize,
    /// The column of the cell at the end of `text`.
    column: usize,
    width: usize,
    /// A cell that is being escaped.
    draft: Vec<u8>,
}

impl Sheet {
    /// A sheet that has its header.
    pub fn new(names: impl Iterator<Item = impl AsRef<str>>) -> Self {
        let mut sheet = Self::default();
        for name in names {
            sheet.go_to(sheet.width);
            sheet.quoted(|text| text.extend_from_slice(name.as_ref().as_bytes()));
            sheet.width += 1;
        }
        sheet.end_row();
        sheet
    }

    /// Moves on to a column, and gives the text to append its cell to.
    #[inline(always)]
    pub fn go_to(&mut self, column: usize) -> &mut Vec<u8> {
        let (start, commas) = (self.text.len(), column - self.column);
        if commas <= NEAR {
            self.text.extend_from_slice(&[b','; NEAR]);
            self.text.truncate(start + commas);
        } else {
            self.text.resize(start + commas, b',');
        }
        self.column = column;
        &mut self.text
    }

    /// Takes back the cells of the row at hand.
    pub fn clear_row(&mut self) {
        self.text.truncate(self.row_start);
        self.column = 0;
    }

    pub fn end_row(&mut self) {
        self.go_to(self.width - 1);
        if self.text.len() == self.row_start {
            // A reader would pass over an empty line.
            self.text.extend_from_slice(b"\"\"");
        }
        self.text.push(b'\n');
        (self.row_start, self.column) = (self.text.len(), 0);
    }

    /// Writes the rows out if they are enough.
    #[inline]
    pub fn drain(&mut self, out: &mut impl Write) -> io::Result<()> {
        if self.text.len() < BATCH { Ok(()) } else { self.write_to(out) }
    }

    pub fn flush(&mut self, out: &mut impl Write) -> io::Result<()> {
        self.write_to(out).and_then(|()| out.flush())
    }

    fn write_to(&mut self, out: &mut impl Write) -> io::Result<()> {
        let written = out.write_all(&self.text);
        self.text.clear();
        self.row_start = 0;
        written
    }

    #[inline(always)]
    pub fn cell(&mut self, column: usize, cell: Cell<'_>) {
        match cell {
            Cell::Null => {}
            Cell::Boolean(true) => self.go_to(column).extend_from_slice(b"true"),
            Cell::Boolean(false) => self.go_to(column).extend_from_slice(b"false"),
            Cell::Integer(number) => push_number(number, self.go_to(column)),
            Cell::Double(number) => self.go_to(column).extend_from_slice(zmij::Buffer::new().format(number).as_bytes()),
            Cell::Text(text) => self.text(column, |out| out.extend_from_slice(text.as_bytes())),
            // Writing to a `Vec` cannot fail.
            Cell::Time(time) => {
                drop(write!(self.go_to(column), "{}", humantime::format_rfc3339_micros(UNIX_EPOCH + time)))
            }
        }
    }

    /// Adds seconds as JSON has them, with at least one decimal.
    pub fn seconds(&mut self, column: usize, time: Duration) {
        push_seconds(time, self.go_to(column));
    }

    /// Text stands as it is, and everything else as JSON.
    #[inline(always)]
    pub fn value(&mut self, column: usize, view: View<'_>) {
        if column - self.column > NEAR {
            self.go_to(column);
        }
        let start = self.text.len() + column - std::mem::replace(&mut self.column, column);
        self.text.extend_from_slice(&[b','; NEAR + json::NUMBER_ROOM]);
        let len = self.text[start..].first_chunk_mut().and_then(|room| json::write_number(view, room));
        self.text.truncate(start + len.unwrap_or(0));
        if len.is_none() {
            self.other_value(view);
        }
    }

    #[inline(never)]
    fn other_value(&mut self, view: View<'_>) {
        match view.value() {
            Value::Text(text) => self.text(self.column, |out| text.append_to(out)),
            // A reader of CSV takes `NaN` and `inf` for numbers, which it would not do with their strings in JSON.
            Value::Quantity(number) if !number.is_finite() => self.cell(self.column, Cell::Double(number)),
            Value::Integer(_) | Value::Quantity(_) | Value::Fields(_) | Value::List(_) => {
                self.quoted(|text| json::write(view, text));
            }
        }
    }

    /// Adds several values as a JSON array.
    pub fn array<'a>(&mut self, column: usize, values: impl Iterator<Item = View<'a>>) {
        self.go_to(column);
        self.quoted(|text| {
            for (index, value) in values.enumerate() {
                text.push(if index == 0 { b'[' } else { b',' });
                json::write(value, text);
            }
            text.push(b']');
        });
    }

    /// Adds the UTF-8 that `write` appends, made harmless.
    #[inline(always)]
    fn text(&mut self, column: usize, write: impl FnOnce(&mut Vec<u8>)) {
        let start = self.go_to(column).len();
        write(&mut self.text);
        if !self.text[start..].iter().fold(true, |is_plain, octet| is_plain & octet.is_ascii_alphanumeric()) {
            self.escape_from(start);
        }
    }

    #[inline(never)]
    fn escape_from(&mut self, start: usize) {
        let raw = self.text.split_off(start);
        self.quoted(|text| write_harmless(&String::from_utf8_lossy(&raw), text));
    }

    /// Adds a cell with no control characters, in quotes if it needs them.
    pub fn quoted(&mut self, write: impl FnOnce(&mut Vec<u8>)) {
        self.draft.clear();
        write(&mut self.draft);
        if !self.draft.iter().any(|octet| matches!(octet, b'"' | b',')) {
            return self.text.extend_from_slice(&self.draft);
        }
        // Each round copies up to eight octets, as far as a quote, and puts two quotes after them.
        const ONES: u64 = u64::from_le_bytes([1; 8]);
        let start = self.text.len();
        let len = self.draft.len();
        self.text.resize(start + 2 * len + 18, b'"');
        self.draft.extend_from_slice(&[0; 8]);
        let (room, mut from, mut at) = (&mut self.text[start..], 0, 1);
        while let Some(&chunk) = self.draft[from..].first_chunk::<8>().filter(|_| from < len) {
            let word = u64::from_le_bytes(chunk) ^ u64::from_le_bytes([b'"'; 8]);
            let quotes = word.wrapping_sub(ONES) & !word & ONES << 7;
            let plain = (quotes.trailing_zeros() as usize / 8).min(len - from);
            room[at..at + 8].copy_from_slice(&chunk);
            room[at + plain..at + plain + 2].copy_from_slice(b"\"\"");
            let is_quote = usize::from(quotes != 0);
            (from, at) = (from + plain + is_quote, at + plain + 2 * is_quote);
        }
        room[at] = b'"';
        self.text.truncate(start + at + 1);
    }
}

/// Spells out control characters, and puts `'` before what a spreadsheet would take for a formula.
fn write_harmless(text: &str, out: &mut Vec<u8>) {
    let text = printable(text);
    if text.trim_start().starts_with(['=', '+', '-', '@']) {
        out.push(b'\'');
    }
    out.extend_from_slice(text.as_bytes());
}
