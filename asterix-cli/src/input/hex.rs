//! Hex text as people paste it.

use std::io::{self, BufRead, Read};

use super::stream::Stream;
use crate::report::Report;

/// What may stand between octets, besides white space.
const SEPARATORS: &str = ",:;-|{}[]()\"'\u{A0}\u{200B}\u{FEFF}\u{1A}";

fn is_separator(character: char) -> bool {
    character.is_whitespace() || SEPARATORS.contains(character)
}

/// Whether the start of a text is mostly hex. A title or a typing error does not hide that.
pub fn is_hex(text: &str) -> bool {
    let code = text.split(['\n', '\r']).map(|line| line.split(['#', '/']).next().unwrap_or_default());
    let is_digits =
        |word: &str| word.chars().all(|character| character.is_ascii_hexdigit() || "xX\\".contains(character));
    let (mut digits, mut other) = (0, 0);
    for word in code.flat_map(|line| line.split(is_separator)) {
        // A long word with few strangers in it is hex with a typing error.
        let strangers = word.chars().filter(|character| !character.is_ascii_hexdigit()).count();
        *(if is_digits(word) || strangers * 8 < word.len() { &mut digits } else { &mut other }) += word.len();
    }
    other == 0 || (digits >= 2 * other && digits >= 6)
}

/// The longest run of digits that is held back until its end shows that it is good.
const MAX_WORD: usize = 1 << 17;

/// Gives the octets that UTF-8 hex text spells. A word that is not hex is reported and left out.
pub struct HexReader {
    text: Stream,
    decoder: Decoder,
    /// How much of `decoder.octets` has been handed out.
    taken: usize,
}

#[derive(Default)]
struct Decoder {
    name: String,
    report: Report,
    octets: Vec<u8>,
    /// The line, from 0, and the column of the last character, from 1.
    line: u64,
    column: u64,
    previous: char,
    /// The start of a character of several octets.
    partial: Vec<u8>,
    /// The digits of the word being read, after one left over from the line before.
    digits: Vec<u8>,
    /// Whether the word began with `0x` or `\x`.
    prefixed: bool,
    /// Whether the word is too long for a number, and so may be broken at any digit by a line end.
    is_run: bool,
    skipping: Skip,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Skip {
    #[default]
    Nothing,
    Word,
    Line,
    /// A terminal's colour code, which ends in a letter.
    Colour,
}

impl HexReader {
    pub fn new(text: Stream, name: &str, report: &Report) -> Self {
        Self {
            text,
            decoder: Decoder { name: name.to_owned(), report: report.clone(), ..Decoder::default() },
            taken: 0,
        }
    }
}

impl Read for HexReader {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.taken == self.decoder.octets.len() {
            self.decoder.octets.clear();
            self.taken = 0;
            let text = self.text.fill_buf()?;
            let len = text.len();
            text.iter().for_each(|&octet| self.decoder.octet(octet));
            self.text.consume(len);
            if len == 0 {
                self.decoder.end_word();
                break;
            }
        }
        let len = (&self.decoder.octets[self.taken..]).read(buffer)?;
        self.taken += len;
        Ok(len)
    }
}

impl Decoder {
    fn octet(&mut self, octet: u8) {
        if octet.is_ascii() && self.partial.is_empty() {
            return self.character(octet.into());
        }
        self.partial.push(octet);
        if std::str::from_utf8(&self.partial).is_err_and(|error| error.error_len().is_none()) {
            return;
        }
        let text = String::from_utf8_lossy(&self.partial).into_owned();
        self.partial.clear();
        text.chars().for_each(|character| self.character(character));
    }

    fn character(&mut self, character: char) {
        let previous = std::mem::replace(&mut self.previous, character);
        self.column += 1;
        match (character, character.to_digit(16)) {
            ('\n', _) if previous == '\r' => self.column = 0,
            ('\n' | '\r', _) => {
                if self.is_run {
                    self.emit_pairs()
                } else {
                    self.end_word()
                }
                (self.line, self.column, self.skipping) = (self.line + 1, 0, Skip::Nothing);
            }
            _ if self.skipping == Skip::Line => {}
            ('\u{1B}', _) => self.skipping = Skip::Colour,
            ('a'..='z' | 'A'..='Z', _) if self.skipping == Skip::Colour => self.skipping = Skip::Nothing,
            _ if self.skipping == Skip::Colour => {}
            (_, Some(digit)) if self.skipping == Skip::Nothing => {
                self.digits.push(digit as u8);
                self.is_run |= self.digits.len() > 16;
                if self.digits.len() >= MAX_WORD {
                    self.emit_pairs();
                }
            }
            _ if is_separator(character) => self.end_word(),
            ('#' | '/', _) => {
                self.end_word();
                self.skipping = Skip::Line;
            }
            _ if self.skipping == Skip::Word => {}
            ('\\', _) => self.end_word(),
            ('x' | 'X', _) if previous == '\\' => self.prefixed = true,
            ('x' | 'X', _) if previous == '0' => {
                self.digits.pop();
                self.end_word();
                self.prefixed = true;
            }
            _ => {
                self.complain(format_args!("{character:?} is not a hex digit, so its word is left out"));
                self.digits.clear();
                (self.is_run, self.skipping) = (false, Skip::Word);
            }
        }
    }

    /// Emits all digits but an odd last one.
    fn emit_pairs(&mut self) {
        let (pairs, _) = self.digits.as_chunks::<2>();
        self.octets.extend(pairs.iter().map(|[high, low]| high << 4 | low));
        self.digits.drain(..pairs.len() * 2);
        self.is_run = !self.digits.is_empty();
    }

    fn end_word(&mut self) {
        if self.prefixed && self.digits.len() == 1 {
            self.digits.insert(0, 0);
        }
        self.emit_pairs();
        if self.digits.pop().is_some() {
            self.complain(format_args!("an odd number of hex digits, so the last is left out"));
        }
        (self.prefixed, self.is_run, self.skipping) = (false, false, Skip::Nothing);
    }

    fn complain(&self, cause: std::fmt::Arguments<'_>) {
        self.report.problem(format_args!("{}: line {}, column {}: {cause}", self.name, self.line + 1, self.column));
    }
}
