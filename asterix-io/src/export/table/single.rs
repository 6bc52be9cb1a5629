//! One table.

use std::collections::BTreeMap;
use std::io::{self, Write};

use asterix_core::Edition;

use super::cell::Format;
use super::columns::{Column, Columns};
use super::csv::records::Csv;
use super::key::Key;
use super::omission::Omission;
#[cfg(feature = "parquet")]
use super::parquet::records::Parquet;
use super::register_cells::RegisterCells;
use crate::analysis::fields::finder::{Finder, Found};
use crate::analysis::fields::register_field::RegisterFinder;
use crate::shared::by_edition::ByEdition;
use crate::shared::event::Record;

#[derive(Debug)]
enum Writer<W: Write> {
    Csv(Box<Csv<W>>),
    #[cfg(feature = "parquet")]
    Parquet(Box<Parquet<W>>),
}

/// Writes records as the rows of one table. It is complete only after [`finish`](Self::finish).
///
/// With [`Columns::all`], records of other categories than the first are counted and left out.
/// [`Tables`](super::Tables) keeps them all.
#[derive(Debug)]
pub struct Table<W: Write> {
    writer: Writer<W>,
    choice: Columns,
    /// Empty until the table is started.
    columns: Vec<Column>,
    /// The edition whose columns these are, unless they were named.
    own: Option<Edition>,
    sources: ByEdition<Source>,
    /// Room for the values of a record.
    spare: Vec<Found<'static>>,
    other_categories: BTreeMap<u8, u64>,
    partial_rows: u64,
    rows_with_unnamed: u64,
    registers: RegisterCells,
}

/// Where an edition has the values of a table.
#[derive(Debug)]
struct Source {
    finder: Finder,
    /// Finds its fields that have no column, if it has any.
    uncovered: Option<Finder>,
    registers: Option<RegisterFinder>,
    /// Whether its values have so far come one a column and in order, so that they need not be gathered.
    is_in_order: bool,
}

impl<W: Write> Table<W> {
    /// A table in `out`, which needs no buffer of its own.
    pub fn new(out: W, format: Format, columns: Columns) -> Self {
        let writer = match format {
            Format::Csv => Writer::Csv(Box::new(Csv::new(out))),
            #[cfg(feature = "parquet")]
            Format::Parquet => Writer::Parquet(Box::new(Parquet::new(out, columns.expected.clone()))),
        };
        Self {
            writer,
            choice: columns,
            columns: Vec::new(),
            own: None,
            sources: ByEdition::default(),
            spare: Vec::new(),
            other_categories: BTreeMap::new(),
            partial_rows: 0,
            rows_with_unnamed: 0,
            registers: RegisterCells::default(),
        }
    }

    /// Adds a row.
    ///
    /// # Errors
    /// If the output fails. The table is then of no more use.
    pub fn write(&mut self, record: &Record<'_>) -> io::Result<()> {
        let edition = record.raw.edition();
        self.start(Some(edition));
        if self.own.is_some_and(|own| own.category() != edition.category()) {
            *self.other_categories.entry(edition.category()).or_default() += 1;
            return Ok(());
        }
        let source = self.sources.get(edition, || Source::new(edition, &self.choice, &self.columns));
        if let Some(uncovered) = &source.uncovered {
            let mut is_partial = record.raw.newer().is_some() && !self.columns.contains(&Column::Key(Key::Newer));
            uncovered.read(&record.raw, |_, _| is_partial = true);
            self.partial_rows += u64::from(is_partial);
        }
        if let (Writer::Csv(csv), true) = (&mut self.writer, source.is_in_order) {
            if let Some(met_unnamed) = csv.write_in_order(record, &source.finder) {
                self.rows_with_unnamed += u64::from(met_unnamed);
                return csv.drain();
            }
            source.is_in_order = false;
        }
        #[cfg(feature = "parquet")]
        if let (Writer::Parquet(parquet), true) = (&mut self.writer, source.is_in_order && self.own == Some(edition)) {
            self.rows_with_unnamed += u64::from(parquet.write_own(record, &source.finder)?);
            return Ok(());
        }
        let mut found: Vec<Found<'_>> = std::mem::take(&mut self.spare);
        let met_unnamed = source.finder.read(&record.raw, |column, view| found.push((column, view)));
        self.rows_with_unnamed += u64::from(met_unnamed);
        if let Some(finder) = &mut source.registers {
            finder.load(&record.raw);
            self.registers.gather(finder, &mut found);
        }
        let doubts = &self.registers.doubts;
        if !found.is_sorted_by_key(|(column, _)| *column) {
            found.sort_by_key(|(column, _)| *column);
        }
        let written = match &mut self.writer {
            Writer::Csv(csv) => {
                csv.write(record, &found, doubts);
                csv.drain()
            }
            #[cfg(feature = "parquet")]
            Writer::Parquet(parquet) => parquet.write(record, &found, doubts),
        };
        // Collecting nothing keeps the allocation, and ends the borrow of the record.
        self.spare = found.into_iter().map_while(|_| None).collect();
        written
    }

