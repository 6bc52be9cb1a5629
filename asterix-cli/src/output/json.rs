//! JSON lines.

use asterix_io::{JsonWriter, Record, Undecoded};

use super::target::Target;
use crate::hints;
use crate::reading::Consumer;
use crate::report::Outcome;

pub struct JsonLines<'t> {
    pub target: &'t mut Target,
    pub json: JsonWriter,
}

impl Consumer for JsonLines<'_> {
    fn record(&mut self, record: &Record<'_>) -> Outcome {
        self.json.write(record, &mut self.target.buffer);
        self.target.buffer.push(b'\n');
        self.target.drain()
    }

    fn undecoded(&mut self, undecoded: &Undecoded<'_>) -> Outcome {
        let message = undecoded.fault.as_ref().map(hints::fault);
        self.json.write_undecoded(undecoded, message.as_deref(), &mut self.target.buffer);
        self.target.buffer.push(b'\n');
        self.target.drain()
    }

    fn flush(&mut self) -> Outcome {
        self.target.flush()
    }
}
