//! How the bits of text are spelled.

use super::element::ElementKind;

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

/// The two hex digits of an octet.
#[inline(always)]
pub(crate) const fn hex_digits(octet: u8) -> [u8; 2] {
    // With no table to look in, a loop over many octets is done in vectors.
    const fn digit(nibble: u8) -> u8 {
        nibble + if nibble < 10 { b'0' } else { b'A' - 10 }
    }
    [digit(octet >> 4), digit(octet & 15)]
}

/// Whether ICAO Annex 10 gives this character a code.
pub(crate) const fn is_icao_letter(character: char) -> bool {
    matches!(character, 'A'..='Z' | '0'..='9' | ' ')
}

/// Whether this code of a Latin-1 character is no control character.
pub(crate) const fn is_printable(code: u8) -> bool {
    matches!(code, b' '..=b'~' | 0xA0..)
}

/// The same for text of any length, which may also have tabs and lines.
pub(crate) fn is_free_text(text: &[u8]) -> bool {
    text.iter().all(|&code| is_printable(code) || matches!(code, b'\t' | b'\n' | b'\r'))
}

/// The number that `text` is, if that has just the hex digits of so many `bits`, which are at most 64.
#[cfg(any(feature = "json", feature = "serde"))]
pub(crate) fn parse_hex(text: &str, bits: u32) -> Option<u64> {
    let mut number = 0;
    ElementKind::Hex.parse(text, bits as usize / 4, |_, digit| number = number << 4 | u64::from(digit))?;
    Some(number)
}
