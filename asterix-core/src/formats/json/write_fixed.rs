//! Values of a fixed width as JSON text.

use core::fmt::{self, Write};

use super::number::{ROOM, write_float, write_integer};
use super::space::Space;
use crate::by_layout::text::Text;
use crate::by_layout::view::{Value, View};
use crate::layout::bits::{extract, extract_last, mask};
use crate::layout::element::Coding;
use crate::layout::float::NotFinite;
use crate::layout::key::Key;
use crate::layout::structure::Fixed;
use crate::layout::{Array, Element, ElementKind, Field, Layout};

/// Turns octets into text. Each method here takes the `bit` of a value and the position `to` in the text, and gives
/// the position after what it wrote.
pub(super) struct Writer<'a> {
    pub octets: &'a [u8],
    pub space: Space<'a>,
}

impl Writer<'_> {
    pub(super) fn fixed(&mut self, layout: &Layout, bit: usize, to: usize) -> usize {
        match layout.fixed() {
            Some(Fixed::Element(element)) => self.element(&Key::NONE, element, bit, to),
            Some(Fixed::Group(group)) => self.object(group.fields, bit, to),
            Some(Fixed::Tagged(tagged)) => self.fixed(tagged.select(self.octets, bit), bit, to),
            Some(Fixed::Array(array)) => self.array(array, bit, to),
            None => to,
        }
    }

    #[inline(never)]
    fn array(&mut self, array: &Array, bit: usize, to: usize) -> usize {
        let end = array.starts(bit).fold(to, |to, bit| {
            let to = self.space.put(b",", to);
            self.fixed(array.element, bit, to)
        });
        self.space.enclose(*b"[]", to, end)
    }

    #[inline(always)]
    pub(super) fn object(&mut self, fields: &[Field], bit: usize, to: usize) -> usize {
        let end = self.members(fields, bit, to);
        self.space.enclose(*b"{}", to, end)
    }

    /// Writes the fields of the item that starts at `start`, each behind a comma.
    pub(super) fn members(&mut self, fields: &[Field], start: usize, mut to: usize) -> usize {
        // One load serves most items.
        let (word, loaded) = (extract(self.octets, start / 8 * 8, 64) << (start % 8), 64 - start as u32 % 8);
        for field in fields {
            to = match field.layout {
                Layout::Element(element) if field.key.len > 0 && field.position + element.bits <= loaded => {
                    let raw = word << field.position >> (64 - element.bits);
                    match digit(element, raw) {
                        Some(digit) => self.space.key_and_digit(&field.key, digit, to),
                        None => self.long_member(field, element, raw, start, to),
                    }
                }
                _ => self.any_member(field, start, to),
            };
        }
        to
    }

    /// Apart from [`members`](Self::members), whose loop over flags then fits in the registers.
    #[inline(never)]
    fn long_member(&mut self, field: &Field, element: &Element, raw: u64, start: usize, to: usize) -> usize {
        self.element_of(&field.key, element, raw, start + field.position as usize, to)
    }

    /// Writes a field that may be a group, have a long name, lie far back or be absent.
    #[inline(never)]
    fn any_member(&mut self, field: &Field, start: usize, to: usize) -> usize {
        if !field.is_present(self.octets, start) {
            return to;
        }
        let to = self.space.name(field, to);
        self.fixed(field.layout, start + field.position as usize, to)
    }

    /// Writes `key`, then an element.
    #[inline(always)]
    pub(super) fn element(&mut self, key: &Key, element: &Element, bit: usize, to: usize) -> usize {
        self.element_of(key, element, extract(self.octets, bit, element.bits.min(64)), bit, to)
    }

    /// The same, given its first 64 bits as `raw`.
    #[inline(always)]
    fn element_of(&mut self, key: &Key, element: &Element, raw: u64, bit: usize, to: usize) -> usize {
        let Some((to, room)) = self.space.key_and_room(key, to) else { return to };
        match number(element, raw, room) {
            Some(len) => to + len,
            None => self.text(element, raw, bit, to),
        }
    }

    /// Writes any element but a number in plain binary.
    fn text(&mut self, element: &Element, word: u64, bit: usize, to: usize) -> usize {
        let Element { kind, bits, coding, .. } = *element;
        if coding == Coding::Other {
            return self.coded(element, bit, to);
        }
        if bits > 64 {
            return self.long_text(Text::new(kind, self.octets, bit, bits as usize), to);
        }
        // With the kind as a constant, each arm becomes a short loop of its own.
        match kind {
            ElementKind::Icao => self.letters(ElementKind::Icao, word, bits, to),
            ElementKind::Ascii => self.letters(ElementKind::Ascii, word, bits, to),
            ElementKind::Octal => self.digits(ElementKind::Octal, word, bits, to),
            _ => self.digits(ElementKind::Hex, word, bits, to),
        }
    }

    #[cold]
    fn coded(&mut self, element: &Element, bit: usize, to: usize) -> usize {
        let mut room = [0; ROOM];
        let len = match Value::of_coded(element, self.octets, bit) {
            Value::Integer(value) => write_integer(value, &mut room),
            Value::Quantity(value) if value.is_finite() => write_float(value, &mut room),
            Value::Quantity(value) => {
                let mut text = Appender { space: &mut self.space, to };
                // Writing to the space cannot fail.
                let _ = write!(text, "\"{}\"", NotFinite { value, width: element.bits });
                return text.to;
            }
            Value::Text(text) => return self.long_text(text, to),
            Value::Fields(_) | Value::List(_) => 0,
        };
        self.space.put(&room[..len], to)
    }

    #[inline(never)]
    fn long_text(&mut self, text: Text<'_>, to: usize) -> usize {
        self.space.string(text.chars().map(|character| character as u8), to)
    }

    /// Writes the low `bits` of `word` as digits, which need no escapes.
    #[inline(always)]
    fn digits(&mut self, kind: ElementKind, mut word: u64, bits: u32, to: usize) -> usize {
        let size = kind.character_bits();
        let len = bits.div_ceil(size) as usize + 2;
        if let Some([open, digits @ .., close]) = self.space.take(to, len) {
            (*open, *close) = (b'"', b'"');
            for digit in digits.iter_mut().rev() {
                *digit = kind.character((word & mask(size)) as u8);
                word >>= size;
            }
        }
        to + len
    }

    /// Writes the characters in the low `bits` of `word`, without the spaces that pad them.
    #[inline(always)]
    fn letters(&mut self, kind: ElementKind, word: u64, bits: u32, to: usize) -> usize {
        let size = kind.character_bits();
        let mut to = self.space.put(b"\"", to);
        let mut end = to;
        for index in (0..bits / size).rev() {
            let character = kind.character((word >> (index * size) & mask(size)) as u8);
            to = self.space.character(character, to);
            if character != b' ' {
                end = to;
            }
        }
        self.space.put(b"\"", end)
    }
}

