//! Records for people to read.

use std::io::{self, Write};

use asterix_io::{Listing, Origin, Record, Undecoded};

use super::target::Target;
use crate::hints;
use crate::reading::Consumer;
use crate::report::{Outcome, counted};
use crate::spelling::{clock, date, printable, push_hex};

/// How many undecoded octets are shown.
const MAX_SHOWN: usize = 256;

pub struct Text<'t> {
    pub target: &'t mut Target,
    pub listing: Listing,
}

impl Consumer for Text<'_> {
    fn record(&mut self, record: &Record<'_>) -> Outcome {
        let out = &mut self.target.buffer;
        write!(out, "{}  block {}", record.raw.edition(), record.origin.block)?;
        if record.suspect {
            write!(out, "  SUSPECT")?;
        }
        write_origin(record.origin, out)?;
        self.listing.write(&record.raw, out);
        out.push(b'\n');
        self.target.drain()
    }

    fn undecoded(&mut self, undecoded: &Undecoded<'_>) -> Outcome {
        let out = &mut self.target.buffer;
        match undecoded.category {
            Some(category) => write!(out, "CAT{category:03}  block {}", undecoded.origin.block)?,
            None => write!(out, "No block")?,
        }
        write_origin(undecoded.origin, out)?;
        let fault = undecoded.fault.as_ref().map(hints::fault);
        let reason = fault.as_deref().unwrap_or(if undecoded.octets.is_empty() {
            "the block is empty"
        } else {
            "the category is not known"
        });
        writeln!(out, "  {} not decoded: {}", counted(undecoded.octets.len() as u64, "octet"), printable(reason))?;
        for line in undecoded.octets.chunks(32).take(MAX_SHOWN / 32) {
            out.extend_from_slice(b"  ");
            push_hex(line, out);
            out.push(b'\n');
        }
        out.extend_from_slice(if undecoded.octets.len() > MAX_SHOWN {
            b"  ... (--format json has them all)\n\n"
        } else {
            b"\n"
        });
        self.target.drain()
    }

    fn flush(&mut self) -> Outcome {
        self.target.flush()
    }
}

/// Ends a heading.
fn write_origin(origin: &Origin, out: &mut Vec<u8>) -> io::Result<()> {
    if let Some(time) = origin.time {
        write!(out, "  {}", date(time))?;
    }
    if let Some(flow) = origin.flow {
        write!(out, "  {flow}")?;
    }
    if let Some(time) = origin.time_of_day {
        write!(out, "  recorded at {}", clock(time.as_secs_f64()))?;
    }
    writeln!(out)
}
