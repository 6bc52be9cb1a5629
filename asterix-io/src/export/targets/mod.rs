//! Targets as text, JSON, CSV, Parquet and GeoJSON.

mod columns;
mod json;
mod lines;
mod text;

use std::io::{self, Write};

use self::columns::{COLUMNS, TargetRow};
use self::lines::TrackLines;
use self::text::TextTable;
use crate::analysis::targets::notice::TargetNotice;
use crate::analysis::targets::target::Target;
use crate::export::feature_collection::{FeatureCollection, PROPERTIES};
use crate::export::table::{self, Rows};

/// How much is gathered before it is written.
const BATCH: usize = 1 << 16;

/// The form in which targets are written.
///
/// The columns are `cat`, `sac`, `sic`, `time`, `time_of_day`, `track`, `address`, `callsign`, `squawk`, `lat`, `lon`,
/// `flight_level`, `height_ft`, `speed_kt`, `course`, `vertical_rate_fpm` and `on_ground`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// A table for a terminal, with rounded numbers. The row of a suspect target ends in `suspect`.
    Text,
    /// One flat object a line, without the absent values. `time` is in seconds since 1970, and a suspect target has
    /// `"suspect":true`.
    Json,
    /// As [`table::Format::Csv`], with `time` in ISO 8601.
    Csv,
    /// As [`table::Format::Parquet`], with `time` as a timestamp.
    #[cfg(feature = "parquet")]
    Parquet,
    /// GeoJSON with a `Point` for each target that has a position, and the object of `Json` as its properties.
    Points,
    /// GeoJSON with a `LineString` for each track of a [`Tracker`](crate::targets::Tracker), written when the track ends. One
    /// that crosses the 180th meridian is cut there, into a `MultiLineString`.
    Tracks,
}

/// Writes targets in bounded memory. The output is complete only after [`finish`](Self::finish).
#[derive(Debug)]
pub struct Writer<W> {
    output: Output<W>,
    unmarked: u64,
    unplaced: u64,
}

#[derive(Debug)]
enum Output<W> {
    Table(Rows<W>),
    /// With the text that is still to be written.
    Stream(Stream, Vec<u8>, W),
}

#[derive(Debug)]
enum Stream {
    Text(TextTable),
    Json,
    Points(FeatureCollection),
    Tracks(Box<TrackLines>),
}

impl<W: Write> Writer<W> {
    /// Writes to `out`, which needs no buffer of its own.
    pub fn new(out: W, format: Format) -> Self {
        let stream = |stream, out| Output::Stream(stream, Vec::new(), out);
        let table = |format, out| Output::Table(Rows::new(out, format, &COLUMNS));
        let output = match format {
            Format::Text => stream(Stream::Text(TextTable::default()), out),
            Format::Json => stream(Stream::Json, out),
            Format::Csv => table(table::Format::Csv, out),
            #[cfg(feature = "parquet")]
            Format::Parquet => table(table::Format::Parquet, out),
            Format::Points => stream(Stream::Points(FeatureCollection::default()), out),
            Format::Tracks => stream(Stream::Tracks(Box::default()), out),
        };
        Self { output, unmarked: 0, unplaced: 0 }
    }

    /// Adds a target.
    ///
    /// # Errors
    /// If the output fails.
    pub fn write(&mut self, target: &Target) -> io::Result<()> {
        let row = TargetRow::of(target);
        let (stream, text, out) = match &mut self.output {
            Output::Table(rows) => {
                self.unmarked += u64::from(target.suspect);
                return rows.write(&row);
            }
            Output::Stream(stream, text, out) => (stream, text, out),
        };
        let cells = row.to_cells();
        match (stream, target.position) {
            (Stream::Text(table), _) => table.push_row(&cells, target.suspect, text)?,
            (Stream::Json, _) => {
                json::push_row(&cells, target.suspect, text);
                text.push(b'\n');
            }
            (Stream::Points(_), None) => self.unplaced += 1,
            (Stream::Points(collection), Some(position)) => {
                collection.open_feature("Point", text);
                json::push_position(position, text);
                text.extend_from_slice(PROPERTIES);
                json::push_row(&cells, target.suspect, text);
                text.push(b'}');
            }
            (Stream::Tracks(lines), position) => {
                self.unplaced += u64::from(position.is_none());
                lines.add(target, &mut |text| drain(text, out), text)?;
            }
        }
        drain(text, out)
    }

    /// Passes on what is complete so far, as a live feed needs. Parquet and tracks that have not ended wait.
    ///
    /// # Errors
    /// If the output fails.
    pub fn flush(&mut self) -> io::Result<()> {
        match &mut self.output {
            Output::Table(rows) => rows.flush(),
            Output::Stream(_, text, out) => pass_on(text, out).and_then(|()| out.flush()),
        }
    }

    /// Completes the output. Gives it back, flushed, with the counts of what it does not hold or mark.
    ///
    /// # Errors
    /// If the output fails.
    pub fn finish(self) -> io::Result<(W, Vec<TargetNotice>)> {
        let mut notices = Vec::new();
        notices.extend((self.unmarked > 0).then_some(TargetNotice::Unmarked { reports: self.unmarked }));
        notices.extend((self.unplaced > 0).then_some(TargetNotice::Unplaced { reports: self.unplaced }));
        let (stream, mut text, mut out) = match self.output {
            Output::Table(rows) => {
                let values = rows.out_of_range();
                notices.extend((values > 0).then_some(TargetNotice::Impossible { values }));
                return Ok((rows.finish()?, notices));
            }
            Output::Stream(stream, text, out) => (stream, text, out),
        };
        match stream {
            Stream::Text(mut table) => table.push_heading(false, &mut text)?,
            Stream::Json => {}
            Stream::Points(collection) => collection.close(&mut text),
            Stream::Tracks(lines) => notices.extend(lines.finish(&mut |text| drain(text, &mut out), &mut text)?),
        }
        pass_on(&mut text, &mut out)?;
        out.flush().map(|()| (out, notices))
    }
}

fn drain(text: &mut Vec<u8>, out: &mut impl Write) -> io::Result<()> {
    if text.len() < BATCH { Ok(()) } else { pass_on(text, out) }
}

fn pass_on(text: &mut Vec<u8>, out: &mut impl Write) -> io::Result<()> {
    let written = out.write_all(text);
    text.clear();
    written
}
