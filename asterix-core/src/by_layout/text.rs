//! Bits that are shown as text.

use alloc::vec::Vec;
use core::fmt::{self, Write};

use crate::layout::bits::{extract, extract_last};
use crate::layout::characters::hex_digits;
use crate::layout::{Element, ElementKind};

/// Characters, octal digits or hex in a [`View`](crate::View), spelled as in JSON.
///
/// ASCII fields may hold control characters, which `Display` passes on and `Debug` escapes.
#[derive(Clone, Copy)]
pub struct Text<'a> {
    kind: ElementKind,
    octets: &'a [u8],
    start: usize,
    bits: usize,
    /// Whether spaces at the end only fill a fixed width.
    is_padded: bool,
    /// Whether it is the hex of a number whose lowest octet comes first.
    is_little_endian: bool,
}

impl<'a> Text<'a> {
    #[inline]
    pub(crate) fn new(kind: ElementKind, octets: &'a [u8], start: usize, bits: usize) -> Self {
        Self { kind, octets, start, bits, is_padded: true, is_little_endian: false }
    }

    /// The hex digits of a number, highest first in whichever order they were sent.
    pub(crate) fn of_number(element: &Element, octets: &'a [u8], start: usize) -> Self {
        Self {
            is_little_endian: element.little_endian,
            ..Self::new(ElementKind::Hex, octets, start, element.bits as usize)
        }
    }

    pub(crate) fn hex(octets: &'a [u8]) -> Self {
        Self::new(ElementKind::Hex, octets, 0, octets.len() * 8)
    }

    /// Latin-1 characters, of which none is padding.
    pub(crate) fn counted(octets: &'a [u8]) -> Self {
        Self { is_padded: false, ..Self::new(ElementKind::Ascii, octets, 0, octets.len() * 8) }
    }

    /// The octets, if this is their hex.
    fn as_hex_octets(self) -> Option<&'a [u8]> {
        let is_whole = self.kind == ElementKind::Hex && (self.start | self.bits).is_multiple_of(8);
        self.octets.get(self.start / 8..(self.start + self.bits) / 8).filter(|_| is_whole && !self.is_little_endian)
    }

    /// Appends the characters as UTF-8. It is several times as quick as `Display`.
    pub fn append_to(self, out: &mut Vec<u8>) {
        if let Some(octets) = self.as_hex_octets() {
            let start = out.len();
            out.resize(start + 2 * octets.len(), 0);
            out[start..].as_chunks_mut().0.iter_mut().zip(octets).for_each(|(pair, &octet)| *pair = hex_digits(octet));
        } else if self.kind != ElementKind::Ascii && !self.is_little_endian && (1..=64).contains(&self.bits) {
            let (word, size) = (extract_last(self.octets, self.start, self.bits as u32), self.kind.character_bits());
            let (start, count) = (out.len(), (self.bits as u32).div_ceil(size));
            let code = |index: u32| (word >> (index * size)) as u8 & u8::MAX >> (8 - size);
            out.extend((0..count).rev().map(|index| self.kind.character(code(index))));
            out.truncate(start + out[start..].trim_ascii_end().len());
        } else {
            self.chars().for_each(|character| out.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes()));
        }
    }

    /// The characters, without the spaces that pad them.
    pub fn chars(self) -> impl Iterator<Item = char> + Clone + 'a {
        let size = self.kind.character_bits() as usize;
        let count = self.bits.div_ceil(size);
        // The first digit is short where the width is not a whole number of digits.
        let missing = count * size - self.bits;
        let character = move |index: usize| {
            // Counted from the end, the two digits of each octet change places.
            let index = if self.is_little_endian { (count - 1 - index) ^ 1 } else { index };
            let (from, to) = ((index * size).saturating_sub(missing), (index + 1) * size - missing);
            char::from(self.kind.character(extract(self.octets, self.start + from, (to - from) as u32) as u8))
        };
        let padding = (0..count).rev().take_while(|&index| self.is_padded && character(index) == ' ').count();
        (0..count - padding).map(character)
    }
}

impl fmt::Display for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if f.width().is_some() || f.precision().is_some() {
            return f.pad(&self.chars().collect::<alloc::string::String>());
        }
        match self.as_hex_octets() {
            Some(octets) => write_hex(octets, f),
            None => self.chars().try_for_each(|character| f.write_char(character)),
        }
    }
}

/// Writes many digits at a time, as a video block has thousands.
fn write_hex(octets: &[u8], f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let mut pairs = [[0; 2]; 64];
    octets.chunks(pairs.len()).try_for_each(|chunk| {
        pairs.iter_mut().zip(chunk).for_each(|(pair, &octet)| *pair = hex_digits(octet));
        f.write_str(core::str::from_utf8(pairs[..chunk.len()].as_flattened()).map_err(|_| fmt::Error)?)
    })
}

impl fmt::Debug for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        self.chars().try_for_each(|character| write!(f, "{}", character.escape_debug()))?;
        f.write_char('"')
    }
}
