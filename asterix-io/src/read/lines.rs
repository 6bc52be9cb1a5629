//! Lines of text as people save them.

use std::fmt;

use crate::read::octets::{Input, Stream, gzip, text, zstd};
use crate::shared::error::{Error, Refusal};
use crate::shared::notice::Notice;
use crate::shared::stop::Stopper;

/// The longest line. The longest JSON line that the program writes, for 1 MiB of octets in no block, is a quarter of this.
const MAX_LINE: usize = 8 << 20;

/// The next thing in a text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Line<'a> {
    /// A line that is not blank: its number from 1, and its text without the white space around it.
    Text(u64, &'a str),
    /// A line that is over 8 MiB or not UTF-8, or damage to the compression.
    Notice(Notice),
    /// A pipe has no more for now.
    Idle,
}

/// Reads the lines of a text, such as the JSON lines that `asterix_core::json::LineReader` encodes.
///
/// The text is UTF-8 or UTF-16, perhaps in gzip or zstd, and its lines end in LF, CRLF or CR.
pub struct Lines<'a> {
    /// `None` at the end.
    stream: Option<Stream<'a>>,
    stopper: Stopper,
    stage: Stage,
    notices: Vec<Notice>,
    number: u64,
    /// The length of the line that was given last, with its end.
    given: usize,
    /// How much of the buffered text is known to have no line end.
    searched: usize,
    follows_return: bool,
    is_too_long: bool,
}

/// What is to be found out next.
#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Compression,
    Encoding,
    WhetherText,
    Lines,
}

/// What a look at the buffered text came to.
enum Found {
    Nothing,
    Pause,
    /// A line of this length, which is not known to be text yet.
    Line(usize),
}

impl<'a> Lines<'a> {
    /// Reads `input` to its end, or until `stopper` says so.
    pub fn new(input: Input<'a>, stopper: Stopper) -> Self {
        Self {
            stream: Some(input.into_stream(&stopper)),
            stopper,
            stage: Stage::Compression,
            notices: Vec::new(),
            number: 0,
            given: 0,
            searched: 0,
            follows_return: false,
            is_too_long: false,
        }
    }

    /// The next line, or `None` at the end.
    ///
    /// # Errors
    /// If the input cannot be read on, or does not start like text at all.
    pub fn next_line(&mut self) -> Result<Option<Line<'_>>, Error> {
        let len = loop {
            if let Some(notice) = self.notices.pop() {
                return Ok(Some(Line::Notice(notice)));
            }
            if self.stream.is_none() || self.stopper.is_stopped() {
                return Ok(None);
            }
            match if self.stage == Stage::Lines { self.find_line()? } else { self.enter()? } {
                Found::Nothing => {}
                Found::Pause => return Ok(Some(Line::Idle)),
                Found::Line(len) => break len,
            }
        };
        Ok(self.stream.as_ref().map(|stream| match std::str::from_utf8(&stream.buffered()[..len]) {
            Ok(line) => Line::Text(self.number, line.trim_matches(is_padding)),
            Err(_) => {
                let message = format!("line {}: is not UTF-8; save the file as UTF-8 or UTF-16", self.number);
                Line::Notice(Notice::damage(stream.name(), message))
            }
        }))
    }

    /// Takes off the next layer.
    fn enter(&mut self) -> Result<Found, Error> {
        let Some(stream) = self.stream.take_if(|stream| stream.fill(4)) else { return Ok(Found::Pause) };
        let (stream, stage) = match (self.stage, stream.buffered()) {
            (Stage::Compression, octets) if octets.starts_with(&gzip::MAGIC) => (gzip::unpack(stream), Stage::Encoding),
            (Stage::Compression, octets) if zstd::starts_frame(octets) => (zstd::unpack(stream), Stage::Encoding),
            (Stage::Compression | Stage::Encoding, _) => (text::to_utf8(stream), Stage::WhetherText),
            // Every framing of ASTERIX has a control character in its first octets, and so has UTF-32.
            (_, octets) if octets.iter().take(8).any(|octet| matches!(octet, 0..=8)) => {
                return Err(Error::refused(stream.name(), Refusal::NotText));
            }
            _ => (stream, Stage::Lines),
        };
        (self.stream, self.stage) = (Some(stream), stage);
        Ok(Found::Nothing)
    }

    fn find_line(&mut self) -> Result<Found, Error> {
        let Some(stream) = &mut self.stream else { return Ok(Found::Nothing) };
        stream.advance(std::mem::take(&mut self.given));
        if !stream.fill(self.searched + 1) {
            return Ok(Found::Pause);
        }
        let octets = stream.buffered();
        let end = memchr::memchr2(b'\n', b'\r', &octets[self.searched..]).map(|index| self.searched + index);
        let (len, is_whole) = (end.unwrap_or(octets.len()), end.is_some() || stream.has_ended());
        if octets.is_empty() {
            self.notices.extend(stream.remarks.take().into_iter().rev());
            let outcome = stream.finish();
            self.stream = None;
            return outcome.map(|()| Found::Nothing);
        }
        if len > MAX_LINE && !std::mem::replace(&mut self.is_too_long, true) {
            let message = format!("line {}: is over the limit of {} MiB", self.number + 1, MAX_LINE >> 20);
            self.notices.push(Notice::damage(stream.name(), message));
        }
        if !is_whole {
            (self.given, self.searched) = if self.is_too_long { (len, 0) } else { (0, len) };
            self.follows_return &= !self.is_too_long;
            return Ok(Found::Nothing);
        }
        self.number += u64::from(!(self.follows_return && len == 0 && octets[0] == b'\n'));
        (self.given, self.searched, self.follows_return) =
            (octets.len().min(len + 1), 0, octets.get(len) == Some(&b'\r'));
        let is_blank = || {
            !octets[0].is_ascii_graphic()
                && std::str::from_utf8(&octets[..len]).is_ok_and(|line| line.chars().all(is_padding))
        };
        Ok(if std::mem::take(&mut self.is_too_long) || is_blank() { Found::Nothing } else { Found::Line(len) })
    }
}

/// Joined files have a byte-order mark in the middle, and DOS tools end a file with Ctrl-Z.
fn is_padding(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{FEFF}' | '\u{200B}' | '\u{1A}')
}

impl fmt::Debug for Lines<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lines").field("number", &self.number).finish_non_exhaustive()
    }
}
