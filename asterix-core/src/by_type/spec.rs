//! The words on a field, as the codec gets them.

use crate::layout::bits::Wrap;
use crate::layout::ratio::{Offset, Ratio};

/// The words on a field that change how its bits are read.
#[derive(Clone, Copy, Debug)]
pub struct Spec {
    /// The declared width, or 0 where the type implies it.
    pub(crate) bits: u32,
    pub(crate) signed: bool,
    pub(crate) inverted: bool,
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
