//! Words of hex digits, between separators and comments.

use std::fmt;

use super::literal::{Literal, Step};
use crate::read::octets::stream::Remarks;

/// What may stand between octets, besides white space.
const SEPARATORS: &str = ",:;-|/{}[]()\"'\u{A0}\u{200B}\u{FEFF}\u{1A}";
/// The longest run of digits that is held back until its end shows that it is good.
const MAX_WORD: usize = 1 << 17;

pub(super) fn is_separator(character: char) -> bool {
    character.is_whitespace() || SEPARATORS.contains(character)
}

/// The lines of `text` that are not empty, however they end.
pub(super) fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split(['\n', '\r']).filter(|line| !line.is_empty())
}

/// Gives the octets that text spells. A word that is not hex is reported and left out.
pub(super) struct Words {
    remarks: Remarks,
    /// The line and the column of the last character, from 1.
    place: (u64, u64),
    ends_line: bool,
    previous: char,
    /// The digits of the word being read, after one left over from the line before.
    digits: Vec<u8>,
    /// Whether the word began with `0x` or `\x`.
    prefixed: bool,
    /// Whether the word is too long for a number, and so may be broken at any digit by a line end.
    is_run: bool,
    mode: Mode,
    counts: CharacterCounts,
}

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Digits,
    BadWord,
    LineComment,
    /// A `/* */` comment, and the line in which it starts.
    Comment(u64),
    /// A terminal's colour code, which ends in a letter.
    Colour,
    Literal(Literal),
}

/// How many characters stood in words of hex, and in others.
#[derive(Default)]
struct CharacterCounts {
    hex: usize,
    other: usize,
    word: usize,
    strangers: usize,
}

impl CharacterCounts {
    fn end_word(&mut self) {
        // A long word with few strangers in it is hex with a typing error.
        *(if self.strangers * 8 < self.word { &mut self.hex } else { &mut self.other }) += self.word;
        (self.word, self.strangers) = (0, 0);
    }
}

impl Words {
    pub fn new(remarks: Remarks) -> Self {
        Self {
            remarks,
            place: (1, 0),
            ends_line: true,
            previous: '\n',
            digits: Vec::new(),
            prefixed: false,
            is_run: false,
            mode: Mode::Digits,
            counts: CharacterCounts::default(),
        }
    }

    /// Reads a line, or its last part.
    pub fn line(&mut self, number: u64, text: &str, out: &mut Vec<u8>) {
        self.part(number, text, out);
        self.place.1 += 1;
        match self.mode {
            Mode::Comment(_) => {}
            // A literal in three quotes, or one that a terminal has wrapped, goes on.
            Mode::Literal(_) => {}
            _ if self.is_run => {
                self.emit_pairs(out);
                self.counts.end_word();
                self.mode = Mode::Digits;
            }
            _ => self.end_word(out),
        }
        (self.previous, self.ends_line) = ('\n', true);
    }

    /// Reads a part of a line that goes on.
    pub fn part(&mut self, number: u64, text: &str, out: &mut Vec<u8>) {
        if !text.is_empty() && std::mem::take(&mut self.ends_line) {
            self.place = (number, 0);
        }
        text.chars().for_each(|character| self.character(character, out));
    }

    pub fn finish(&mut self, out: &mut Vec<u8>) {
        match self.mode {
            Mode::Comment(line) => self.complain(format_args!("the comment that starts in line {line} never ends")),
            Mode::Literal(_) => self.complain(format_args!("a bytes literal never ends")),
            _ => {}
        }
        self.end_word(out);
    }

    /// Whether the text so far is mostly hex.
    pub fn is_mostly_hex(&self) -> bool {
        let CharacterCounts { hex, other, .. } = self.counts;
        other == 0 || (hex >= 2 * other && hex >= 6)
    }

    fn character(&mut self, character: char, out: &mut Vec<u8>) {
        let previous = std::mem::replace(&mut self.previous, character);
        self.place.1 += 1;
        match (self.mode, previous, character) {
            (Mode::Literal(literal), ..) => self.literal(literal, character, out),
            (Mode::Comment(_), '*', '/') => (self.mode, self.previous) = (Mode::Digits, ' '),
            (Mode::LineComment | Mode::Comment(_), ..) => {}
            (_, _, '\u{1B}') => self.mode = Mode::Colour,
            (Mode::Colour, _, 'a'..='z' | 'A'..='Z') => self.mode = Mode::Digits,
            (Mode::Colour, ..) => {}
            (_, '/', '*') => (self.mode, self.previous) = (Mode::Comment(self.place.0), ' '),
            (_, '/', '/') | (_, _, '#') => {
                self.end_word(out);
                self.mode = Mode::LineComment;
            }
            (Mode::Digits, 'b' | 'B', '\'' | '"')
                if self.counts.word == 1 && self.digits.len() == 1 && !self.prefixed =>
            {
                self.digits.clear();
                self.end_word(out);
                self.mode = Mode::Literal(Literal::after(character));
            }
            _ if is_separator(character) => self.end_word(out),
            _ => self.word_character(previous, character, out),
        }
    }

    fn word_character(&mut self, previous: char, character: char, out: &mut Vec<u8>) {
        match (previous, character, character.to_digit(16)) {
            (.., digit) if self.mode == Mode::BadWord => {
                self.counts.word += 1;
                self.counts.strangers += usize::from(digit.is_none());
            }
            (.., Some(digit)) => {
                self.counts.word += 1;
                self.digits.push(digit as u8);
                self.is_run |= self.digits.len() > 16;
                if self.digits.len() >= MAX_WORD {
                    self.emit_pairs(out);
                }
            }
            (_, '\\', _) => self.end_word(out),
            ('\\', 'x' | 'X', _) => self.prefixed = true,
            ('0', 'x' | 'X', _) => {
                self.digits.pop();
                self.end_word(out);
                self.prefixed = true;
            }
            _ => {
                self.complain(format_args!("{character:?} is not a hex digit, so its word is left out"));
                self.digits.clear();
                (self.counts.word, self.counts.strangers) = (self.counts.word + 1, 1);
                (self.is_run, self.mode) = (false, Mode::BadWord);
            }
        }
    }

    fn literal(&mut self, mut literal: Literal, character: char, out: &mut Vec<u8>) {
        self.counts.hex += 1;
        let step = literal.read(character, out);
        self.mode = if step == Step::Closed { Mode::Digits } else { Mode::Literal(literal) };
        if step == Step::Refused {
            self.complain(format_args!("{character:?} cannot stand here in a bytes literal, so it is left out"));
        }
    }

    /// Emits all digits but an odd last one.
    fn emit_pairs(&mut self, out: &mut Vec<u8>) {
        let (pairs, _) = self.digits.as_chunks::<2>();
        out.extend(pairs.iter().map(|[high, low]| high << 4 | low));
        self.digits.drain(..pairs.len() * 2);
        self.is_run = !self.digits.is_empty();
    }

    fn end_word(&mut self, out: &mut Vec<u8>) {
        if self.prefixed && self.digits.len() == 1 {
            self.digits.insert(0, 0);
        }
        self.emit_pairs(out);
        if self.digits.pop().is_some() {
            self.complain(format_args!("an odd number of hex digits, so the last is left out"));
        }
        self.counts.end_word();
        (self.prefixed, self.is_run, self.mode) = (false, false, Mode::Digits);
    }

    fn complain(&self, cause: fmt::Arguments<'_>) {
        self.remarks.damage(format_args!("line {}, column {}: {cause}", self.place.0, self.place.1));
    }
}
