//! The words on a field, as the codec gets them.

use super::bits::BitWriter;
use crate::layout::bits::{Wrap, mask, swap_octets};
use crate::layout::ratio::{Offset, Ratio};
use crate::layout::{Element, ElementKind, Notation};

/// The words on a field that change how its bits are read.
#[derive(Clone, Copy, Debug)]
pub struct Spec {
    /// The declared width, or 0 where the type implies it.
    pub(crate) bits: u32,
    pub(crate) signed: bool,
    pub(crate) inverted: bool,
    pub(crate) little_endian: bool,
    pub(crate) notation: Notation,
    /// Whether it has neither of those two, as nearly all fields have.
    pub(crate) is_plain: bool,
    pub(crate) wrap: Wrap,
    pub(crate) lsb: Ratio,
    pub(crate) offset: Offset,
}

impl Spec {
    /// A field with no words.
    pub const NONE: Self = Self::new(0, false, 1, 1);

    /// A field with `bits`, `signed` and `lsb`.
    #[inline(always)]
    pub const fn new(bits: u32, signed: bool, numerator: u64, denominator: u64) -> Self {
        Self {
            bits,
            signed,
            inverted: false,
            little_endian: false,
            notation: Notation::Binary,
            is_plain: true,
            wrap: Wrap::Never,
            lsb: Ratio { numerator, denominator },
            offset: Offset::ZERO,
        }
    }

    /// The same field, with `inverted`.
    #[inline(always)]
    pub const fn inverted(self) -> Self {
        Self { inverted: true, ..self }
    }

    /// The same field, with `unsigned`.
    #[inline(always)]
    pub const fn unsigned(self) -> Self {
        Self { wrap: Wrap::Negative, ..self }
    }

    /// The same field, with `little_endian`.
    #[inline]
    pub const fn little_endian(self) -> Self {
        Self { little_endian: true, is_plain: false, ..self }
    }

    /// The same field, with `sign_magnitude`.
    #[inline]
    pub const fn sign_magnitude(self) -> Self {
        Self { notation: Notation::SignMagnitude, is_plain: false, ..self }
    }

    /// The same field, with `float`.
    #[inline]
    pub const fn float(self) -> Self {
        Self { notation: Notation::Float, signed: true, is_plain: false, ..self }
    }

    /// The words for an array of `len` such values, whose width is that of all.
    #[inline]
    pub const fn of_all(self, len: usize) -> Self {
        Self { bits: self.bits.saturating_mul(len as u32), ..self }
    }

    /// The words for one of the `len` values of an array.
    #[inline]
    pub(crate) const fn of_one(self, len: usize) -> Self {
        Self { bits: self.bits / len as u32, ..self }
    }

    /// The low `width` bits in the other order of octets if the field has `little_endian`, and otherwise as they are.
    #[inline]
    pub const fn reordered(self, bits: u64, width: u32) -> u64 {
        if self.little_endian { swap_octets(bits, width) } else { bits }
    }

    /// Adds an unsigned value in the field's order of octets, or refuses one that is too large.
    #[inline]
    pub fn put_ordered(self, value: u64, width: u32, bits: &mut BitWriter<'_, '_>) {
        bits.put_coded((value <= mask(width)).then(|| self.reordered(value, width)), value as f64, width);
    }

    /// The element that reads and writes a number with these words, where they are not plain.
    #[inline]
    pub(crate) const fn element(self, kind: ElementKind, bits: u32, signed: bool) -> Element {
        let Self { little_endian, notation, wrap, lsb, offset, .. } = self;
        Element { signed, little_endian, notation, wrap, lsb, offset, ..Element::new(kind, bits) }
    }

    /// The same field, with `offset`.
    #[inline(always)]
    pub const fn offset(self, numerator: i32, denominator: u32) -> Self {
        Self { offset: Offset { numerator, denominator }, ..self }
    }

    /// The same field, whose steps add up to 360. That is a full circle if it is an angle.
    #[inline(always)]
    pub const fn full_circle(self, is_angle: bool) -> Self {
        if is_angle { Self { wrap: Wrap::Circle, ..self } } else { self }
    }

    /// The same field, whose range is the steps `start..end`. If they are a whole day or circle, it wraps there.
    #[inline(always)]
    pub const fn period(self, is_period: bool, start: i64, end: i64) -> Self {
        if is_period { Self { wrap: Wrap::Period { start, end }, ..self } } else { self }
    }

    /// Whether `unsigned` overrides the sign of the field's type.
    #[inline(always)]
    pub(crate) const fn is_unsigned(self) -> bool {
        matches!(self.wrap, Wrap::Negative)
    }

    /// The declared width, or else the one that the type implies.
    #[inline(always)]
    pub const fn width(self, implied: u32) -> u32 {
        if self.bits == 0 { implied } else { self.bits }
    }
}
