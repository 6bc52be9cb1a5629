//! Findings as JSON lines, and their groups as text.

use std::io::{self, Write};

use asterix_core::Finding;

use super::json_lines::{JsonWriter, push_member};
use super::record_format::FaultText;
use crate::analysis::{FindingGroup, UndecodedFinding};
use crate::shared::event::{Fault, Record, Undecoded};
use crate::shared::origin::Origin;
use crate::shared::phrases::{counted, printable};

/// Writes what a [`Validation`](crate::analysis::Validation) finds, as `asterix validate` does.
///
/// ```
/// use asterix_io::analysis::Validation;
/// use asterix_io::export::FindingWriter;
/// use asterix_io::{Event, Input, Options, Reader};
///
/// let input = Input::new("pasted", &b"19 0006 80 01 02"[..]);
/// let mut reader = Reader::new(input, asterix_categories::catalog(), Options::default());
/// let (mut validation, mut writer, mut json, mut text) = (Validation::new(), FindingWriter::new(), vec![], vec![]);
/// while let Some(event) = reader.next_event()? {
///     if let Event::Record(record) = event {
///         validation.check(&record).iter().for_each(|finding| writer.write_json(finding, &record, &mut json));
///     }
/// }
/// validation.groups().for_each(|group| writer.write_group(group, &mut text));
/// assert!(String::from_utf8(json)?.contains(r#""item":"I025/000","field":"I025/000","severity":"error""#));
/// assert!(String::from_utf8(text)?.contains("\n    1 time, first in block 0, at byte 3\n"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct FindingWriter {
    origins: JsonWriter,
    fault_text: FaultText,
}

// Writing to a `Vec` cannot fail.
impl FindingWriter {
    /// One that words faults as they display.
    pub fn new() -> Self {
        Self::default()
    }

    /// Words each fault with `text`.
    #[must_use]
    pub fn with_fault_text(self, text: fn(&Fault) -> String) -> Self {
        Self { fault_text: FaultText(text), ..self }
    }

    /// Appends the JSON line of one finding of `record`.
    pub fn write_json(&mut self, finding: &Finding, record: &Record<'_>, out: &mut Vec<u8>) {
        let (edition, block, offset) = (record.raw.edition(), record.origin.block, record.raw.offset());
        let (category, edition) = (edition.category(), edition.name());
        let _ = write!(out, r#"{{"cat":{category},"edition":"{edition}","block":{block},"offset":{offset}"#);
        push_member("item", &finding.item(), out);
        push_member("field", &finding.path.to_string(), out);
        push_member("severity", &finding.severity.to_string(), out);
        push_member("message", &finding.message, out);
        if let Some(found) = &finding.found {
            push_member("found", found, out);
        }
        if record.suspect {
            out.extend_from_slice(b",\"suspect\":true");
        }
        self.end_line(record.origin, out);
    }

    /// Appends the JSON line of octets that gave no record. A block of an unknown category has none.
    pub fn write_undecoded_json(&mut self, undecoded: &Undecoded<'_>, out: &mut Vec<u8>) {
        let Some(UndecodedFinding { severity, place, message }) = UndecodedFinding::of(undecoded) else { return };
        out.push(b'{');
        if let Some(category) = undecoded.category {
            let _ = write!(out, r#""cat":{category},"block":{}"#, undecoded.origin.block);
        }
        push_member("item", &place, out);
        push_member("severity", &severity.to_string(), out);
        let fault = undecoded.fault.as_ref().map(|fault| self.fault_text.of(fault));
        push_member("message", fault.as_deref().unwrap_or(message), out);
        self.end_line(undecoded.origin, out);
    }

    /// Appends two lines of text: what the findings of a group say, and how many there were and where the first was.
    pub fn write_group(&self, group: &FindingGroup, out: &mut Vec<u8>) {
        let _ = self.try_write_group(group, out);
    }

    fn try_write_group(&self, group: &FindingGroup, out: &mut Vec<u8>) -> io::Result<()> {
        let FindingGroup { severity, place, message, count, origin, offset, found, fault } = group;
        writeln!(out, "{severity}: {place}: {}", printable(message))?;
        write!(out, "    {}, first in block {}", counted(*count, "time"), origin.block)?;
        origin.packet.iter().try_for_each(|packet| write!(out, ", packet {packet}"))?;
        offset.iter().try_for_each(|offset| write!(out, ", at byte {offset}"))?;
        found.iter().try_for_each(|found| write!(out, " (found {})", printable(found)))?;
        fault.iter().try_for_each(|fault| write!(out, ": {}", printable(&self.fault_text.of(fault))))?;
        writeln!(out)
    }

    fn end_line(&mut self, origin: &Origin, out: &mut Vec<u8>) {
        if let Some(packet) = origin.packet {
            let _ = write!(out, ",\"packet\":{packet}");
        }
        self.origins.write_origin(origin, out);
        out.extend_from_slice(b"}\n");
    }
}
