//! Records as the JSON lines that `asterix encode` reads.

use std::io::Write;

use asterix_core::json;
use asterix_core::registers::{Reading, Registers};

use crate::shared::by_edition::ByEdition;
use crate::shared::event::{Record, Undecoded};
use crate::shared::origin::{Flow, Origin};
use crate::shared::phrases::{printable, push_hex, push_long_number, push_seconds};

/// Writes events as the objects of JSON lines, with their times, flows and marks. It keeps the text that seldom changes.
///
/// ```
/// use asterix_io::{Event, Input, JsonWriter, Options, Reader};
///
/// let input = Input::new("pasted", &b"19 0006 80 01 02"[..]);
/// let mut reader = Reader::new(input, asterix_categories::catalog(), Options::default());
/// let (mut json, mut text) = (JsonWriter::default(), Vec::new());
/// while let Some(event) = reader.next_event()? {
///     match event {
///         Event::Record(record) => json.write(&record, &mut text),
///         Event::Undecoded(undecoded) => json.write_undecoded(&undecoded, None, &mut text),
///         _ => continue,
///     }
///     text.push(b'\n');
/// }
/// assert!(text.ends_with(b"\"block\":0,\"items\":{\"010\":{\"SAC\":1,\"SIC\":2}}}\n"));
/// # Ok::<(), asterix_io::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct JsonWriter {
    /// `{"cat":20,"edition":"1.9","block":`
    heads: ByEdition<String>,
    /// `,"src":"…","dst":"…"`
    flow: (Option<Flow>, Vec<u8>),
    /// The registers to show, and room for those of a record.
    registers: Option<(Registers, Vec<Reading>)>,
}

impl JsonWriter {
    /// Also shows the contents of these Comm-B registers.
    #[must_use]
    pub fn with_registers(self, registers: &Registers) -> Self {
        Self { registers: Some((registers.clone(), Vec::new())), ..self }
    }

    /// Appends the object of a record, with no line end.
    #[inline]
    pub fn write(&mut self, record: &Record<'_>, out: &mut Vec<u8>) {
        let edition = record.raw.edition();
        let head = || format!(r#"{{"cat":{},"edition":"{}","block":"#, edition.category(), edition.name());
        out.extend_from_slice(self.heads.get(edition, head).as_bytes());
        push_long_number(record.origin.block, out);
        out.push(b',');
        json::write_items(&record.raw, out);
        if let Some((registers, readings)) = &mut self.registers {
            registers.read(record.raw.view(), readings);
            json::write_registers(readings, out);
        }
        if record.suspect {
            out.extend_from_slice(b",\"suspect\":true");
        }
        self.write_origin(record.origin, out);
        out.push(b'}');
    }

    /// Appends the object of octets that gave no record. Its `error` is your `message`, or else that of its fault.
    pub fn write_undecoded(&mut self, undecoded: &Undecoded<'_>, message: Option<&str>, out: &mut Vec<u8>) {
        out.push(b'{');
        // Writing to a `Vec` cannot fail.
        if let Some(category) = undecoded.category {
            let _ = write!(out, r#""cat":{category},"block":{},"#, undecoded.origin.block);
        }
        if let Some(error) = message.map(str::to_owned).or_else(|| undecoded.fault.as_ref().map(ToString::to_string)) {
            let _ = write!(out, r#""error":"{}","#, printable(&error).replace('\\', r"\\").replace('"', r#"\""#));
        }
        out.extend_from_slice(b"\"raw\":\"");
        push_hex(undecoded.octets, out);
        out.push(b'"');
        self.write_origin(undecoded.origin, out);
        out.push(b'}');
    }

    /// Appends those of `time`, `src`, `dst` and `time_of_day` that are known to an open object of your own, each after
    /// a comma.
    #[inline(always)]
    pub fn write_origin(&mut self, origin: &Origin, out: &mut Vec<u8>) {
        if let Some(time) = origin.time {
            out.extend_from_slice(b",\"time\":");
            push_seconds(time, out);
        }
        if let Some(Flow { source, destination }) = origin.flow {
            if self.flow.0 != origin.flow {
                self.flow.0 = origin.flow;
                self.flow.1.clear();
                let _ = write!(self.flow.1, r#","src":"{source}","dst":"{destination}""#);
            }
            out.extend_from_slice(&self.flow.1);
        }
        if let Some(time) = origin.time_of_day {
            out.extend_from_slice(b",\"time_of_day\":");
            push_seconds(time, out);
        }
    }
}
