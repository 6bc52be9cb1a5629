//! A GeoJSON feature collection, one feature a line.

use asterix_core::Catalog;
use asterix_io::export::GeoJsonWriter;
use asterix_io::targets::Locator;
use asterix_io::{JsonWriter, Record, Undecoded};

use super::buffered::Output;
use crate::consumer::Consumer;
use crate::locating;
use crate::report::{Outcome, Report, counted};

pub struct GeoJson<'t> {
    output: &'t mut Output,
    writer: GeoJsonWriter,
    locator: Locator,
    report: &'t Report,
    skipped: u64,
}

impl<'t> GeoJson<'t> {
    pub fn new(output: &'t mut Output, json: JsonWriter, locator: Locator, report: &'t Report) -> Self {
        Self { output, writer: GeoJsonWriter::new(json), locator, report, skipped: 0 }
    }

    pub fn finish(self) -> Outcome {
        self.writer.finish(&mut self.output.buffer);
        if self.skipped > 0 {
            self.report
                .note(format_args!("left out {} with no WGS-84 position of a target", counted(self.skipped, "record")));
        }
        self.output.flush()
    }
}

impl Consumer for GeoJson<'_> {
    fn record(&mut self, record: &Record<'_>) -> Outcome {
        let position = self.locator.position(record);
        locating::tell(self.locator.notices(), self.report);
        match position {
            Some(position) => self.writer.write(record, position, &mut self.output.buffer),
            None => self.skipped += 1,
        }
        self.output.drain()
    }

    fn undecoded(&mut self, _: &Undecoded<'_>) -> Outcome {
        Ok(())
    }

    fn flush(&mut self) -> Outcome {
        self.output.flush()
    }

    fn service_categories(&self, catalog: &Catalog) -> Vec<u8> {
        Locator::service_categories(catalog)
    }

    fn pass_over(&mut self, record: &Record<'_>) -> Outcome {
        self.locator.learn_site(record);
        Ok(())
    }
}