/// Lets what has `Display` be written at the position `to`.
struct Appender<'s, 'a> {
    space: &'s mut Space<'a>,
    to: usize,
}

impl Write for Appender<'_, '_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.to = self.space.put(text.as_bytes(), self.to);
        Ok(())
    }
}

/// Writes a plain number at the start of `room` and gives its length, or `None` for any other value. It is the quick form of
/// [`write`](super::write) for a table, which asks for one number at a time.
#[inline(always)]
pub fn write_number(view: View<'_>, room: &mut [u8; ROOM]) -> Option<usize> {
    let Layout::Element(element) = view.layout() else { return None };
    number(element, extract_last(view.outer_octets(), view.start(), element.bits.min(64)), room)
}

/// The text of an element that is one digit, as most are.
#[inline(always)]
fn digit(element: &Element, raw: u64) -> Option<u8> {
    let is_integer = matches!(element.kind, ElementKind::Flag | ElementKind::Integer | ElementKind::Table);
    (is_integer && raw < 10 && element.coding == Coding::Unsigned).then(|| b'0' + raw as u8)
}

/// Writes an element and gives its length, unless it is text or not in plain binary.
#[inline(always)]
fn number(element: &Element, raw: u64, room: &mut [u8; ROOM]) -> Option<usize> {
    let steps = || element.plain_steps(raw);
    Some(match (element.kind, element.decimal) {
        _ if digit(element, raw).is_some() => {
            room[0] = b'0' + raw as u8;
            1
        }
        (ElementKind::Flag | ElementKind::Integer | ElementKind::Table, _) => write_integer(steps()?, room),
        (ElementKind::Quantity, Some(decimal)) => decimal.write(steps()?, room),
        (ElementKind::Quantity, None) => write_float(element.quantity(steps()?), room),
        _ => return None,
    })
}
