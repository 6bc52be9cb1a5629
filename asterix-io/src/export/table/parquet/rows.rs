//! Parquet from rows of single values.

use std::io::{self, Write};

use super::file::{File, MAX_HELD};
use super::tree::Node;
use crate::export::table::cell::{Cell, Kind};
use crate::export::table::shape::Shape;

#[derive(Debug)]
pub struct ParquetRows<W> {
    file: File<W>,
    columns: Vec<(String, Node)>,
    units: Vec<(String, String)>,
    /// The rows that wait for their row group, and their octets.
    rows: u32,
    held: usize,
}

impl<W: Write> ParquetRows<W> {
    pub fn new(out: W, columns: &[(&str, Kind, &str)]) -> Self {
        let with_units = columns.iter().filter(|(_, _, unit)| !unit.is_empty());
        let units = with_units.map(|&(name, _, unit)| (name.to_owned(), unit.to_owned())).collect();
        let column = |&(name, kind, _): &(&str, _, _)| (name.to_owned(), Node::new(&Shape::Single(kind, ""), 0));
        Self { file: File::new(out), columns: columns.iter().map(column).collect(), units, rows: 0, held: 0 }
    }

    /// Adds a cell that suits its column. A row needs one for each.
    pub fn cell(&mut self, column: usize, cell: Cell<'_>) {
        self.held += self.columns[column].1.push_cell(cell);
    }

    pub fn end_row(&mut self) -> io::Result<()> {
        // One more for the row itself, so that rows of nulls end a row group too.
        self.held += 1;
        self.rows += 1;
        if self.held > MAX_HELD { self.end_row_group() } else { Ok(()) }
    }

    fn end_row_group(&mut self) -> io::Result<()> {
        self.held = 0;
        let mut nodes: Vec<_> = self.columns.iter_mut().map(|(name, node)| (name.as_str(), node)).collect();
        self.file.write_row_group(&mut nodes, std::mem::take(&mut self.rows))
    }

    pub fn finish(mut self) -> io::Result<W> {
        self.end_row_group()?;
        self.file.finish(self.units)
    }
}
