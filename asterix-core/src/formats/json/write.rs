//! Octets to JSON text, in one pass over the layout.
//!
//! This file finds where each item lies, `write_fixed` spells its fields, and `space` holds the text.

use alloc::vec::Vec;

use super::space::{MEMBER, Space};
use super::write_fixed::Writer;
use crate::by_layout::view::View;
use crate::layout::chain::{skip_chain, skip_extended};
use crate::layout::key::Key;
use crate::layout::structure::{RAW, UNKNOWN};
use crate::layout::{Chunks, Compound, Extended, Field, Foreign, Layout, List, Sequence};

/// Appends the JSON form of a record, item or field. For a record that is its `items` object;
/// [`write_items`](super::write_items) also writes the items of a newer edition.
///
/// The text is ASCII with no control characters, whatever the octets hold.
pub fn write(view: View<'_>, out: &mut Vec<u8>) {
    let (start, octets) = (out.len(), view.octets());
    let mut size = likely_size(octets.len());
    loop {
        out.resize(start + size, 0);
        let mut writer = Writer { octets, space: Space::new(&mut out[start..]) };
        let len = match view.layout() {
            fixed if fixed.bits().is_some() => writer.fixed(fixed, view.start() % 8, 0),
            layout => writer.value(layout, 0, 0).map_or(0, |end| end.text),
        };
        if !writer.space.is_too_small {
            return out.truncate(start + len);
        }
        size *= 4;
    }
}

/// Space that is nearly always enough for the text of so many octets. Large records are mostly hex.
fn likely_size(octets: usize) -> usize {
    2 * MEMBER + 2 * octets + 14 * octets.min(512)
}

/// Where a value ends, in the octets and in the text.
#[derive(Clone, Copy)]
struct End {
    octet: usize,
    text: usize,
}

