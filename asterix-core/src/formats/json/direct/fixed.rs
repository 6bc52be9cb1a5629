//! Reads values of a fixed width into their bits.

use alloc::vec::Vec;

use super::tokens::Cursor;
use crate::layout::bits::{limits, mask};
use crate::layout::element::Coding;
use crate::layout::structure::Fixed;
use crate::layout::{Array, Element, ElementKind, Field, Layout, Tagged};

/// The words of an [`ItemBits`]. Their 32 octets are cleared by two stores, and a longer item is so rare that it can go
/// the general way.
const WORDS: usize = 4;

/// The bits of one fixed or extended item, gathered before they are appended. What does not fit gives `None`.
#[derive(Default)]
pub(super) struct ItemBits([u64; WORDS]);

impl ItemBits {
    /// Sets the `width` bits from bit `at`, which are zero.
    #[inline(always)]
    pub(super) fn set(&mut self, value: u64, at: u32, width: u32) -> Option<()> {
        let (index, shift, top) = (at as usize / 64, at % 64, value << (64 - width));
        *self.0.get_mut(index)? |= top >> shift;
        if shift + width > 64 {
            *self.0.get_mut(index + 1)? |= top << (64 - shift);
        }
        Some(())
    }

    /// Appends the first `octets`. Whole words are quicker to copy, so what is too much is cut off afterwards.
    #[inline(always)]
    pub(super) fn append(&self, octets: u32, out: &mut Vec<u8>) -> Option<()> {
        let end = out.len() + octets as usize;
        for word in self.0.get(..octets.div_ceil(8) as usize)? {
            out.extend_from_slice(&word.to_be_bytes());
        }
        out.truncate(end);
        Some(())
    }
}

/// Each method takes a value, and sets its `bits` from bit `at`.
impl<'a, const SPACED: bool> Cursor<'a, SPACED> {
    #[inline(always)]
    pub(super) fn fixed(&mut self, layout: &Layout, at: u32, bits: &mut ItemBits) -> Option<()> {
        let fields = match layout.fixed()? {
            Fixed::Element(element) => return self.element(element, at, bits),
            Fixed::Array(array) => return self.array(array, at, bits),
            Fixed::Group(group) => group.fields,
            Fixed::Tagged(tagged) => self.peek_case(tagged)?.fields(),
        };
        (self.members(fields, at, bits)? == fields.len()).then_some(())
    }

    #[inline(never)]
    fn array(&mut self, array: &Array, at: u32, bits: &mut ItemBits) -> Option<()> {
        for (index, start) in array.starts(at as usize).enumerate() {
            let element = if index == 0 { self.skip("[")? } else { self.skip(",")?.space() };
            element.fixed(array.element, start as u32, bits)?;
        }
        self.skip("]").map(drop)
    }

    /// The group that the first member of the next object selects.
    #[inline(always)]
    fn peek_case(&self, tagged: &Tagged) -> Option<&'static Layout> {
        let tag = Self(self.0).key(&tagged.cases[0].layout.fields()[0].key, true)?.integer()?;
        Some(tagged.cases.get(usize::try_from(tag).ok()?)?.layout)
    }

    /// Takes an object that has the first of `fields`, as many as there are, and gives how many.
    pub(super) fn members(&mut self, fields: &[Field], at: u32, bits: &mut ItemBits) -> Option<usize> {
        // A copy of the cursor stays in registers, as only a nested group needs its address.
        let mut text = Self(self.0);
        for (index, field) in fields.iter().enumerate() {
            text.key(&field.key, index == 0)?;
            if let Layout::Element(element) = field.layout {
                text.element(element, at + field.position, bits)?;
            } else {
                *self = text;
                self.fixed(field.layout, at + field.position, bits)?;
                text = Self(self.0);
            }
            if let Some(rest) = text.0.strip_prefix(b"}") {
                self.0 = rest;
                return Some(index + 1);
            }
        }
        None
    }

    #[inline(always)]
    fn element(&mut self, element: &Element, at: u32, bits: &mut ItemBits) -> Option<()> {
        let steps = match (element.kind, self.0) {
            // Most fields are flags, which need no loop over digits and no check of their range.
            (ElementKind::Flag, [digit @ (b'0' | b'1'), rest @ ..]) => {
                self.0 = rest;
                return bits.set((digit - b'0').into(), at, 1);
            }
            _ if element.coding == Coding::Other => {
                let (raw, rest) = Self(self.0).coded(element)?;
                self.0 = rest;
                return bits.set(raw, at, element.bits);
            }
            (ElementKind::Flag | ElementKind::Integer | ElementKind::Table, _) => self.integer()?,
            (ElementKind::Quantity, _) => element.nearest_steps(self.number()?),
            (ElementKind::Hex | ElementKind::Octal | ElementKind::Icao | ElementKind::Ascii, _) => {
                return self.characters(element, at, bits);
            }
        };
        // A value that wraps, as 360° does, goes the general way.
        let (least, greatest) = limits(element.bits, element.signed);
        if !(least..=greatest).contains(&steps) {
            return None;
        }
        bits.set(steps as u64 & mask(element.bits), at, element.bits)
    }

    /// The bits of a number that is not plain binary, and the text after it.
    #[cold]
    fn coded(mut self, element: &Element) -> Option<(u64, &'a [u8])> {
        let raw = match (element.kind, self.0) {
            (_, [b'"', ..]) => element.bits_of_text(core::str::from_utf8(self.string()?).ok()?),
            (ElementKind::Quantity, _) => element.bits_of_quantity(self.exact_number()?),
            (ElementKind::Hex, _) => None,
            _ => element.bits_of_steps(self.integer()?),
        };
        Some((raw?, self.0))
    }

    /// Takes text or digits. Hex whose first digit is short goes the general way.
    fn characters(&mut self, element: &Element, at: u32, bits: &mut ItemBits) -> Option<()> {
        let size = element.kind.character_bits();
        let mut fits = element.bits.is_multiple_of(size);
        let put = |index: usize, code: u8| fits &= bits.set(code.into(), at + index as u32 * size, size).is_some();
        element.kind.parse(core::str::from_utf8(self.string()?).ok()?, (element.bits / size) as usize, put)?;
        fits.then_some(())
    }
}
