//! One row a record.

use std::io::Write;

use asterix_core::layout::Layout;
use asterix_core::{Catalog, Edition, Value, View, json};
use asterix_io::{Record, Undecoded};

use super::target::Target;
use crate::conventions::fields_of;
use crate::reading::Consumer;
use crate::report::{Outcome, Report, Stop, counted};
use crate::select::{Selection, children, descend, names};
use crate::spelling::{printable, push_number, push_seconds};

/// The columns that are not fields, named as in JSON.
const ENVELOPE: [&str; 7] = ["cat", "edition", "block", "time", "src", "dst", "time_of_day"];
/// Those that mark a record. By default they come last.
const MARKS: [&str; 2] = ["suspect", "newer"];

enum Column {
    Envelope(&'static str),
    Field(Selection),
}

/// The columns that the user chose, or none.
pub struct Columns(Vec<Column>);

impl Columns {
    pub fn parse(fields: &[String], catalog: &Catalog, categories: &[u8]) -> Outcome<Self> {
        if fields.is_empty() && categories.len() > 1 {
            return Err(Stop::failed(
                "each category has its own CSV columns; choose one with --category, or name the columns with --fields",
            ));
        }
        let parse =
            |name: &String| match ENVELOPE.iter().chain(&MARKS).find(|key| key.eq_ignore_ascii_case(name.trim())) {
                Some(key) => Ok(Column::Envelope(key)),
                None => {
                    let field = Selection::parse(name);
                    field.check(catalog, categories).map(|_| Column::Field(field))
                }
            };
        fields.iter().map(parse).collect::<Outcome<_>>().map(Self)
    }

    fn has(&self, key: &str) -> bool {
        self.0.iter().any(|column| matches!(column, Column::Envelope(own) if *own == key))
    }

    fn fields(&self) -> impl Iterator<Item = &[String]> {
        self.0.iter().filter_map(|column| match column {
            Column::Field(field) => Some(&field.names[..]),
            Column::Envelope(_) => None,
        })
    }

    /// Every field of an edition. A list is one column.
    fn of(edition: Edition) -> Self {
        fn add(layouts: &[&'static Layout], path: &[String], columns: &mut Vec<Column>) {
            let inner = layouts.iter().filter(|layout| !matches!(layout, Layout::List(_)));
            let fields: Vec<_> = inner.flat_map(|layout| children(layout)).collect();
            if fields.is_empty() {
                columns.push(Column::Field(Selection { category: None, names: path.to_vec() }));
            }
            for name in names(&fields) {
                let layouts: Vec<_> =
                    fields.iter().filter(|field| field.name == name).map(|field| field.layout).collect();
                add(&layouts, &[path, &[name.to_owned()]].concat(), columns);
            }
        }
        let mut columns = Vec::from(ENVELOPE.map(Column::Envelope));
        add(&[edition.layout()], &[], &mut columns);
        columns
            .extend(MARKS.into_iter().filter(|&mark| mark != "newer" || edition.one_per_block()).map(Column::Envelope));
        Self(columns)
    }
}

pub struct Csv<'t> {
    target: &'t mut Target,
    columns: Columns,
    /// The edition whose columns these are, unless the user chose them.
    edition: Option<Edition>,
    /// For each other edition of its category, the fields that have no column.
    uncovered: Vec<(Edition, Vec<Vec<String>>)>,
    row: csv::ByteRecord,
    skipped: u64,
    /// The rows that lack a value for want of a column.
    partial: u64,
}

impl<'t> Csv<'t> {
    /// With no chosen columns, they are those of the first record.
    pub fn new(target: &'t mut Target, columns: Columns) -> Outcome<Self> {
        let mut csv = Self {
            target,
            columns,
            edition: None,
            uncovered: Vec::new(),
            row: csv::ByteRecord::new(),
            skipped: 0,
            partial: 0,
        };
        if !csv.columns.0.is_empty() {
            csv.write_header()?;
        }
        Ok(csv)
    }

    fn write_header(&mut self) -> Outcome {
        self.row.extend(self.columns.0.iter().map(|column| match column {
            Column::Envelope(key) => (*key).to_owned(),
            Column::Field(field) => field.to_string(),
        }));
        self.write_row()
    }

    fn write_row(&mut self) -> Outcome {
        let mut writer = csv::WriterBuilder::new().buffer_capacity(1024).from_writer(&mut self.target.buffer);
        writer.write_byte_record(&self.row).map_err(std::io::Error::from)?;
        writer.flush()?;
        drop(writer);
        self.row.clear();
        self.target.drain()
    }

