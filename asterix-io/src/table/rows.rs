//! A table of your own columns.

use std::io::{self, Write};

use super::cell::{Cell, Format, Kind};
use super::csv::sheet::Sheet;
use super::omission::Omission;
#[cfg(feature = "parquet")]
use super::parquet::rows::ParquetRows;

/// Writes rows of single values, in bounded memory. The table is complete only after [`finish`](Self::finish).
///
/// ```
/// use asterix_io::table::{Cell, Format, Kind, Rows};
///
/// let columns = [("callsign", Kind::Text, ""), ("height", Kind::Double, "ft")];
/// let mut rows = Rows::new(Vec::new(), Format::Csv, &columns)?;
/// rows.write(&[Cell::Text("KLM1"), Cell::Null])?;
/// assert_eq!(rows.finish()?, b"callsign,height\nKLM1,\n");
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Debug)]
pub struct Rows<W> {
    writer: Writer<W>,
    columns: Vec<Heading>,
}

#[derive(Debug)]
struct Heading {
    name: String,
    kind: Kind,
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
    ///
    /// # Errors
    /// `InvalidInput` if there is no column.
    pub fn new(out: W, format: Format, columns: &[(&str, Kind, &str)]) -> io::Result<Self> {
        if columns.is_empty() {
            return Err(io::Error::new(io::ErrorKind::InvalidInput, "a table needs at least one column"));
        }
        Ok(Self::with_columns(out, format, columns))
    }

    pub(crate) fn with_columns(out: W, format: Format, columns: &[(&str, Kind, &str)]) -> Self {
        let writer = match format {
            Format::Csv => Writer::Csv(Sheet::new(columns.iter().map(|(name, ..)| name)), out),
            #[cfg(feature = "parquet")]
            Format::Parquet => Writer::Parquet(Box::new(ParquetRows::new(out, columns))),
        };
        let heading = |&(name, kind, _): &(&str, _, _)| Heading { name: name.to_owned(), kind, out_of_range: 0 };
        Self { writer, columns: columns.iter().map(heading).collect() }
    }

    /// Adds a row. A time past the year 9999 is left out, and counted in [`omissions`](Self::omissions).
    ///
    /// # Errors
    /// If the output fails. `InvalidInput`, with nothing added, unless each column gets one cell of its kind.
    pub fn write(&mut self, cells: &[Cell<'_>]) -> io::Result<()> {
        let suits = |(cell, column): (&Cell<'_>, &Heading)| cell.suits(column.kind);
        if cells.len() != self.columns.len() || !cells.iter().zip(&self.columns).all(suits) {
            return Err(io::Error::new(io::ErrorKind::InvalidInput, format!("{cells:?} do not suit the columns")));
        }
        let cells = cells.iter().zip(&mut self.columns).map(|(&cell, column)| {
            if cell.is_out_of_range() {
                column.out_of_range += 1;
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
    ///
    /// # Errors
    /// If the output fails.
    pub fn flush(&mut self) -> io::Result<()> {
        match &mut self.writer {
            Writer::Csv(sheet, out) => sheet.flush(out),
            #[cfg(feature = "parquet")]
            Writer::Parquet(_) => Ok(()),
        }
    }

    /// What it was given so far and does not hold.
    pub fn omissions(&self) -> Vec<Omission> {
        let columns = self.columns.iter().filter(|column| column.out_of_range > 0);
        columns
            .map(|column| Omission::OtherType { column: column.name.clone(), records: column.out_of_range })
            .collect()
    }

    /// Completes the table, and gives the output back, flushed.
    ///
    /// # Errors
    /// If the output fails.
    pub fn finish(self) -> io::Result<W> {
        match self.writer {
            Writer::Csv(mut sheet, mut out) => sheet.flush(&mut out).map(|()| out),
            #[cfg(feature = "parquet")]
            Writer::Parquet(parquet) => parquet.finish(),
        }
    }
}
