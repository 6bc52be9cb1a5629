//! What the tests of the stages share.

use std::fmt;
use std::io::Write;

pub(crate) use asterix_categories::catalog;
use asterix_core::{Block, Edition};

use crate::read::octets::{Input, Stream};
use crate::read::sink::Sink;
use crate::shared::event::Fault;
use crate::shared::notice::Notice;
use crate::shared::origin::Origin;
use crate::shared::stop::Stopper;

/// A CAT025 block of 12 octets: a service status report from 1/2.
pub(crate) const STATUS: &str = "19000C D6 0102 02 07 400000 00";

pub(crate) fn hex(text: &str) -> Vec<u8> {
    let digits = text.replace(char::is_whitespace, "");
    (0..digits.len()).step_by(2).map(|at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap()).collect()
}

pub(crate) fn gzip(octets: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(octets).unwrap();
    encoder.finish().unwrap()
}

pub(crate) fn stream(octets: &[u8]) -> Stream<'_> {
    Input::new("input", octets).into_stream(&Stopper::default())
}

/// A word for each piece: `25@0` for a block and its offset, with `?` if it is suspect, `!4` for junk and its length, `(…)` for a notice.
#[derive(Default)]
pub(crate) struct Outline(Vec<String>);

impl Sink for Outline {
    fn block(&mut self, block: Block<'_>, _: Option<Edition>, _: &Origin) {
        self.0.push(format!("{}@{}", block.category(), block.offset()));
    }

    fn doubt_last_block(&mut self, _: Option<u64>) {
        self.0.last_mut().unwrap().push('?');
    }

    fn junk(&mut self, octets: &[u8], _: Fault, _: &Origin) {
        self.0.push(format!("!{}", octets.len()));
    }

    fn notice(&mut self, notice: Notice) {
        self.0.push(match notice {
            Notice::Margins { header, trailer, .. } => format!("({header}+{trailer})"),
            other => format!("({other})"),
        });
    }
}

impl fmt::Display for Outline {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.join(" "))
    }
}