    pub fn finish(self, report: &Report) {
        if let (Some(category), 1..) = (self.edition.map(Edition::category), self.skipped) {
            let skipped = counted(self.skipped, "record");
            report.note(format_args!("the columns are those of CAT{category:03}, so {skipped} of other categories went unwritten; use --category or --fields"));
        }
        if let (Some(edition), 1..) = (self.edition, self.partial) {
            let partial = counted(self.partial, "record");
            report.note(format_args!("the columns are those of {edition}, so some fields of {partial} in other editions went unwritten; use --source or --fields"));
        }
    }

    /// Whether a record of another edition has a field for which there is no column.
    fn lacks_a_column(&mut self, record: &Record<'_>) -> bool {
        let edition = record.raw.edition();
        if self.uncovered.iter().all(|(known, _)| *known != edition) {
            let all = Columns::of(edition);
            let missing = all.fields().filter(|&field| self.columns.fields().all(|own| own != field));
            self.uncovered.push((edition, missing.map(<[String]>::to_vec).collect()));
        }
        let mut has_value = false;
        for field in self.uncovered.iter().filter(|(known, _)| *known == edition).flat_map(|(_, fields)| fields) {
            descend(record.raw.view(), field, &mut |_| has_value = true);
        }
        has_value
    }
}

impl Consumer for Csv<'_> {
    fn record(&mut self, record: &Record<'_>) -> Outcome {
        let (edition, category) = (record.raw.edition(), record.raw.edition().category());
        if self.columns.0.is_empty() {
            (self.columns, self.edition) = (Columns::of(edition), Some(edition));
            self.write_header()?;
        }
        if self.edition.is_some_and(|own| own.category() != category) {
            self.skipped += 1;
            return Ok(());
        }
        if self.edition.is_some_and(|own| own != edition) && self.lacks_a_column(record) {
            self.partial += 1;
        }
        let (items, mut cell): (Vec<_>, _) = (fields_of(record.raw.view()).collect(), Vec::new());
        for column in &self.columns.0 {
            cell.clear();
            match column {
                Column::Envelope(key) => write_envelope(key, record, &mut cell)?,
                Column::Field(Selection { category: own, names }) => {
                    let item = items.iter().find(|(item, _)| {
                        own.is_none_or(|own| own == category) && item.name.eq_ignore_ascii_case(&names[0])
                    });
                    let mut values = Vec::new();
                    item.inspect(|(_, view)| descend(*view, &names[1..], &mut |value| values.push(value)));
                    write_cell(&values, &mut cell);
                }
            }
            self.row.push_field(&cell);
        }
        self.write_row()
    }

    fn undecoded(&mut self, _: &Undecoded<'_>) -> Outcome {
        Ok(())
    }

    fn shows_suspects(&self) -> bool {
        self.columns.has("suspect")
    }

    fn flush(&mut self) -> Outcome {
        self.target.flush()
    }
}

fn write_envelope(key: &str, record: &Record<'_>, cell: &mut Vec<u8>) -> std::io::Result<()> {
    let (edition, origin) = (record.raw.edition(), record.origin);
    match (key, origin.flow) {
        ("cat", _) => push_number(edition.category(), cell),
        ("edition", _) => cell.extend_from_slice(edition.name().as_bytes()),
        ("block", _) => push_number(origin.block, cell),
        ("time", _) => origin.time.into_iter().for_each(|time| push_seconds(time, cell)),
        ("time_of_day", _) => origin.time_of_day.into_iter().for_each(|time| push_seconds(time, cell)),
        ("src", Some(flow)) => write!(cell, "{}", flow.source)?,
        ("dst", Some(flow)) => write!(cell, "{}", flow.destination)?,
        ("suspect", _) if record.suspect => cell.extend_from_slice(b"true"),
        ("newer", _) => record.raw.newer().iter().try_for_each(|newer| write!(cell, "{newer}"))?,
        _ => {}
    }
    Ok(())
}

/// Text stands as it is, after `'` if a spreadsheet would take it for a formula. Everything else is JSON.
fn write_cell(values: &[View<'_>], cell: &mut Vec<u8>) {
    match values {
        [] => {}
        [one] => match one.value() {
            Value::Text(text) => {
                let text = text.to_string();
                let text = printable(&text);
                if text.trim_start().starts_with(['=', '+', '-', '@']) {
                    cell.push(b'\'');
                }
                cell.extend_from_slice(text.as_bytes());
            }
            _ => json::write(*one, cell),
        },
        several => {
            for (index, value) in several.iter().enumerate() {
                cell.push(if index == 0 { b'[' } else { b',' });
                json::write(*value, cell);
            }
            cell.push(b']');
        }
    }
}
