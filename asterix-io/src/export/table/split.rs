//! A table for each category.

use std::fmt;
use std::io::{self, Write};

use asterix_core::Edition;

use super::cell::Format;
use super::columns::{Column, Columns};
use super::omission::Omission;
#[cfg(feature = "parquet")]
use super::parquet::file::MAX_HELD;
use super::shape::Target;
use super::single::Table;
use crate::shared::by_edition::ByEdition;
use crate::shared::event::Record;

/// Writes each record to the table of its category, such as `cat048.parquet`.
///
/// With [`Columns::all`], a later edition whose columns, types or units differ gets a table of its own, such as
/// `cat021-0.26.parquet`. All tables together hold back no more rows than one would.
///
/// ```no_run
/// use asterix_io::table::{Columns, Format, Tables};
/// use asterix_io::{Event, Reader};
///
/// let mut tables = Tables::new(Format::Csv, Columns::all(), |name| std::fs::File::create(name));
/// let mut reader = Reader::open("capture.pcap", asterix_categories::catalog())?;
/// while let Some(event) = reader.next_event()? {
///     if let Event::Record(record) = event {
///         tables.write(&record)?;
///     }
/// }
/// tables.finish()?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Tables<W: Write, F> {
    format: Format,
    columns: Columns,
    open: F,
    members: Vec<Member<W>>,
    member_of: ByEdition<Option<usize>>,
}

struct Member<W: Write> {
    name: String,
    first: Edition,
    table: Table<W>,
}

impl<W: Write, F: FnMut(&str) -> io::Result<W>> Tables<W, F> {
    /// `open` is called with the file name of each table, when its first record comes.
    pub fn new(format: Format, columns: Columns, open: F) -> Self {
        Self { format, columns, open, members: Vec::new(), member_of: ByEdition::default() }
    }

    /// Adds a row.
    ///
    /// # Errors
    /// If an output fails, or cannot be opened.
    pub fn write(&mut self, record: &Record<'_>) -> io::Result<()> {
        let edition = record.raw.edition();
        let index = match *self.member_of.get(edition, || None) {
            Some(index) => index,
            None => self.admit(edition)?,
        };
        self.members[index].table.write(record)?;
        #[cfg(feature = "parquet")]
        self.bound_memory(index)?;
        Ok(())
    }

    /// Ends the largest row group if all together are too large. Only the table that ended one last keeps its room.
    #[cfg(feature = "parquet")]
    fn bound_memory(&mut self, written: usize) -> io::Result<()> {
        let held = |index: &usize| self.members[*index].table.held();
        let all = 0..self.members.len();
        let ended = if all.clone().map(|index| held(&index)).sum::<usize>() > MAX_HELD {
            let largest = all.max_by_key(held).unwrap_or(written);
            self.members[largest].table.end_row_group()?;
            largest
        } else if self.members[written].table.has_ended_row_group() {
            written
        } else {
            return Ok(());
        };
        let others = self.members.iter_mut().enumerate().filter(|(index, _)| *index != ended);
        others.for_each(|(_, member)| _ = member.table.shrink());
        Ok(())
    }

    /// Finds or opens the table of an edition that is new.
    fn admit(&mut self, edition: Edition) -> io::Result<usize> {
        let is_kin = |member: &Member<W>| member.first.category() == edition.category();
        let suits =
            |member: &Member<W>| self.columns.named.is_some() || self.typed(member.first) == self.typed(edition);
        let index = self.members.iter().position(|member| is_kin(member) && suits(member));
        if index.is_none() {
            let suffix = if self.members.iter().any(is_kin) { format!("-{}", edition.name()) } else { String::new() };
            let name = format!("cat{:03}{suffix}.{}", edition.category(), self.format.extension());
            let mut columns = self.columns.clone();
            columns.expected.sort_by_key(|expected| expected.category() != edition.category());
            let table = Table::new((self.open)(&name)?, self.format, columns);
            self.members.push(Member { name, first: edition, table });
        }
        Ok(*self.member_of.get(edition, || None).insert(index.unwrap_or(self.members.len() - 1)))
    }

    /// The columns of an edition, with their types and units.
    fn typed(&self, edition: Edition) -> Vec<(Option<Target>, Column)> {
        let columns = self.columns.list(Some(edition)).into_iter();
        columns.map(|column| (column.field().and_then(|field| Target::of(field, edition)), column)).collect()
    }

    /// As [`Table::flush`].
    ///
    /// # Errors
    /// If an output fails.
    pub fn flush(&mut self) -> io::Result<()> {
        self.members.iter_mut().try_for_each(|member| member.table.flush())
    }

    /// What they were given so far and do not hold.
    pub fn omissions(&self) -> Vec<Omission> {
        self.members.iter().flat_map(|member| member.table.omissions()).collect()
    }

    /// Completes every table, and gives each output back with its name and the edition of its first record.
    ///
    /// # Errors
    /// If an output fails. The others are completed all the same.
    pub fn finish(self) -> io::Result<Vec<(String, Edition, W)>> {
        let finish = |Member { name, first, table }: Member<W>| Ok((name, first, table.finish()?));
        let results: Vec<_> = self.members.into_iter().map(finish).collect();
        results.into_iter().collect()
    }
}

impl<W: Write, F> fmt::Debug for Tables<W, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.members.iter().map(|member| &member.name)).finish()
    }
}

#[cfg(all(test, feature = "parquet"))]
mod tests {
    use super::*;
    use crate::{Event, Input, Options, Reader};

    #[test]
    fn only_the_last_row_group_leaves_its_room_behind() {
        let input = Input::new("two categories", &b"19 0006 80 01 02  30 0006 80 01 02"[..]);
        let mut reader = Reader::new(input, asterix_categories::catalog(), Options::default());
        let mut tables = Tables::new(Format::Parquet, Columns::all(), |_| Ok(io::sink()));
        while let Some(Event::Record(record)) = reader.next_event().unwrap() {
            tables.write(&record).unwrap();
            let last = tables.members.len() - 1;
            tables.members[last].table.end_row_group().unwrap();
            tables.bound_memory(last).unwrap();
        }
        let has_room: Vec<_> = tables.members.iter_mut().map(|member| member.table.shrink() > 0).collect();
        assert_eq!(has_room, [false, true]);
    }
}
