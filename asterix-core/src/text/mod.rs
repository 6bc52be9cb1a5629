//! Callsigns, codes and addresses, and how their bits are spelled.

mod types;

use core::fmt::{self, Write};

use crate::codec::bits::extract;
use crate::layout::ElementKind;
pub use types::{Address, Ascii, Callsign, OctalCode};

impl ElementKind {
    /// The bits of one character, for the kinds that are text.
    #[inline]
    pub(crate) const fn character_bits(self) -> u32 {
        match self {
            Self::Octal => 3,
            Self::Icao => 6,
            Self::Ascii => 8,
            _ => 4,
        }
    }

    /// The character for a code, as a Latin-1 octet.
    #[inline]
    pub(crate) const fn character(self, code: u8) -> u8 {
        match self {
            Self::Icao if code < 32 => code + 64,
            Self::Icao | Self::Ascii => code,
            _ => b"0123456789ABCDEF"[code as usize % 16],
        }
    }

    /// The code for a character, if it has one.
    #[inline]
    pub(crate) fn code(self, character: char) -> Option<u8> {
        match self {
            Self::Icao => (' '..='_').contains(&character).then_some(character as u8 % 64),
            Self::Ascii => u8::try_from(character).ok(),
            _ => character.to_digit(1 << self.character_bits()).map(|digit| digit as u8),
        }
    }

    /// Whether text of this kind is padded with spaces, which are cut for display.
    #[inline]
    pub(crate) const fn is_padded(self) -> bool {
        matches!(self, Self::Icao | Self::Ascii)
    }

    /// Calls `put` with each of `count` codes of `text`, padded if the kind allows. `None` if `text` is not of that form.
    #[inline]
    pub(crate) fn parse(self, text: &str, count: usize, mut put: impl FnMut(usize, u8)) -> Option<()> {
        let mut characters = text.chars();
        for index in 0..count {
            put(index, self.code(characters.next().or(self.is_padded().then_some(' '))?)?);
        }
        characters.next().is_none().then_some(())
    }
}

/// Whether ICAO Annex 10 gives this character a code.
pub(crate) fn is_icao_letter(character: char) -> bool {
    matches!(character, 'A'..='Z' | '0'..='9' | ' ')
}

/// Characters, octal digits or hex in a [`View`](crate::View), spelled as in JSON.
///
/// ASCII fields may hold control characters, which `Display` passes on and `Debug` escapes.
#[derive(Clone, Copy)]
pub struct Text<'a> {
    kind: ElementKind,
    octets: &'a [u8],
    start: usize,
    bits: usize,
}

impl<'a> Text<'a> {
    pub(crate) fn new(kind: ElementKind, octets: &'a [u8], start: usize, bits: usize) -> Self {
        Self { kind, octets, start, bits }
    }

    pub(crate) fn hex(octets: &'a [u8]) -> Self {
        Self::new(ElementKind::Hex, octets, 0, octets.len() * 8)
    }

    /// The characters, without the spaces that pad them.
    pub fn chars(self) -> impl Iterator<Item = char> + 'a {
        let size = self.kind.character_bits() as usize;
        let count = self.bits.div_ceil(size);
        // The first digit is short where the width is not a whole number of digits.
        let missing = count * size - self.bits;
        let character = move |index: usize| {
            let (from, to) = ((index * size).saturating_sub(missing), (index + 1) * size - missing);
            char::from(self.kind.character(extract(self.octets, self.start + from, (to - from) as u32) as u8))
        };
        let padding = (0..count).rev().take_while(|&index| character(index) == ' ').count();
        (0..count - padding).map(character)
    }
}

impl fmt::Display for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if f.width().is_some() || f.precision().is_some() {
            return f.pad(&self.chars().collect::<alloc::string::String>());
        }
        self.chars().try_for_each(|character| f.write_char(character))
    }
}

impl fmt::Debug for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        self.chars().try_for_each(|character| write!(f, "{}", character.escape_debug()))?;
        f.write_char('"')
    }
}
