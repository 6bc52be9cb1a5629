//! Records as the JSON lines that `asterix encode` reads.

use std::io::Write;

use asterix_core::json;
use asterix_core::registers::{Reading, Registers};

use super::record_format::{FaultText, RecordFormat};
use crate::shared::by_edition::ByEdition;
use crate::shared::event::{Fault, Record, Undecoded};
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
    fault_text: FaultText,
}

impl JsonWriter {
    /// Also shows the contents of these Comm-B registers.
    #[must_use]
    pub fn with_registers(self, registers: &Registers) -> Self {
        Self { registers: Some((registers.clone(), Vec::new())), ..self }
    }

    /// Words each fault with `text`, and not as it displays.
    #[must_use]
    pub fn with_fault_text(self, text: fn(&Fault) -> String) -> Self {
        Self { fault_text: FaultText(text), ..self }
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
            let _ = write!(out, r#""cat":{category},"block":{}"#, undecoded.origin.block);
        }
        let of_fault = || undecoded.fault.as_ref().map(|fault| self.fault_text.of(fault));
        if let Some(error) = message.map(str::to_owned).or_else(of_fault) {
            push_member("error", &error, out);
        }
        push_key("raw", out);
        out.push(b'"');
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

impl RecordFormat for JsonWriter {
    #[inline]
    fn record(&mut self, record: &Record<'_>, out: &mut Vec<u8>) {
        self.write(record, out);
        out.push(b'\n');
    }

    fn undecoded(&mut self, undecoded: &Undecoded<'_>, out: &mut Vec<u8>) {
        self.write_undecoded(undecoded, None, out);
        out.push(b'\n');
    }
}

/// Appends `"key":` to an open object, after a comma unless it is the first.
#[inline]
pub(super) fn push_key(key: &str, out: &mut Vec<u8>) {
    out.extend_from_slice(if out.last() == Some(&b'{') { b"\"" } else { b",\"" });
    out.extend_from_slice(key.as_bytes());
    out.extend_from_slice(b"\":");
}

/// Appends `"key":"message"` to an open object, with the message's control characters spelled out.
pub(super) fn push_member(key: &str, message: &str, out: &mut Vec<u8>) {
    push_key(key, out);
    out.push(b'"');
    for octet in printable(message).bytes() {
        if matches!(octet, b'"' | b'\\') {
            out.push(b'\\');
        }
        out.push(octet);
    }
    out.push(b'"');
}
