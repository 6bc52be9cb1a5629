//! JSON lines.

use std::io::Write;

use asterix_core::registers::{Reading, Registers};
use asterix_core::{Edition, json};
use asterix_io::{Flow, Origin, Record, Undecoded};

use super::target::Target;
use crate::hints;
use crate::reading::Consumer;
use crate::report::Outcome;
use crate::spelling::{push_hex, push_number, push_seconds};

/// Writes the object of a line. What changes seldom is kept as ready-made text.
#[derive(Default)]
pub struct Objects {
    /// `{"cat":20,"edition":"1.9","block":`
    head: (Option<(u8, &'static str)>, Vec<u8>),
    /// `,"src":"…","dst":"…"`
    flow: (Option<Flow>, Vec<u8>),
    /// The registers to show, and room for those of a record.
    registers: Option<(Registers, Vec<Reading>)>,
}

impl Objects {
    /// Objects that also show these registers.
    pub fn with(registers: Option<&Registers>) -> Self {
        Self { registers: registers.map(|registers| (registers.clone(), Vec::new())), ..Self::default() }
    }

    /// Opens an object with the category, edition and block.
    #[inline]
    pub fn open(&mut self, edition: Edition, origin: &Origin, out: &mut Vec<u8>) {
        let (category, name) = (edition.category(), edition.name());
        if self.head.0.replace((category, name)) != Some((category, name)) {
            self.head.1.clear();
            self.head.1.extend_from_slice(b"{\"cat\":");
            push_number(category, &mut self.head.1);
            [",\"edition\":\"", name, "\",\"block\":"]
                .iter()
                .for_each(|part| self.head.1.extend_from_slice(part.as_bytes()));
        }
        out.extend_from_slice(&self.head.1);
        push_number(origin.block, out);
    }

    /// Closes an object with the keys of its origin.
    #[inline]
    pub fn close(&mut self, origin: &Origin, out: &mut Vec<u8>) {
        if let Some(time) = origin.time {
            out.extend_from_slice(b",\"time\":");
            push_seconds(time, out);
        }
        if let Some(Flow { source, destination }) = origin.flow {
            if self.flow.0 != origin.flow {
                self.flow.0 = origin.flow;
                self.flow.1.clear();
                // Writing to a `Vec` cannot fail.
                let _ = write!(self.flow.1, r#","src":"{source}","dst":"{destination}""#);
            }
            out.extend_from_slice(&self.flow.1);
        }
        if let Some(time) = origin.time_of_day {
            out.extend_from_slice(b",\"time_of_day\":");
            push_seconds(time, out);
        }
        out.push(b'}');
    }

    #[inline]
    pub fn record(&mut self, record: &Record<'_>, out: &mut Vec<u8>) {
        self.open(record.raw.edition(), record.origin, out);
        out.push(b',');
        json::write_items(&record.raw, out);
        if let Some((registers, readings)) = &mut self.registers {
            registers.read(record.raw.view(), readings);
            json::write_registers(readings, out);
        }
        push_suspect(record, out);
        self.close(record.origin, out);
    }
}

/// Appends the key that marks a suspect record, if this is one.
#[inline]
pub fn push_suspect(record: &Record<'_>, out: &mut Vec<u8>) {
    if record.suspect {
        out.extend_from_slice(b",\"suspect\":true");
    }
}

/// Appends `"key":"text"` after a comma or an opening brace.
pub fn push_text(key: &str, text: &str, out: &mut Vec<u8>) -> Outcome {
    let comma = if out.last() == Some(&b'{') { "" } else { "," };
    write!(out, "{comma}\"{key}\":")?;
    Ok(serde_json::to_writer(out, &crate::spelling::printable(text)).map_err(std::io::Error::from)?)
}

pub struct JsonLines<'t> {
    pub target: &'t mut Target,
    pub objects: Objects,
}

impl Consumer for JsonLines<'_> {
    fn record(&mut self, record: &Record<'_>) -> Outcome {
        self.objects.record(record, &mut self.target.buffer);
        self.target.buffer.push(b'\n');
        self.target.drain()
    }

    fn undecoded(&mut self, undecoded: &Undecoded<'_>) -> Outcome {
        let out = &mut self.target.buffer;
        out.push(b'{');
        if let Some(category) = undecoded.category {
            write!(out, "\"cat\":{category},\"block\":{}", undecoded.origin.block)?;
        }
        if let Some(fault) = &undecoded.fault {
            push_text("error", &hints::fault(fault), out)?;
        }
        out.extend_from_slice(b",\"raw\":\"");
        push_hex(undecoded.octets, out);
        out.push(b'"');
        self.objects.close(undecoded.origin, out);
        out.push(b'\n');
        self.target.drain()
    }

    fn flush(&mut self) -> Outcome {
        self.target.flush()
    }
}
