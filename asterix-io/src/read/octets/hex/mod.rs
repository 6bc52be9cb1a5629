//! Hex text as people paste it.
//!
//! A dump with offsets is read by `dump`. In any other text, `lead` blanks what stands before the data in a line, and
//! `words` reads the rest, with the help of `literal` for Python's `bytes`.

mod dump;
mod lead;
mod literal;
mod words;

use std::io::{self, Read};

use super::stream::{Remarks, Stream};
use dump::Dump;
use words::{Words, lines};

/// The longest line that is looked at as a whole. A longer one is read in pieces.
const MAX_LINE: usize = 1 << 18;

/// Whether the start of a text is mostly hex. A title or a typing error does not hide that.
pub(crate) fn is_hex(sample: &str) -> bool {
    let mut words = Words::new(Remarks::default());
    for (number, line) in (1..).zip(lines(sample)) {
        words.line(number, &lead::blanked(line), &mut Vec::new());
    }
    words.is_mostly_hex() || Dump::recognise(sample).is_some()
}

/// What hex text spells.
pub(crate) struct Spelled<'a> {
    pub stream: Stream<'a>,
    /// `hex`, or `hex dump`.
    pub name: &'static str,
    /// For a dump of network packets, their pcap link type. Each then stands behind its length, in four big-endian octets.
    pub link_type: Option<i32>,
}

/// Reads UTF-8 `text`, which starts with `sample`. What is not hex is reported and left out.
pub(crate) fn read<'a>(text: Stream<'a>, sample: &str) -> Spelled<'a> {
    let dump = Dump::recognise(sample).map(|dump| dump.reporting_to(text.remarks.clone()));
    let (name, link_type) = dump.as_ref().map_or(("hex", None), |dump| ("hex dump", dump.link_type));
    let spelling = dump.map_or_else(|| Spelling::Words(Words::new(text.remarks.clone())), Spelling::Dump);
    let reader =
        |text| HexReader { text, spelling, octets: Vec::new(), taken: 0, line: 1, place: Place::Start, searched: 0 };
    Spelled { stream: text.through(reader), name, link_type }
}

enum Spelling {
    Words(Words),
    Dump(Dump),
}

/// Where in its line the text goes on.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    Start,
    /// At the start, unless a line feed follows.
    AfterReturn,
    Inside,
    End,
}

struct HexReader<'a> {
    text: Stream<'a>,
    spelling: Spelling,
    octets: Vec<u8>,
    /// How much of `octets` has been handed out.
    taken: usize,
    /// The number of the line that the text goes on in, from 1.
    line: u64,
    place: Place,
    /// How much of the buffered text is known to have no line end.
    searched: usize,
}

impl Read for HexReader<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.taken == self.octets.len() && self.place != Place::End {
            self.octets.clear();
            self.taken = 0;
            self.read_line()?;
        }
        let len = (&self.octets[self.taken..]).read(buffer)?;
        self.taken += len;
        Ok(len)
    }
}

impl HexReader<'_> {
    fn read_line(&mut self) -> io::Result<()> {
        let is_paused = !self.text.fill(self.searched + 1);
        let text = self.text.buffered();
        match memchr::memchr2(b'\n', b'\r', &text[self.searched..]).map(|index| self.searched + index) {
            Some(0) if self.place == Place::AfterReturn && text[0] == b'\n' => {
                self.text.advance(1);
                self.place = Place::Start;
            }
            Some(len) => {
                let is_return = text[len] == b'\r';
                self.spell(len, true);
                self.text.advance(1);
                (self.line, self.place) = (self.line + 1, if is_return { Place::AfterReturn } else { Place::Start });
            }
            None if self.text.has_ended() => {
                self.spell(text.len(), true);
                match &mut self.spelling {
                    Spelling::Words(words) => words.finish(&mut self.octets),
                    Spelling::Dump(dump) => dump.finish(&mut self.octets),
                }
                // A failure of the source comes after the octets that stood before it.
                self.place = if self.octets.is_empty() { Place::End } else { Place::Inside };
                if self.place == Place::End {
                    self.text.require(1)?;
                }
            }
            None if text.len() >= MAX_LINE || (is_paused && self.is_plain(text)) => {
                let len =
                    std::str::from_utf8(text).map_or_else(|error| error.valid_up_to().max(text.len() - 3), str::len);
                self.spell(len, false);
                self.place = Place::Inside;
            }
            None if is_paused => return Err(io::ErrorKind::WouldBlock.into()),
            None => self.searched = text.len(),
        }
        Ok(())
    }

    /// Whether the start of a line can be read without its end, so that a pipe that sends no line ends is not held up.
    fn is_plain(&self, start: &[u8]) -> bool {
        matches!(self.spelling, Spelling::Words(_))
            && start.len() >= 6
            && start.iter().all(|&octet| octet.is_ascii_hexdigit() || b" ,x\\".contains(&octet))
    }

    /// Reads the next `len` octets of the text, which are a line or part of one.
    fn spell(&mut self, len: usize, ends_line: bool) {
        let text = String::from_utf8_lossy(&self.text.buffered()[..len]);
        match &mut self.spelling {
            Spelling::Dump(dump) => dump.line(self.line, &text, &mut self.octets),
            Spelling::Words(words) => {
                let text = if self.place == Place::Inside { text.as_ref().into() } else { lead::blanked(&text) };
                if ends_line {
                    words.line(self.line, &text, &mut self.octets)
                } else {
                    words.part(self.line, &text, &mut self.octets)
                }
            }
        }
        self.text.advance(len);
        self.searched = 0;
    }
}

#[cfg(test)]
mod tests;
