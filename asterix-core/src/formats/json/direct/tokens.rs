//! Takes keys, numbers and strings off the text of a line.

use crate::layout::key::Key;

/// Any number of so many digits fits an `i64`, and of one more a `u64`.
const MAX_INTEGER_DIGITS: usize = 18;
const MAX_DIGITS: usize = MAX_INTEGER_DIGITS + 1;

/// Each is exact in an `f64`.
const POWERS_OF_TEN: [f64; MAX_DIGITS + 1] =
    [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19];

/// A long string is searched for its end so many octets at a time, which fill two vector registers.
const SEARCH_STEP: usize = 32;

/// The text that is left. If it is `SPACED`, a space may follow each comma and colon.
pub(super) struct Cursor<'a, const SPACED: bool>(pub &'a [u8]);

impl<'a, const SPACED: bool> Cursor<'a, SPACED> {
    /// Takes `expected`, if it comes next.
    #[inline(always)]
    pub(super) fn skip(&mut self, expected: &str) -> Option<&mut Self> {
        self.0 = self.0.strip_prefix(expected.as_bytes())?;
        Some(self)
    }

    /// Takes the space that may follow a comma or colon.
    #[inline(always)]
    pub(super) fn space(&mut self) -> &mut Self {
        if SPACED {
            self.skip(" ");
        }
        self
    }

    /// Takes a comma and `key`, if they come next.
    #[inline(always)]
    pub(super) fn line_key(&mut self, key: &str) -> Option<&mut Self> {
        self.0 = Self(self.0).skip(",")?.space().skip(key)?.space().0;
        Some(self)
    }

    /// The text from the last octet before the next key, which is where [`Key::follows`] starts to compare. That octet
    /// is a comma, a brace or a space.
    #[inline(always)]
    pub(super) fn before_key(&self) -> &'a [u8] {
        match self.0 {
            [_, rest @ ..] if SPACED && rest.first() == Some(&b' ') => rest,
            all => all,
        }
    }

    /// Takes `key` if it comes next, after the brace of the first member or else a comma.
    #[inline(always)]
    pub(super) fn key(&mut self, key: &Key, is_first: bool) -> Option<&mut Self> {
        let (text, separator) = (self.before_key(), if is_first { b'{' } else { b',' });
        if *self.0.first()? != separator || !key.follows(text) {
            return None;
        }
        self.0 = text.get(key.len.into()..)?;
        Some(self.space())
    }

    /// Takes digits onto the end of `value`, and gives it with their number. The caller refuses so many that it wraps.
    #[inline(always)]
    fn digits(&mut self, mut value: u64) -> (u64, usize) {
        let mut rest = self.0;
        while let [digit @ b'0'..=b'9', more @ ..] = rest {
            (value, rest) = (value.wrapping_mul(10).wrapping_add((digit - b'0').into()), more);
        }
        (value, core::mem::replace(&mut self.0, rest).len() - rest.len())
    }

    /// Whether a number is negative, and the value and length of the digits before its point. JSON allows no leading zero.
    #[inline(always)]
    fn whole_part(&mut self) -> Option<(bool, u64, usize)> {
        let negative = self.skip("-").is_some();
        let first = *self.0.first()?;
        let (value, count) = self.digits(0);
        (count == 1 || ((2..=MAX_INTEGER_DIGITS).contains(&count) && first != b'0')).then_some((negative, value, count))
    }

    /// Takes a whole number. A point or exponent after it is left, and fails as the next key.
    #[inline(always)]
    pub(super) fn integer(&mut self) -> Option<i64> {
        self.whole_part().map(|(negative, value, _)| if negative { -(value as i64) } else { value as i64 })
    }

    /// Takes any number. With over 15 digits it may be off in its last bit, which is far less than a step of a quantity.
    #[inline(always)]
    pub(super) fn number(&mut self) -> Option<f64> {
        let start = self.0;
        let (negative, whole, count) = self.whole_part()?;
        let (digits, places) = match self.skip(".") {
            Some(fraction) => Some(fraction.digits(whole)).filter(|(_, places)| *places > 0)?,
            None => (whole, 0),
        };
        if count + places > MAX_DIGITS || matches!(self.0, [b'e' | b'E', ..]) {
            let (value, rest) = parse_number(start)?;
            self.0 = rest;
            return Some(value);
        }
        let value = digits as f64 / POWERS_OF_TEN.get(places)?;
        Some(if negative { -value } else { value })
    }

    /// Takes any number as the nearest `f64`, which a float needs.
    pub(super) fn exact_number(&mut self) -> Option<f64> {
        let start = self.0;
        self.number()?;
        parse_number(start).map(|(value, _)| value)
    }

    /// Takes a string of printable ASCII with no escapes, whose octets are then its characters.
    pub(super) fn string(&mut self) -> Option<&'a [u8]> {
        let len = self.skip("\"")?.0.iter().position(|octet| matches!(octet, b'"' | b'\\' | ..b' ' | 0x7F..))?;
        let content = self.0.split_off(..len)?;
        self.skip("\"").map(|_| content)
    }

    /// Takes a string that may have thousands of octets, as video has. The caller must refuse escapes in it.
    pub(super) fn long_string(&mut self) -> Option<&'a [u8]> {
        // A fold has no branch, so that it is done in vectors.
        let has_quote = |block: &[u8; SEARCH_STEP]| block.iter().fold(false, |seen, &octet| seen | (octet == b'"'));
        let blocks = self.skip("\"")?.0.as_chunks().0;
        let passed = SEARCH_STEP * blocks.iter().take_while(|block| !has_quote(block)).count();
        let len = passed + self.0[passed..].iter().position(|&octet| octet == b'"')?;
        let content = self.0.split_off(..len)?;
        self.skip("\"").map(|_| content)
    }
}

/// The nearest `f64` to the number at the start of `text`, and the text after it. The caller has checked how the number
/// starts, as Rust takes more forms than JSON.
#[cold]
fn parse_number(text: &[u8]) -> Option<(f64, &[u8])> {
    let len = text.iter().position(|octet| !matches!(octet, b'0'..=b'9' | b'.' | b'e' | b'E' | b'+' | b'-'))?;
    let (number, rest) = text.split_at(len);
    let value: f64 = core::str::from_utf8(number).ok()?.parse().ok()?;
    value.is_finite().then_some((value, rest))
}
