//! CSV from records.

use std::io::{self, Write};

use super::sheet::Sheet;
use crate::analysis::fields::finder::{Finder, Found, by_column};
use crate::export::table::cell::Cell;
use crate::export::table::columns::Column;
use crate::export::table::key::{FlowText, Key};
use crate::shared::event::Record;

#[derive(Debug)]
pub struct Csv<W> {
    out: W,
    sheet: Sheet,
    /// The columns that are no fields, in order.
    keys: Vec<(usize, Key)>,
    /// How many of them stand before the first field.
    leading_keys: usize,
    flow: FlowText,
}

impl<W: Write> Csv<W> {
    pub fn new(out: W) -> Self {
        Self { out, sheet: Sheet::default(), keys: Vec::new(), leading_keys: 0, flow: FlowText::default() }
    }

    /// Writes the header.
    pub fn start(&mut self, columns: &[Column]) {
        self.sheet = Sheet::new(columns.iter().map(Column::to_string));
        self.keys = columns.iter().enumerate().filter_map(|(index, column)| Some((index, column.key()?))).collect();
        self.leading_keys = columns.iter().map_while(Column::key).count();
    }

    /// Adds a row straight from the record, for columns with no key between two fields, and gives the result of
    /// [`Finder::read`]. `None`, with nothing added, unless the values come one a column and from left to right.
    pub fn write_in_order(&mut self, record: &Record<'_>, finder: &Finder) -> Option<bool> {
        (0..self.leading_keys).for_each(|index| self.key(index, record, ""));
        let (sheet, mut next) = (&mut self.sheet, 0);
        let met_unnamed = finder.read(
            &record.raw,
            #[inline(always)]
            |column, view| {
                if column < next {
                    next = usize::MAX;
                } else {
                    next = column + 1;
                    sheet.value(column, view);
                }
            },
        );
        if next == usize::MAX {
            sheet.clear_row();
            return None;
        }
        (self.leading_keys..self.keys.len()).for_each(|index| self.key(index, record, ""));
        self.sheet.end_row();
        Some(met_unnamed)
    }

    /// Adds a row from values in the order of their columns, and the addresses of the doubtful registers.
    pub fn write(&mut self, record: &Record<'_>, found: &[Found<'_>], doubts: &str) {
        let mut next_key = 0;
        for (column, values) in by_column(found) {
            while self.keys.get(next_key).is_some_and(|(index, _)| *index < column) {
                self.key(next_key, record, doubts);
                next_key += 1;
            }
            match values {
                [(_, one)] => self.sheet.value(column, *one),
                several => self.sheet.array(column, several.iter().map(|(_, view)| *view)),
            }
        }
        (next_key..self.keys.len()).for_each(|index| self.key(index, record, doubts));
        self.sheet.end_row();
    }

    #[inline(always)]
    fn key(&mut self, index: usize, record: &Record<'_>, doubts: &str) {
        let ((column, key), sheet) = (self.keys[index], &mut self.sheet);
        let (edition, origin) = (record.raw.edition(), record.origin);
        match (key, origin.flow) {
            (Key::Category, _) => sheet.cell(column, Cell::Integer(edition.category().into())),
            (Key::Edition, _) => sheet.go_to(column).extend_from_slice(edition.name().as_bytes()),
            (Key::Block, _) => sheet.cell(column, Cell::Integer(origin.block.cast_signed())),
            (Key::Time, _) => origin.time.into_iter().for_each(|time| sheet.seconds(column, time)),
            (Key::TimeOfDay, _) => origin.time_of_day.into_iter().for_each(|time| sheet.seconds(column, time)),
            (Key::Source, Some(flow)) => sheet.go_to(column).extend_from_slice(self.flow.ends(flow)[0].as_bytes()),
            (Key::Destination, Some(flow)) => sheet.go_to(column).extend_from_slice(self.flow.ends(flow)[1].as_bytes()),
            (Key::Suspect, _) if record.suspect => sheet.cell(column, Cell::Boolean(true)),
            (Key::Newer, _) => {
                if let Some(newer) = record.raw.newer() {
                    sheet.cell(column, Cell::Text(&newer.to_string()));
                }
            }
            (Key::DoubtfulRegisters, _) => sheet.go_to(column).extend_from_slice(doubts.as_bytes()),
            (Key::Source | Key::Destination | Key::Suspect, _) => {}
        }
    }

    #[inline]
    pub fn drain(&mut self) -> io::Result<()> {
        self.sheet.drain(&mut self.out)
    }

    pub fn flush(&mut self) -> io::Result<()> {
        self.sheet.flush(&mut self.out)
    }

    pub fn finish(mut self) -> io::Result<W> {
        self.flush().map(|()| self.out)
    }
}
