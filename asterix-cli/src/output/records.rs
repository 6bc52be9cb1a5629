//! The formats that hold every record: text, JSON lines and raw octets.

use asterix_io::export::RecordFormat;
use asterix_io::{Record, Undecoded};

use super::buffered::Output;
use crate::consumer::Consumer;
use crate::report::Outcome;

pub struct Records<'t, F> {
    pub output: &'t mut Output,
    pub format: F,
}

impl<F: RecordFormat> Consumer for Records<'_, F> {
    fn record(&mut self, record: &Record<'_>) -> Outcome {
        self.format.record(record, &mut self.output.buffer);
        self.output.drain()
    }

    fn undecoded(&mut self, undecoded: &Undecoded<'_>) -> Outcome {
        self.format.undecoded(undecoded, &mut self.output.buffer);
        self.output.drain()
    }

    fn flush(&mut self) -> Outcome {
        self.format.flush(&mut self.output.buffer);
        self.output.flush()
    }

    fn shows_suspects(&self) -> bool {
        self.format.marks_suspects()
    }
}
