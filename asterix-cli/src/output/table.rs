//! CSV and Parquet, in one table or in a folder with one for each category.

use std::borrow::BorrowMut;
use std::fs;
use std::io::{self, Write};
use std::path::Path;

use asterix_io::table::{Columns, Format, Omission, Table, Tables};
use asterix_io::{Record, Undecoded};

use super::buffered::Output;
use crate::consumer::Consumer;
use crate::inputs;
use crate::report::{Outcome, Report, Stop};

/// How much of one write is taken, so that the output never holds a copy of a whole row group.
const MAX_TAKEN: usize = 1 << 16;

/// A [`Output`], or a borrowed one, as the output of a table.
pub struct Sink<T>(pub T);

impl<T: BorrowMut<Output>> Write for Sink<T> {
    fn write(&mut self, octets: &[u8]) -> io::Result<usize> {
        let (output, taken) = (self.0.borrow_mut(), &octets[..octets.len().min(MAX_TAKEN)]);
        output.buffer.extend_from_slice(taken);
        output.drain().map(|()| taken.len()).map_err(io::Error::other)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.borrow_mut().flush().map_err(io::Error::other)
    }
}

/// Hands a consumer the records.
pub type Read<'r> = &'r dyn Fn(&mut dyn Consumer) -> Outcome;

/// Writes one table, and leaves `output` to be finished.
pub fn write_one(output: &mut Output, format: Format, columns: Columns, read: Read<'_>, report: &Report) -> Outcome {
    let marks_suspects = columns.marks_suspects();
    let mut rows = Rows { tables: Table::new(Sink(output), format, columns), marks_suspects };
    let outcome = read(&mut rows);
    let omissions = rows.tables.omissions();
    // What was read can be used even if the run fails, and Parquet only with its footer.
    let finished = rows.tables.finish();
    outcome?;
    finished?;
    tell(&omissions, format, report);
    Ok(())
}

/// Writes a table for each category. `folder` is made if need be, and none of the `read_paths` is written over.
pub fn write_folder(
    folder: &Path,
    read_paths: &[std::path::PathBuf],
    format: Format,
    columns: Columns,
    read: Read<'_>,
    report: &Report,
) -> Outcome {
    let is_new = !folder.exists();
    fs::create_dir_all(folder).map_err(|error| Stop::Failed(format!("cannot write {}: {error}", folder.display())))?;
    let open = |name: &str| {
        let path = folder.join(name);
        let check = || inputs::check_apart(read_paths, Some(&path));
        let opened = check().and_then(|()| Output::open(Some(&path))).and_then(|output| check().map(|()| output));
        opened.map(Sink).map_err(io::Error::other)
    };
    let marks_suspects = columns.marks_suspects();
    let mut rows = Rows { tables: Tables::new(format, columns, open), marks_suspects };
    let outcome = read(&mut rows);
    let omissions = rows.tables.omissions();
    let finished = rows.tables.finish();
    let outcome = outcome.and(finished.map_err(Stop::from)).and_then(|tables| {
        tell_names(&tables, folder, report);
        tell(&omissions, format, report);
        // One that cannot be completed must not cost the others.
        let outcomes: Vec<_> = tables.into_iter().map(|(.., Sink(output))| output.finish()).collect();
        outcomes.into_iter().collect()
    });
    if is_new && outcome.is_err() {
        // This fails, as it should, if a file was kept.
        let _ = fs::remove_dir(folder);
    }
    outcome
}

/// Explains a folder whose files are not one for each category.
fn tell_names<W>(tables: &[(String, asterix_core::Edition, W)], folder: &Path, report: &Report) {
    if tables.is_empty() {
        report.note(format_args!("there was no record, so {} got no table", folder.display()));
    }
    for (index, (name, edition, _)) in tables.iter().enumerate() {
        if let Some((first_name, first, _)) =
            tables[..index].iter().find(|(_, other, _)| other.category() == edition.category())
        {
            report.note(format_args!(
                "{first_name} has the columns of {first}; those of {edition} differ, and are in {name}"
            ));
        }
    }
}

/// Says what was left out, and how to get it.
fn tell(omissions: &[Omission], format: Format, report: &Report) {
    let folder = format!("--format {} -o DIR/ writes a table for each", format.extension());
    for omission in omissions {
        report.note(match omission {
            Omission::OtherCategories { .. } => format!("{omission}; {folder}, or use --category or --fields"),
            Omission::OtherEditions { .. } => format!("{omission}; {folder}, or use --source or --fields"),
            Omission::Doubts { .. } => format!("{omission}; add doubtful_registers to --fields"),
            _ => format!("{omission}; --format json has them"),
        });
    }
}

/// A [`Table`] or [`Tables`] that takes the records.
struct Rows<T> {
    tables: T,
    marks_suspects: bool,
}

trait Tabular {
    fn add(&mut self, record: &Record<'_>) -> io::Result<()>;
    fn pass_on(&mut self) -> io::Result<()>;
}

impl<W: Write> Tabular for Table<W> {
    fn add(&mut self, record: &Record<'_>) -> io::Result<()> {
        self.write(record)
    }

    fn pass_on(&mut self) -> io::Result<()> {
        self.flush()
    }
}

impl<W: Write, F: FnMut(&str) -> io::Result<W>> Tabular for Tables<W, F> {
    fn add(&mut self, record: &Record<'_>) -> io::Result<()> {
        self.write(record)
    }

    fn pass_on(&mut self) -> io::Result<()> {
        self.flush()
    }
}

impl<T: Tabular> Consumer for Rows<T> {
    fn record(&mut self, record: &Record<'_>) -> Outcome {
        Ok(self.tables.add(record)?)
    }

    fn undecoded(&mut self, _: &Undecoded<'_>) -> Outcome {
        Ok(())
    }

    fn shows_suspects(&self) -> bool {
        self.marks_suspects
    }

    fn flush(&mut self) -> Outcome {
        Ok(self.tables.pass_on()?)
    }
}
