//! From blocks to the records that pass the filters.

mod editions;

use asterix_core::{Block, Catalog, DecodeError, Detector, Edition, RawRecord};

use crate::args::{Filters, Reading};
use crate::input::{Origin, Reader, Sink, Summary};
use crate::report::{Outcome, Report, Stop};
use editions::EditionGuesser;

/// Where a record, or some octets, stood in the input.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    /// The number of the block, from 0. Octets between blocks have that of the next.
    pub block: u64,
    pub origin: &'a Origin,
}

/// Octets that gave no record.
pub struct Undecoded<'a> {
    /// `None` if they belong to no block.
    pub category: Option<u8>,
    pub octets: &'a [u8],
    /// `None` for a block that is empty or of an unknown category.
    pub error: Option<&'a str>,
}

/// What a command does with the records.
pub trait Consumer {
    fn record(&mut self, record: &RawRecord<'_>, place: Place<'_>) -> Outcome;
    fn undecoded(&mut self, undecoded: &Undecoded<'_>, place: Place<'_>) -> Outcome;
    /// Nothing more has arrived for now.
    fn flush(&mut self) -> Outcome;
}

/// Checks the options and applies them to `catalog`.
pub fn prepare(reading: &Reading, catalog: &mut Catalog) -> Outcome {
    reading.editions.apply(catalog)?;
    reading.filters.check(catalog)?;
    crate::interrupt::listen();
    Ok(())
}

/// Hands `consumer` all that the inputs hold.
pub fn run(reading: &Reading, catalog: &Catalog, report: &Report, consumer: &mut dyn Consumer) -> Outcome<Summary> {
    run_with(reading, catalog, report, consumer, |reader| reader.read_all())
}

pub fn run_with(
    reading: &Reading,
    catalog: &Catalog,
    report: &Report,
    consumer: &mut dyn Consumer,
    read: impl FnOnce(&mut Reader<'_>) -> Outcome,
) -> Outcome<Summary> {
    let decoder = Decoder {
        catalog: catalog.clone(),
        filters: &reading.filters,
        report,
        consumer,
        blocks: 0,
        left: reading.filters.count,
    };
    let mut sink = EditionGuesser::new(decoder);
    let mut reader = Reader {
        options: &reading.input,
        catalog,
        report,
        sink: &mut sink,
        summary: Summary::default(),
        is_live: false,
    };
    let outcome = if reading.filters.count == Some(0) { Ok(()) } else { read(&mut reader) };
    let summary = reader.summary;
    // What was held back for look-ahead comes out even if a later input cannot be read.
    let released = sink.idle();
    report.clear_progress();
    for outcome in [outcome, released] {
        if !matches!(outcome, Err(Stop::Enough)) {
            outcome?;
        }
    }
    Ok(summary)
}

struct Decoder<'a> {
    catalog: Catalog,
    filters: &'a Filters,
    report: &'a Report,
    consumer: &'a mut dyn Consumer,
    blocks: u64,
    /// How many more records `--count` allows.
    left: Option<u64>,
}

impl Decoder<'_> {
    fn undecoded(&mut self, undecoded: &Undecoded<'_>, place: Place<'_>) -> Outcome {
        if let Some(error) = undecoded.error {
            self.report.problem(format_args!("{}{error}", place.origin));
        }
        if self.filters.look_inside() || !self.filters.wants_category(undecoded.category) {
            return Ok(());
        }
        self.consumer.undecoded(undecoded, place)
    }

    /// The message for a bad record, which names the edition that reads its block best, if any does.
    #[cold]
    fn explain(&self, error: &DecodeError, block: Block<'_>, used: Edition) -> String {
        let (category, editions) = (block.category(), self.catalog.editions_of(block.category()));
        if editions.iter().all(|other| *other == used || !other.frames(block)) {
            return error.to_string();
        }
        let mut detector = Detector::new(&self.catalog, category);
        detector.observe(block);
        let best = detector.best().unwrap_or(used).name();
        format!(
            "{error}; edition {best} would read this block, where {} fails (--edition {category}={best})",
            used.name()
        )
    }
}

impl Sink for Decoder<'_> {
    fn block(&mut self, block: Block<'_>, origin: &Origin) -> Outcome {
        let (place, category) = (Place { block: self.blocks, origin }, Some(block.category()));
        self.blocks += 1;
        if !self.filters.wants_category(category) {
            return Ok(());
        }
        let Some(edition) = self.catalog.get(block.category()).filter(|_| !block.body().is_empty()) else {
            return self.undecoded(&Undecoded { category, octets: block.body(), error: None }, place);
        };
        let mut source = None;
        for record in block.raw_records(edition) {
            match record {
                Ok(record) if self.filters.look_inside() && !self.filters.pass(&record, &mut source) => {}
                Ok(record) => {
                    self.consumer.record(&record, place)?;
                    self.left = self.left.map(|left| left.saturating_sub(1));
                    if self.left == Some(0) {
                        return Err(Stop::Enough);
                    }
                }
                Err(error) => {
                    let message = self.explain(&error, block, edition);
                    self.undecoded(&Undecoded { category, octets: error.undecoded(), error: Some(&message) }, place)?;
                }
            }
        }
        Ok(())
    }

    fn junk(&mut self, octets: &[u8], error: &str, origin: &Origin) -> Outcome {
        self.undecoded(&Undecoded { category: None, octets, error: Some(error) }, Place { block: self.blocks, origin })
    }

    fn idle(&mut self) -> Outcome {
        self.consumer.flush()
    }
}
