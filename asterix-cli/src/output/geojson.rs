//! A GeoJSON feature collection, one feature a line.

use std::io::Write;

use asterix_io::targets::{Locator, TargetNotice};
use asterix_io::{JsonWriter, Record, Undecoded};

use super::target::Target;
use crate::conventions::position;
use crate::locating;
use crate::reading::Consumer;
use crate::report::{Outcome, Report, counted};

const OPENING: &[u8] = br#"{"type":"FeatureCollection","features":["#;

pub struct GeoJson<'t> {
    target: &'t mut Target,
    json: JsonWriter,
    locator: Locator,
    report: &'t Report,
    written: u64,
    skipped: u64,
}

impl<'t> GeoJson<'t> {
    pub fn new(target: &'t mut Target, json: JsonWriter, locator: Locator, report: &'t Report) -> Self {
        Self { target, json, locator, report, written: 0, skipped: 0 }
    }

    pub fn finish(self) -> Outcome {
        if self.written == 0 {
            self.target.buffer.extend_from_slice(OPENING);
        }
        self.target.buffer.extend_from_slice(b"\n]}\n");
        if self.skipped > 0 {
            self.report.note(format_args!("left out {} with no WGS-84 position", counted(self.skipped, "record")));
        }
        self.target.flush()
    }
}

impl Consumer for GeoJson<'_> {
    fn record(&mut self, record: &Record<'_>) -> Outcome {
        let placed = self.locator.target(record).and_then(|target| target.position);
        let mut notices = self.locator.notices();
        // The properties have the record's own times.
        notices.retain(|notice| !is_about_time(notice));
        locating::tell(notices, self.report);
        let Some((longitude, latitude)) = position(record.raw.view()).or(placed.map(|at| (at.lon, at.lat))) else {
            self.skipped += 1;
            return Ok(());
        };
        let out = &mut self.target.buffer;
        out.extend_from_slice(if self.written == 0 { OPENING } else { b"," });
        write!(
            out,
            "\n{{\"type\":\"Feature\",\"geometry\":{{\"type\":\"Point\",\"coordinates\":[{longitude},{latitude}]}},\"properties\":"
        )?;
        self.json.write(record, out);
        out.push(b'}');
        self.written += 1;
        self.target.drain()
    }

    fn undecoded(&mut self, _: &Undecoded<'_>) -> Outcome {
        Ok(())
    }

    fn flush(&mut self) -> Outcome {
        self.target.flush()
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
