//! A table with fixed columns of single values.

use std::io::{self, Write};

use super::cell::{Cell, Format, Kind};
use super::csv::sheet::Sheet;
#[cfg(feature = "parquet")]
use super::parquet::rows::ParquetRows;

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
    pub fn write(&mut self, cells: &[Cell<'_>]) -> io::Result<()> {
        let cells = cells.iter().map(|&cell| {
            if cell.is_out_of_range() {
                self.out_of_range += 1;
                return Cell::Null;
            }
            cell
        });
        match &mut self.writer {
            Writer::Csv(sheet, out) => {
                cells.enumerate().for_each(|(column, cell)| sheet.cell(column, cell));
                sheet.end_row();
                sheet.drain(out)
            }
            #[cfg(feature = "parquet")]
            Writer::Parquet(parquet) => parquet.write(cells),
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
