//! Bit fields. Once inlined, every position is a constant, and what is left is loads, shifts and masks.

use core::ops::RangeInclusive;

use super::writer::Writer;
use crate::by_layout::fault::Refusal;
use crate::layout::bits::mask;

/// Up to eight octets from `start`, at the top of a word.
#[inline(always)]
fn load(octets: &[u8], start: usize) -> u64 {
    let rest = octets.get(start..).unwrap_or_default();
    if let Some(word) = rest.first_chunk() {
        return u64::from_be_bytes(*word);
    }
    let mut word = [0; 8];
    word[..rest.len()].copy_from_slice(rest);
    u64::from_be_bytes(word)
}

/// Takes the fields of a fixed item in order.
#[derive(Debug)]
pub struct BitReader<'a> {
    octets: &'a [u8],
    at: u32,
}

impl<'a> BitReader<'a> {
    /// Splits off the octets that hold `bits` bits. This is the item's one bounds check.
    #[inline(always)]
    pub fn split(input: &mut &'a [u8], bits: u32) -> Option<Self> {
        let (octets, rest) = input.split_at_checked(bits.div_ceil(8) as usize)?;
        *input = rest;
        Some(Self::new(octets))
    }

    /// Starts on `octets`, past whose end all bits read as zero. [`rest`](Self::rest) tells whether any were missing.
    #[inline(always)]
    pub fn new(octets: &'a [u8]) -> Self {
        Self { octets, at: 0 }
    }

    /// The next 1 to 64 bits.
    #[inline(always)]
    pub fn take(&mut self, width: u32) -> u64 {
        let (start, shift) = (self.at as usize / 64 * 8, self.at % 64);
        self.at += width;
        let mut word = load(self.octets, start) << shift;
        if shift + width > 64 {
            word |= load(self.octets, start + 8) >> (64 - shift);
        }
        word >> (64 - width)
    }

    /// The next bit.
    #[inline(always)]
    pub fn flag(&mut self) -> bool {
        self.take(1) != 0
    }

    /// Steps over spare bits.
    #[inline(always)]
    pub fn spare(&mut self, width: u32) {
        self.at += width;
    }

    /// The octets after those that were taken, unless more were taken than there are.
    #[inline]
    pub fn rest(&self) -> Option<&'a [u8]> {
        self.octets.get(self.at.div_ceil(8) as usize..)
    }

    /// Lets `read` take a part of a sequence that has no fixed width, and goes on after it.
    #[inline]
    pub fn framed<T>(&mut self, read: impl FnOnce(&mut &'a [u8]) -> Option<T>) -> Option<T> {
        let mut rest = self.rest()?;
        let part = read(&mut rest)?;
        *self = Self::new(rest);
        Some(part)
    }
}

/// Gathers the fields of a fixed item in a word, and stores each full word.
#[derive(Debug)]
pub struct BitWriter<'w, 'a> {
    out: &'w mut Writer<'a>,
    word: u64,
    used: u32,
}

impl<'w, 'a> BitWriter<'w, 'a> {
    /// Starts at the next octet of `out`.
    #[inline(always)]
    pub fn new(out: &'w mut Writer<'a>) -> Self {
        Self { out, word: 0, used: 0 }
    }

    /// Adds a value that is known to fit its 1 to 64 bits.
    #[inline(always)]
    pub fn put(&mut self, value: u64, width: u32) {
        let top = value << (64 - width);
        let free = 64 - self.used;
        self.word |= top >> self.used;
        if width < free {
            self.used += width;
        } else {
            self.out.put_word(self.word, 8);
            self.word = top.unbounded_shl(free);
            self.used = width - free;
        }
    }

    /// Adds an unsigned value, or refuses one that is too large.
    #[inline(always)]
    pub fn put_checked(&mut self, value: u64, width: u32) {
        if value > mask(width) {
            self.refuse_value(value as f64);
        }
        self.put(value & mask(width), width);
    }

    /// Adds the code that a variant keeps, or refuses one that is not among the variant's `codes`.
    #[inline(always)]
    pub fn put_case(&mut self, code: u32, codes: &[RangeInclusive<u32>], width: u32) {
        let is_own = codes.iter().any(|codes| codes.contains(&code));
        if !is_own {
            self.out.refuse_ahead(self.used, Refusal::WrongCase(code));
        }
        let stand_in = codes.first().map_or(0, |codes| *codes.start());
        self.put(if is_own { code } else { stand_in }.into(), width);
    }

    /// Adds one bit.
    #[inline(always)]
    pub fn flag(&mut self, value: bool) {
        self.put(value.into(), 1);
    }

    /// Adds zeros.
    #[inline(always)]
    pub fn spare(&mut self, mut width: u32) {
        while width > 64 {
            self.put(0, 64);
            width -= 64;
        }
        self.put(0, width);
    }

    /// Notes that `value` does not fit the field that comes next.
    #[inline(always)]
    pub(crate) fn refuse_value(&mut self, value: f64) {
        self.out.refuse_value(self.used, value);
    }

    /// Adds the `raw` bits of a number that is not plain binary, or refuses the `value` that has none.
    #[inline]
    pub(crate) fn put_coded(&mut self, raw: Option<u64>, value: f64, width: u32) {
        if raw.is_none() {
            self.refuse_value(value);
        }
        self.put(raw.unwrap_or(0), width);
    }

    /// Refuses the field that comes next.
    pub(crate) fn refuse(&mut self, refusal: Refusal) {
        self.out.refuse_ahead(self.used, refusal);
    }

    #[inline]
    pub(crate) fn note_conversion(&mut self) {
        self.out.has_converted = true;
    }

    /// Lets `write` add a part of a sequence that has no fixed width. The bits so far are whole octets.
    #[inline]
    pub fn framed(&mut self, write: impl FnOnce(&mut Writer<'_>)) {
        self.out.put_word(core::mem::take(&mut self.word), core::mem::take(&mut self.used) as usize / 8);
        write(self.out);
    }

    /// Stores what is left, padded to whole octets.
    #[inline(always)]
    pub fn finish(self) {
        if self.used > 0 {
            self.out.put_word(self.word, self.used.div_ceil(8) as usize);
        }
    }
}

/// Refuses an extended item in which a part is present after one that is absent.
#[inline(always)]
pub fn require_no_gap<const N: usize>(present: [bool; N], out: &mut Writer<'_>) {
    if present.windows(2).any(|pair| pair[1] && !pair[0]) {
        out.refuse(Refusal::MissingExtent);
    }
}
