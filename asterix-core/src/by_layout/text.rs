//! Bits that are shown as text.

use core::fmt::{self, Write};

use crate::layout::ElementKind;
use crate::layout::bits::extract;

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
