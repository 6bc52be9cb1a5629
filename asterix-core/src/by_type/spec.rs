//! The words on a field, as the codec gets them.

use crate::layout::Ratio;

/// The words on a field that change how its bits are read.
#[derive(Clone, Copy, Debug)]
pub struct Spec {
    /// The declared width, or 0 where the type implies it.
    pub(crate) bits: u32,
    pub(crate) signed: bool,
    pub(crate) lsb: Ratio,
}

impl Spec {
    /// A field with no words.
    pub const NONE: Self = Self::new(0, false, 1, 1);

    /// A field with `bits`, `signed` and `lsb`.
    #[inline(always)]
    pub const fn new(bits: u32, signed: bool, numerator: u64, denominator: u64) -> Self {
        Self { bits, signed, lsb: Ratio { numerator, denominator } }
    }

    /// The declared width, or else the one that the type implies.
    #[inline(always)]
    pub const fn width(self, implied: u32) -> u32 {
        if self.bits == 0 { implied } else { self.bits }
    }
}
