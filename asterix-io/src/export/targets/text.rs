//! A table for a terminal. Its columns have fixed widths, so that each row can be shown as it comes.

use std::io::{self, Write};
use std::time::{Duration, UNIX_EPOCH};

use super::columns::{COLUMNS, Cells};
use crate::export::table::{Cell, Kind};
use crate::shared::calendar::{Date, clock_text};
use crate::shared::phrases::printable;

#[derive(Debug, Default)]
pub struct TextTable {
    /// The width of each column, once the heading is written.
    widths: Option<[usize; COLUMNS.len()]>,
}

impl TextTable {
    /// Writes the heading, unless that has been done. The column of times is narrow unless it `has_times`.
    pub fn push_heading(&mut self, has_times: bool, text: &mut Vec<u8>) -> io::Result<()> {
        if self.widths.is_some() {
            return Ok(());
        }
        let widths = self.widths.insert(COLUMNS.map(|(name, ..)| match name {
            "time" if has_times => 24,
            "time_of_day" => 12,
            "lat" => 9,
            "lon" => 10,
            _ => name.len(),
        }));
        push_line(COLUMNS.iter().map(|(name, ..)| (*name).to_owned()), widths, "", text)
    }

    pub fn push_row(&mut self, cells: &Cells<'_>, is_suspect: bool, text: &mut Vec<u8>) -> io::Result<()> {
        self.push_heading(cells.iter().any(|cell| matches!(cell, Cell::Time(_))), text)?;
        let texts = COLUMNS.iter().zip(cells).map(|((name, ..), cell)| spell(name, *cell));
        push_line(texts, &self.widths.unwrap_or_default(), if is_suspect { "suspect" } else { "" }, text)
    }
}

fn spell(column: &str, cell: Cell<'_>) -> String {
    match (cell, column) {
        (Cell::Null, _) => String::new(),
        (Cell::Boolean(flag), _) => flag.to_string(),
        (Cell::Integer(number), _) => number.to_string(),
        (Cell::Double(seconds), "time_of_day") => clock_text(seconds),
        (Cell::Double(degrees), "lat" | "lon") => format!("{degrees:.5}"),
        (Cell::Double(level), "flight_level") => format!("{level:.2}"),
        (Cell::Double(number), "speed_kt" | "course") => format!("{number:.1}"),
        (Cell::Double(number), _) => format!("{number:.0}"),
        (Cell::Text(text), _) => printable(text).into_owned(),
        (Cell::Time(time), _) => timestamp(time),
    }
}

fn timestamp(time: Duration) -> String {
    match Date::of(time).and(UNIX_EPOCH.checked_add(time)) {
        Some(instant) => humantime::format_rfc3339_millis(instant).to_string(),
        None => time.as_secs().to_string(),
    }
}

/// Numbers stand on the right of their column, and all else on the left.
fn push_line(cells: impl Iterator<Item = String>, widths: &[usize], mark: &str, text: &mut Vec<u8>) -> io::Result<()> {
    for ((cell, width), (_, kind, _)) in cells.zip(widths).zip(COLUMNS) {
        match kind {
            Kind::Integer | Kind::Double => write!(text, "{cell:>width$} ")?,
            _ => write!(text, "{cell:width$} ")?,
        }
    }
    text.extend_from_slice(mark.as_bytes());
    text.truncate(text.trim_ascii_end().len());
    writeln!(text)
}