    /// Settles the columns, as soon as they are known.
    #[inline]
    fn start(&mut self, first: Option<Edition>) {
        if !self.columns.is_empty() || (first.is_none() && self.choice.named.is_none()) {
            return;
        }
        self.columns = self.choice.list(first);
        self.own = first.filter(|_| self.choice.named.is_none());
        match &mut self.writer {
            Writer::Csv(csv) => csv.start(&self.columns),
            #[cfg(feature = "parquet")]
            Writer::Parquet(parquet) => parquet.start(&self.columns, self.own),
        }
    }

    /// Passes on the rows of CSV so far, as a live feed needs. Parquet cannot be read before its end, so it waits.
    ///
    /// # Errors
    /// If the output fails.
    pub fn flush(&mut self) -> io::Result<()> {
        self.start(None);
        match &mut self.writer {
            Writer::Csv(csv) => csv.flush(),
            #[cfg(feature = "parquet")]
            Writer::Parquet(_) => Ok(()),
        }
    }

    /// What it was given so far and does not hold.
    pub fn omissions(&self) -> Vec<Omission> {
        let mut omissions = Vec::new();
        if let Some(own) = self.own {
            if !self.other_categories.is_empty() {
                let records = self.other_categories.clone().into_iter().collect();
                omissions.push(Omission::OtherCategories { own: own.category(), records });
            }
            if let records @ 1.. = self.partial_rows {
                omissions.push(Omission::OtherEditions { own, records });
            }
            if let records @ 1.. = self.rows_with_unnamed {
                omissions.push(Omission::Unnamed { own, records });
            }
        }
        if let records @ 1.. = self.registers.rows_with_repeats {
            omissions.push(Omission::RepeatedRegisters { records });
        }
        if let (records @ 1.., false) =
            (self.registers.rows_in_doubt, self.columns.contains(&Column::Key(Key::DoubtfulRegisters)))
        {
            omissions.push(Omission::Doubts { records });
        }
        #[cfg(feature = "parquet")]
        omissions.extend(self.parquet().into_iter().flat_map(Parquet::omissions));
        omissions
    }

    /// Completes the table, and gives the output back, flushed.
    ///
    /// # Errors
    /// If the output fails.
    pub fn finish(mut self) -> io::Result<W> {
        self.start(None);
        match self.writer {
            Writer::Csv(csv) => csv.finish(),
            #[cfg(feature = "parquet")]
            Writer::Parquet(mut parquet) => {
                if self.columns.is_empty() {
                    parquet.start(&self.choice.list(None), None);
                }
                parquet.finish()
            }
        }
    }
}

#[cfg(feature = "parquet")]
impl<W: Write> Table<W> {
    fn parquet(&self) -> Option<&Parquet<W>> {
        match &self.writer {
            Writer::Parquet(parquet) => Some(parquet),
            Writer::Csv(_) => None,
        }
    }

    /// The octets of the rows that wait for their row group.
    pub(super) fn held(&self) -> usize {
        self.parquet().map_or(0, Parquet::held)
    }

    /// Whether no row has come since a row group was written.
    pub(super) fn has_ended_row_group(&self) -> bool {
        self.parquet().is_some_and(|parquet| parquet.held() == 0)
    }

    /// Gives up the room that is left from its last row group, and says for how many values that was.
    pub(super) fn shrink(&mut self) -> usize {
        match &mut self.writer {
            Writer::Parquet(parquet) => parquet.shrink(),
            Writer::Csv(_) => 0,
        }
    }

    pub(super) fn end_row_group(&mut self) -> io::Result<()> {
        match &mut self.writer {
            Writer::Parquet(parquet) => parquet.end_row_group(),
            Writer::Csv(_) => Ok(()),
        }
    }
}

impl Source {
    fn new(edition: Edition, choice: &Columns, columns: &[Column]) -> Self {
        let fields = columns.iter().enumerate().filter_map(|(index, column)| Some((index, column.field()?)));
        let all = choice.list(Some(edition));
        let uncovered = (all != columns).then(|| {
            let missing = all.iter().filter(|column| !columns.contains(column));
            Finder::new(edition, missing.filter_map(Column::field).enumerate())
        });
        let of_registers = columns.iter().enumerate().filter_map(|(index, column)| Some((index, column.register()?)));
        let registers = choice.registers.as_ref().map(|known| RegisterFinder::new(edition, known, of_registers));
        let is_in_order = choice.named.is_none() && registers.is_none();
        Self { finder: Finder::new(edition, fields), uncovered, registers, is_in_order }
    }
}
