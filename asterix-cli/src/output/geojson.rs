//! A GeoJSON feature collection, one feature a line.

use std::io::Write;

use asterix_io::{Record, Undecoded};

use super::json::Objects;
use super::target::Target;
use crate::conventions::position;
use crate::reading::Consumer;
use crate::report::{Outcome, Report, counted};

const OPENING: &[u8] = br#"{"type":"FeatureCollection","features":["#;

pub struct GeoJson<'t> {
    target: &'t mut Target,
    objects: Objects,
    written: u64,
    skipped: u64,
}

impl<'t> GeoJson<'t> {
    pub fn new(target: &'t mut Target, objects: Objects) -> Self {
        Self { target, objects, written: 0, skipped: 0 }
    }

    pub fn finish(self, report: &Report) {
        if self.written == 0 {
            self.target.buffer.extend_from_slice(OPENING);
        }
        self.target.buffer.extend_from_slice(b"\n]}\n");
        if self.skipped > 0 {
            report.note(format_args!("left out {} with no WGS-84 position", counted(self.skipped, "record")));
        }
    }
}

impl Consumer for GeoJson<'_> {
    fn record(&mut self, record: &Record<'_>) -> Outcome {
        let Some((longitude, latitude)) = position(record.raw.view()) else {
            self.skipped += 1;
            return Ok(());
        };
        let out = &mut self.target.buffer;
        out.extend_from_slice(if self.written == 0 { OPENING } else { b"," });
        write!(
            out,
            "\n{{\"type\":\"Feature\",\"geometry\":{{\"type\":\"Point\",\"coordinates\":[{longitude},{latitude}]}},\"properties\":"
        )?;
        self.objects.record(record, out);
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
}
