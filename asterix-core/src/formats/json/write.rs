//! Octets to JSON text, in one pass over the layout.
//!
//! Text goes into space that was set aside for it, at a position that is passed by value. Writing past the end of that
//! space only counts, and `write` then starts again with more.

use alloc::vec::Vec;

use super::number::{ROOM, write_float, write_integer};
use crate::by_layout::text::Text;
use crate::by_layout::view::{UNKNOWN, View};
use crate::layout::bits::extract;
use crate::layout::chain::{skip_chain, skip_extended};
use crate::layout::key::Key;
use crate::layout::{Compound, Element, ElementKind, Extended, Field, Layout, List};

/// The space that a key and a number may touch.
const MEMBER: usize = 16 + ROOM;

/// Appends the JSON form of a record, item or field. For a record that is its `items` object;
/// [`write_items`](super::write_items) also writes the items of a newer edition.
///
/// The text is ASCII with no control characters, whatever the octets hold.
pub fn write(view: View<'_>, out: &mut Vec<u8>) {
    let (start, octets) = (out.len(), view.octets());
    let mut space = 2 * MEMBER + 16 * octets.len();
    loop {
        out.resize(start + space, 0);
        let mut writer = Writer { octets, text: &mut out[start..], needs_more: false };
        let len = match view.layout() {
            fixed if fixed.bits().is_some() => writer.fixed(fixed, view.start() % 8, 0),
            layout => writer.value(layout, 0, 0).map_or(0, |end| end.text),
        };
        if !writer.needs_more {
            return out.truncate(start + len);
        }
        space *= 4;
    }
}

/// Where a value ends, in the octets and in the text.
#[derive(Clone, Copy)]
struct End {
    octet: usize,
    text: usize,
}

/// Each method takes the position `to` in the text, and gives the one after what it wrote.
struct Writer<'a> {
    octets: &'a [u8],
    text: &'a mut [u8],
    needs_more: bool,
}

