//! A GeoJSON feature collection, one feature a line.

use asterix_io::export::GeoJsonWriter;
use asterix_io::targets::{Locator, TargetNotice};
use asterix_io::{JsonWriter, Record, Undecoded};

use super::buffered::Output;
use crate::locating;
use crate::reading::Consumer;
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
            self.report.note(format_args!("left out {} with no WGS-84 position", counted(self.skipped, "record")));
        }
        self.output.flush()
    }
}

impl Consumer for GeoJson<'_> {
    fn record(&mut self, record: &Record<'_>) -> Outcome {
        let position = self.locator.position(record);
        let mut notices = self.locator.notices();
        // The properties have the record's own times.
        notices.retain(|notice| !is_about_time(notice));
        locating::tell(notices, self.report);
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

    fn locator(&mut self) -> Option<&mut Locator> {
        Some(&mut self.locator)
    }
}

fn is_about_time(notice: &TargetNotice) -> bool {
    matches!(
        notice,
        TargetNotice::FarFromArrival { .. } | TargetNotice::TimeJump { .. } | TargetNotice::TimeFromArrival { .. }
    )
}
