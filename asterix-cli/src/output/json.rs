//! JSON lines.

use std::io::Write;
use std::net::SocketAddr;

use asterix_core::{Edition, RawRecord, json};

use super::target::Target;
use super::{push_hex, push_number, push_seconds};
use crate::decoding::{Consumer, Place, Undecoded};
use crate::input::Origin;
use crate::report::Outcome;

/// Writes the object of a line. What changes seldom is kept as ready-made text.
#[derive(Default)]
pub struct Objects {
    /// `{"cat":20,"edition":"1.9","block":`
    head: (Option<(u8, &'static str)>, Vec<u8>),
    /// `,"src":"…","dst":"…"`
    flow: (Option<(SocketAddr, SocketAddr)>, Vec<u8>),
}

impl Objects {
    /// Opens an object with the category, edition and block.
    #[inline]
    pub fn open(&mut self, edition: Edition, place: Place<'_>, out: &mut Vec<u8>) {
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
        push_number(place.block, out);
    }

    /// Closes an object with the keys of its origin.
    #[inline]
    pub fn close(&mut self, origin: &Origin, out: &mut Vec<u8>) {
        if let Some(time) = origin.time {
            out.extend_from_slice(b",\"time\":");
            push_seconds(time, out);
        }
        if let Some((source, destination)) = origin.flow {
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
    pub fn record(&mut self, record: &RawRecord<'_>, place: Place<'_>, out: &mut Vec<u8>) {
        self.open(record.edition(), place, out);
        out.extend_from_slice(b",\"items\":");
        json::write(record.view(), out);
        self.close(place.origin, out);
    }
}

/// Appends `"key":"text"` after a comma or an opening brace.
pub fn push_text(key: &str, text: &str, out: &mut Vec<u8>) -> Outcome {
    let comma = if out.last() == Some(&b'{') { "" } else { "," };
    write!(out, "{comma}\"{key}\":")?;
    Ok(serde_json::to_writer(out, &super::printable(text)).map_err(std::io::Error::from)?)
}

pub struct JsonLines<'t> {
    pub target: &'t mut Target,
    pub objects: Objects,
}

impl Consumer for JsonLines<'_> {
    fn record(&mut self, record: &RawRecord<'_>, place: Place<'_>) -> Outcome {
        self.objects.record(record, place, &mut self.target.buffer);
        self.target.buffer.push(b'\n');
        self.target.drain()
    }

    fn undecoded(&mut self, undecoded: &Undecoded<'_>, place: Place<'_>) -> Outcome {
        let out = &mut self.target.buffer;
        out.push(b'{');
        if let Some(category) = undecoded.category {
            write!(out, "\"cat\":{category},\"block\":{}", place.block)?;
        }
        if let Some(error) = undecoded.error {
            push_text("error", error, out)?;
        }
        out.extend_from_slice(b",\"raw\":\"");
        push_hex(undecoded.octets, out);
        out.push(b'"');
        self.objects.close(place.origin, out);
        out.push(b'\n');
        self.target.drain()
    }

    fn flush(&mut self) -> Outcome {
        self.target.flush()
    }
}