impl Writer<'_> {
    #[inline(always)]
    fn put(&mut self, text: &[u8], to: usize) -> usize {
        match self.text.get_mut(to..to + text.len()) {
            Some(space) => space.copy_from_slice(text),
            None => self.needs_more = true,
        }
        to + text.len()
    }

    #[inline(always)]
    fn key(&mut self, field: &Field, to: usize) -> usize {
        match field.key.len {
            0 => [",\"", field.name, "\":"].iter().fold(to, |to, part| self.put(part.as_bytes(), to)),
            len => self.put(&field.key.text, to) - (16 - usize::from(len)),
        }
    }

    /// Closes an object or array from `start` whose members each began with a comma.
    #[inline(always)]
    fn enclose(&mut self, [open, close]: [u8; 2], start: usize, to: usize) -> usize {
        self.put(&[open], start);
        self.put(&[close], to.max(start + 1))
    }

    /// Writes the value at octet `at`. `None` if it cannot be framed.
    fn value(&mut self, layout: &Layout, at: usize, to: usize) -> Option<End> {
        let octets = self.octets;
        match layout {
            Layout::Extended(extended) => self.extended(extended, at, to),
            Layout::List(list) => self.list(list, at, to),
            Layout::Compound(compound) => self.compound(compound, at, to),
            Layout::Profiles(profiles) => self.value(profiles.choose(&mut { octets }, at).ok()?.layout, at, to),
            Layout::Explicit(content) => {
                let len = *octets.get(at).filter(|&&len| len > 0)?;
                self.octets = octets.get(..at + usize::from(len))?;
                let end = self.value(content, at + 1, to).filter(|end| end.octet == self.octets.len());
                self.octets = octets;
                end
            }
            Layout::Octets(known) => {
                let fitted = known.and_then(|known| self.value(known, at, to)).filter(|end| end.octet == octets.len());
                fitted.or_else(|| Some(End { octet: octets.len(), text: self.hex(octets.get(at..)?, to) }))
            }
            Layout::Foreign(foreign) => {
                let octet = at + (foreign.measure)(octets.get(at..)?).ok()?;
                Some(End { octet, text: self.hex(octets.get(at..octet)?, to) })
            }
            fixed => Some(End { octet: at + fixed.bits()?.div_ceil(8) as usize, text: self.fixed(fixed, at * 8, to) }),
        }
    }

    fn fixed(&mut self, layout: &Layout, bit: usize, to: usize) -> usize {
        match layout {
            Layout::Element(element) => self.element(&Key { len: 0, ..Key::COMMA }, element, bit, to),
            Layout::Tagged(tagged) => self.fixed(tagged.select(self.octets, bit), bit, to),
            group => {
                let end = self.members(group.fields(), bit, to);
                self.enclose(*b"{}", to, end)
            }
        }
    }

    fn members(&mut self, fields: &[Field], start: usize, mut to: usize) -> usize {
        for field in fields {
            let bit = start + field.position as usize;
            to = match field.layout {
                Layout::Element(element) if field.key.len > 0 => self.element(&field.key, element, bit, to),
                layout => {
                    let to = self.key(field, to);
                    self.fixed(layout, bit, to)
                }
            };
        }
        to
    }

    /// Writes `key`, then an element, with one check of the space for both.
    #[inline(always)]
    fn element(&mut self, key: &Key, element: &Element, bit: usize, to: usize) -> usize {
        let (octets, len) = (self.octets, usize::from(key.len).min(16));
        let Some(space) = self.text.get_mut(to..to + MEMBER) else {
            self.needs_more = true;
            return to;
        };
        space[..16].copy_from_slice(&key.text);
        let Some(space) = space[len..].first_chunk_mut() else { return to };
        let steps = || element.steps(extract(octets, bit, element.bits));
        to + len
            + match (element.kind, element.decimal) {
                (ElementKind::Flag, _) => {
                    space[0] = b'0' + (octets.get(bit / 8).unwrap_or(&0) >> (7 - bit % 8) & 1);
                    1
                }
                (ElementKind::Integer | ElementKind::Table, _) => write_integer(steps(), space),
                (ElementKind::Quantity, Some(decimal)) => decimal.write(steps(), space),
                (ElementKind::Quantity, None) => write_float(element.lsb.scale(steps()), space),
                _ => return self.text(element, bit, to + len),
            }
    }

    fn text(&mut self, &Element { kind, bits, .. }: &Element, bit: usize, to: usize) -> usize {
        let (octets, size) = (self.octets, kind.character_bits());
        let mut to = self.put(b"\"", to);
        if bits <= 64 && bits % size == 0 {
            let (word, mut end) = (extract(octets, bit, bits), to);
            for index in (0..bits / size).rev() {
                let character = kind.character((word >> (index * size)) as u8 & u8::MAX >> (8 - size));
                to = self.character(character, to);
                end = if character == b' ' { end } else { to };
            }
            to = end;
        } else {
            to = Text::new(kind, octets, bit, bits as usize)
                .chars()
                .fold(to, |to, character| self.character(character as u8, to));
        }
        self.put(b"\"", to)
    }

    #[inline(always)]
    fn character(&mut self, character: u8, to: usize) -> usize {
        match character {
            b'"' | b'\\' => self.put(&[b'\\', character], to),
            b' '..=b'~' => self.put(&[character], to),
            _ => {
                let [high, low] = hex_digits(character);
                self.put(&[b'\\', b'u', b'0', b'0', high, low], to)
            }
        }
    }

    fn hex(&mut self, octets: &[u8], to: usize) -> usize {
        let to = octets.iter().fold(self.put(b"\"", to), |to, &octet| self.put(&hex_digits(octet), to));
        self.put(b"\"", to)
    }

    fn extended(&mut self, extended: &Extended, at: usize, start: usize) -> Option<End> {
        let octet = skip_extended(self.octets, at, extended.ends, extended.open)?;
        let count = extended.fields.partition_point(|field| (field.position as usize) < (octet - at) * 8);
        let mut to = self.members(&extended.fields[..count], at * 8, start);
        if let Some(unknown @ [_, ..]) = self.octets.get(at + extended.declared_octets()..octet) {
            to = self.key(&UNKNOWN, to);
            to = self.hex(unknown, to);
        }
        Some(End { octet, text: self.enclose(*b"{}", start, to) })
    }

    fn list(&mut self, list: &List, at: usize, start: usize) -> Option<End> {
        let (count, first) = if list.chained {
            let size = list.element.bits()? as usize / 8 + 1;
            ((skip_chain(self.octets, at, size)? - at) / size, at)
        } else {
            (usize::from(*self.octets.get(at)?), at + 1)
        };
        let end = (0..count)
            .try_fold(End { octet: first, text: start }, |end, _| self.member(&Key::COMMA, list.element, end))?;
        Some(End { text: self.enclose(*b"[]", start, end.text), ..end })
    }

    fn compound(&mut self, compound: &Compound, at: usize, start: usize) -> Option<End> {
        let (word, octet) = compound.presence.scan_known(self.octets, at)?;
        // The known bits match the fields one for one. Reversed, the next is always the lowest.
        let (mut word, mut known) = (word.reverse_bits(), compound.presence.known.reverse_bits());
        let (mut fields, mut end) = (compound.fields.iter(), End { octet, text: start });
        while word != 0 {
            let (field, bit) = (fields.next()?, known & known.wrapping_neg());
            known ^= bit;
            if word & bit != 0 {
                word ^= bit;
                if field.key.len == 0 {
                    end.text = self.key(field, end.text);
                }
                end = self.member(&field.key, field.layout, end)?;
            }
        }
        Some(End { text: self.enclose(*b"{}", start, end.text), ..end })
    }

    /// Writes `key`, then the value that starts at `from`. The commonest layouts take no call.
    #[inline(always)]
    fn member(&mut self, key: &Key, layout: &Layout, from: End) -> Option<End> {
        let end = if let Layout::Element(element) = layout {
            End {
                octet: from.octet + element.bits.div_ceil(8) as usize,
                text: self.element(key, element, from.octet * 8, from.text),
            }
        } else {
            let start = self.put(&key.text, from.text) - 16 + usize::from(key.len);
            match layout {
                Layout::Group(group) => {
                    let end = self.members(group.fields, from.octet * 8, start);
                    End { octet: from.octet + group.bits.div_ceil(8) as usize, text: self.enclose(*b"{}", start, end) }
                }
                _ => self.value(layout, from.octet, start)?,
            }
        };
        (end.octet <= self.octets.len()).then_some(end)
    }
}

#[inline(always)]
fn hex_digits(octet: u8) -> [u8; 2] {
    [ElementKind::Hex.character(octet >> 4), ElementKind::Hex.character(octet & 15)]
}