/// Each method writes the value at octet `at` to the position `to` in the text. `None` if it cannot be framed.
impl Writer<'_> {
    fn value(&mut self, layout: &Layout, at: usize, to: usize) -> Option<End> {
        match layout {
            Layout::Extended(extended) => self.extended(extended, at, to),
            Layout::List(list) => self.list(list, at, to),
            Layout::Chunks(chunks) => self.chunks(*chunks, at, to),
            Layout::Compound(compound) => self.compound(compound, at, to),
            Layout::Profiles(profiles) => self.value(profiles.choose(&mut { self.octets }, at).ok()?.layout, at, to),
            Layout::Sequence(sequence) => self.sequence(sequence, at, to),
            Layout::Choice(choice) => self.value(choice.case_for(choice.code_at(self.octets, at))?, at, to),
            Layout::Rest(element) => self.rest(element, at, to),
            Layout::Characters => {
                let text = self.space.string(self.octets.get(at..)?.iter().copied(), to);
                Some(End { octet: self.octets.len(), text })
            }
            Layout::Explicit(content) => self.explicit(content, at, to),
            Layout::Octets(known) => self.content(*known, at, to),
            Layout::Foreign(foreign) => self.foreign(*foreign, at, to),
            Layout::Element(_) | Layout::Group(_) | Layout::Tagged(_) | Layout::Array(_) | Layout::Invalid => {
                Some(End { octet: at + layout.bits()?.div_ceil(8) as usize, text: self.fixed(layout, at * 8, to) })
            }
        }
    }

    fn extended(&mut self, extended: &Extended, at: usize, to: usize) -> Option<End> {
        let octet = skip_extended(self.octets, at, extended.ends, extended.open.then_some(extended.unknown_octets))?;
        let present = extended.fields.iter().take_while(|field| (field.position as usize) < (octet - at) * 8).count();
        let mut text = self.members(&extended.fields[..present], at * 8, to);
        if let Some(unknown @ [_, ..]) = self.octets.get(at + extended.declared_octets()..octet) {
            text = self.hex_member(&UNKNOWN, unknown, text);
        }
        Some(End { octet, text: self.space.enclose(*b"{}", to, text) })
    }

    fn list(&mut self, list: &List, at: usize, to: usize) -> Option<End> {
        let (count, first) = if list.chained {
            let size = list.element.bits()? as usize / 8 + 1;
            ((skip_chain(self.octets, at, size)? - at) / size, at)
        } else {
            (usize::from(*self.octets.get(at)?), at + 1)
        };
        let mut end = End { octet: first, text: to };
        for _ in 0..count {
            end = self.member(&Key::COMMA, list.element, end)?;
        }
        Some(End { text: self.space.enclose(*b"[]", to, end.text), ..end })
    }

    fn chunks(&mut self, chunks: Chunks, at: usize, to: usize) -> Option<End> {
        let content = chunks.content(self.octets, at)?;
        let text =
            if chunks.is_text { self.space.string(content.iter().copied(), to) } else { self.space.hex(content, to) };
        Some(End { octet: at + 1 + content.len(), text })
    }

    fn compound(&mut self, compound: &Compound, at: usize, to: usize) -> Option<End> {
        let (word, octet) = compound.scan(self.octets, at)?;
        let mut end = End { octet, text: to };
        for field in compound.present(word) {
            end = self.named_member(field, end)?;
        }
        Some(End { text: self.space.enclose(*b"{}", to, end.text), ..end })
    }

    #[inline(never)]
    fn sequence(&mut self, sequence: &Sequence, at: usize, to: usize) -> Option<End> {
        let mut end = End { octet: at, text: to };
        for run in sequence.runs() {
            let octet = Some(end.octet + run.octets).filter(|&octet| octet <= self.octets.len())?;
            end = End { octet, text: self.members(run.packed, end.octet * 8, end.text) };
            if let Some(part) = run.then {
                end = self.named_member(part, end)?;
            }
        }
        Some(End { text: self.space.enclose(*b"{}", to, end.text), ..end })
    }

    #[inline(never)]
    fn rest(&mut self, element: &Layout, at: usize, to: usize) -> Option<End> {
        let mut end = End { octet: at, text: to };
        while end.octet < self.octets.len() {
            end = self.member(&Key::COMMA, element, end).filter(|next| next.octet > end.octet)?;
        }
        Some(End { text: self.space.enclose(*b"[]", to, end.text), ..end })
    }

    #[inline(always)]
    fn named_member(&mut self, field: &Field, mut from: End) -> Option<End> {
        if field.key.len == 0 {
            from.text = self.space.name(field, from.text);
        }
        self.member(&field.key, field.layout, from)
    }

    /// Writes `key`, then the value that starts at `from`. The commonest layouts take no call.
    #[inline(always)]
    fn member(&mut self, key: &Key, layout: &Layout, from: End) -> Option<End> {
        let (bit, after) = (from.octet * 8, |bits: u32| from.octet + bits.div_ceil(8) as usize);
        let end = if let Layout::Element(element) = layout {
            End { octet: after(element.bits), text: self.element(key, element, bit, from.text) }
        } else {
            let to = self.space.key(key, from.text);
            match layout {
                Layout::Group(group) => End { octet: after(group.bits), text: self.object(group.fields, bit, to) },
                _ => self.value(layout, from.octet, to)?,
            }
        };
        (end.octet <= self.octets.len()).then_some(end)
    }

    /// Hides the octets after the item while its content is written, which must fill it.
    fn explicit(&mut self, content: &Layout, at: usize, to: usize) -> Option<End> {
        let (all, len) = (self.octets, *self.octets.get(at).filter(|&&len| len > 0)?);
        self.octets = all.get(..at + usize::from(len))?;
        let end = self.filling(content, at + 1, to);
        self.octets = all;
        end
    }

    /// A value that takes all the octets that are left.
    fn filling(&mut self, layout: &Layout, at: usize, to: usize) -> Option<End> {
        self.value(layout, at, to).filter(|end| end.octet == self.octets.len())
    }

    /// All the octets that are left: in their `known` layout if they fit it, or else in hex.
    fn content(&mut self, known: Option<&Layout>, at: usize, to: usize) -> Option<End> {
        if let Some(end) = known.and_then(|known| self.filling(known, at, to)) {
            return Some(end);
        }
        let raw = self.octets.get(at..)?;
        let text = if known.is_some_and(|known| known.is_spelled_like_hex_of(raw.len())) {
            let end = self.hex_member(&RAW, raw, to);
            self.space.enclose(*b"{}", to, end)
        } else {
            self.space.hex(raw, to)
        };
        Some(End { octet: self.octets.len(), text })
    }

    fn foreign(&mut self, foreign: Foreign, at: usize, to: usize) -> Option<End> {
        let octet = at + (foreign.measure)(self.octets.get(at..)?).ok()?;
        Some(End { octet, text: self.space.hex(self.octets.get(at..octet)?, to) })
    }

    fn hex_member(&mut self, field: &Field, octets: &[u8], to: usize) -> usize {
        let to = self.space.name(field, to);
        self.space.hex(octets, to)
    }
}
