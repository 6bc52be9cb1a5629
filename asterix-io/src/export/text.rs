//! Records for people to read.

use std::io::{self, Write};

use asterix_core::registers::Registers;

use super::listing::Listing;
use super::record_format::{FaultText, RecordFormat};
use crate::shared::calendar::{clock_text, timestamp_text};
use crate::shared::event::{Fault, Record, Undecoded};
use crate::shared::origin::Origin;
use crate::shared::phrases::{counted, printable, push_hex};

/// How many undecoded octets are shown, and how many on a line.
const MAX_SHOWN: usize = 256;
const OCTETS_A_LINE: usize = 32;

/// Writes each record as a heading with its edition, block, time and flow, and then its [`Listing`]. [`RecordFormat`]
/// has an example.
#[derive(Clone, Debug, Default)]
pub struct TextWriter {
    listing: Listing,
    fault_text: FaultText,
}

impl TextWriter {
    /// One that shows no registers.
    pub fn new() -> Self {
        Self::default()
    }

    /// Also shows the contents of these Comm-B registers.
    #[must_use]
    pub fn with_registers(self, registers: &Registers) -> Self {
        Self { listing: self.listing.with_registers(registers), ..self }
    }

    /// Words each fault with `text`, and not as it displays.
    #[must_use]
    pub fn with_fault_text(self, text: fn(&Fault) -> String) -> Self {
        Self { fault_text: FaultText(text), ..self }
    }

    fn write_record(&mut self, record: &Record<'_>, out: &mut Vec<u8>) -> io::Result<()> {
        write!(out, "{}  block {}", record.raw.edition(), record.origin.block)?;
        if record.suspect {
            write!(out, "  SUSPECT")?;
        }
        end_heading(record.origin, out)?;
        self.listing.write(&record.raw, out);
        writeln!(out)
    }

    fn write_undecoded(&self, undecoded: &Undecoded<'_>, out: &mut Vec<u8>) -> io::Result<()> {
        let Undecoded { category, octets, fault, origin } = undecoded;
        match category {
            Some(category) => write!(out, "CAT{category:03}  block {}", origin.block)?,
            None => write!(out, "No block")?,
        }
        end_heading(origin, out)?;
        let reason = match fault {
            Some(fault) => self.fault_text.of(fault),
            None if octets.is_empty() => "the block is empty".into(),
            None => "the category is not known".into(),
        };
        writeln!(out, "  {} not decoded: {}", counted(octets.len() as u64, "octet"), printable(&reason))?;
        for line in octets.chunks(OCTETS_A_LINE).take(MAX_SHOWN / OCTETS_A_LINE) {
            write!(out, "  ")?;
            push_hex(line, out);
            writeln!(out)?;
        }
        if octets.len() > MAX_SHOWN {
            writeln!(out, "  ... (--format json has them all)")?;
        }
        writeln!(out)
    }
}

// Writing to a `Vec` cannot fail.
impl RecordFormat for TextWriter {
    fn record(&mut self, record: &Record<'_>, out: &mut Vec<u8>) {
        let _ = self.write_record(record, out);
    }

    fn undecoded(&mut self, undecoded: &Undecoded<'_>, out: &mut Vec<u8>) {
        let _ = self.write_undecoded(undecoded, out);
    }
}

fn end_heading(origin: &Origin, out: &mut Vec<u8>) -> io::Result<()> {
    if let Some(time) = origin.time {
        write!(out, "  {}", timestamp_text(time))?;
    }
    if let Some(flow) = origin.flow {
        write!(out, "  {flow}")?;
    }
    if let Some(time) = origin.time_of_day {
        write!(out, "  recorded at {}", clock_text(time.as_secs_f64()))?;
    }
    writeln!(out)
}
