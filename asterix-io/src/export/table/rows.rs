//! A table with fixed columns of single values.

use std::io::{self, Write};

use super::cell::{Cell, Format, Kind};
use super::csv::sheet::Sheet;
#[cfg(feature = "parquet")]
use super::parquet::rows::ParquetRows;

/// A cell for each column.
pub trait Row {
    /// Calls `put` with each column and its cell, from the left. As plain calls, each is compiled for its own kind.
    fn each<'r>(&'r self, put: impl FnMut(usize, Cell<'r>));
}

/// Writes rows of single values, in bounded memory. The table is complete only after [`finish`](Self::finish).
#[derive(Debug)]
pub struct Rows<W> {
    writer: Writer<W>,
    out_of_range: u64,
}

#[derive(Debug)]
enum Writer<W> {
    Csv(Sheet, W),
    #[cfg(feature = "parquet")]
    Parquet(Box<ParquetRows<W>>),
}

impl<W: Write> Rows<W> {
    /// A table in `out`, which needs no buffer of its own. Each column has a name, a kind, and a unit or `""`.
    pub fn new(out: W, format: Format, columns: &[(&str, Kind, &str)]) -> Self {
        let writer = match format {
            Format::Csv => Writer::Csv(Sheet::new(columns.iter().map(|(name, ..)| name)), out),
            #[cfg(feature = "parquet")]
            Format::Parquet => Writer::Parquet(Box::new(ParquetRows::new(out, columns))),
        };
        Self { writer, out_of_range: 0 }
    }

    /// Adds a row that has a cell of its kind for each column.
    #[inline(always)]
    pub fn write(&mut self, row: &impl Row) -> io::Result<()> {
        let out_of_range = &mut self.out_of_range;
        match &mut self.writer {
            Writer::Csv(sheet, out) => {
                row.each(
                    #[inline(always)]
                    |column, cell| sheet.cell(column, in_range(cell, out_of_range)),
                );
                sheet.end_row();
                sheet.drain(out)
            }
            #[cfg(feature = "parquet")]
            Writer::Parquet(parquet) => {
                row.each(|column, cell| parquet.cell(column, in_range(cell, out_of_range)));
                parquet.end_row()
            }
        }
    }

    /// Passes on the rows of CSV so far, as a live feed needs. Parquet cannot be read before its end, so it waits.
    pub fn flush(&mut self) -> io::Result<()> {
        match &mut self.writer {
            Writer::Csv(sheet, out) => sheet.flush(out),
            #[cfg(feature = "parquet")]
            Writer::Parquet(_) => Ok(()),
        }
    }

    /// How many times were left out, as they are past the year 9999.
    pub fn out_of_range(&self) -> u64 {
        self.out_of_range
    }

    /// Completes the table, and gives the output back, flushed.
    pub fn finish(self) -> io::Result<W> {
        match self.writer {
            Writer::Csv(mut sheet, mut out) => sheet.flush(&mut out).map(|()| out),
            #[cfg(feature = "parquet")]
            Writer::Parquet(parquet) => parquet.finish(),
        }
    }
}

/// The cell, or a null that is counted in `left_out`.
#[inline(always)]
fn in_range<'c>(cell: Cell<'c>, left_out: &mut u64) -> Cell<'c> {
    if cell.is_out_of_range() {
        *left_out += 1;
        return Cell::Null;
    }
    cell
}
