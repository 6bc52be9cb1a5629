//! Single values: what their bits mean, and which of them are allowed.

use core::fmt;

use super::bits::{Wrap, sign_extend};
#[cfg(feature = "json")]
use super::decimal::Decimal;
use super::ratio::{Offset, Ratio};
use super::rules::Severity;

/// One value of a fixed width.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Element {
    /// What the bits mean.
    pub kind: ElementKind,
    /// The width.
    pub bits: u32,
    /// Whether the number can be negative. In the usual notation, the bits are then two's complement.
    pub signed: bool,
    /// How the bits spell a number.
    pub notation: Notation,
    /// Whether the lowest octet is sent first.
    pub little_endian: bool,
    pub(crate) coding: Coding,
    /// Whether a flag is true when its bit is 0. A [`View`](crate::View) and JSON show the bit.
    pub inverted: bool,
    /// The value of one step.
    pub lsb: Ratio,
    /// The unit's symbol, or `""`.
    pub unit: &'static str,
    /// The values that the specification allows.
    pub range: Option<Range>,
    /// The named codes of a table.
    pub codes: &'static [Code],
    /// The first and last code that a table leaves to manufacturers.
    pub(crate) private: Option<(u32, u32)>,
    pub(crate) offset: Offset,
    pub(crate) wrap: Wrap,
    #[cfg(feature = "json")]
    pub(crate) decimal: Option<Decimal>,
}

impl Element {
    /// An unsigned element with no scale and no rules.
    pub(crate) const fn new(kind: ElementKind, bits: u32) -> Self {
        Self {
            kind,
            bits,
            signed: false,
            notation: Notation::Binary,
            little_endian: false,
            coding: Coding::Unsigned,
            inverted: false,
            lsb: Ratio { numerator: 1, denominator: 1 },
            unit: "",
            range: None,
            codes: &[],
            private: None,
            offset: Offset::ZERO,
            wrap: Wrap::Never,
            #[cfg(feature = "json")]
            decimal: None,
        }
    }

    /// The named code with this value.
    pub fn code(&self, value: i64) -> Option<&'static Code> {
        self.codes.iter().find(|code| i64::from(code.value) == value)
    }

    /// The finding that `validate` gives for a code of a table.
    #[inline]
    pub(crate) fn severity_of(&self, value: i64) -> Option<Severity> {
        let is_private = || self.private.is_some_and(|(first, last)| (first.into()..=last.into()).contains(&value));
        self.code(value).map_or_else(|| (!is_private()).then_some(Severity::Warning), |code| code.severity)
    }

    /// What is added to a quantity after its scale.
    pub fn offset(&self) -> f64 {
        self.offset.get()
    }

    /// The quantity that so many steps stand for.
    #[inline]
    pub(crate) fn quantity(&self, steps: i64) -> f64 {
        self.offset.value(self.lsb, steps)
    }

    /// The number of steps that is nearest to a quantity.
    #[inline]
    pub(crate) fn nearest_steps(&self, quantity: f64) -> i64 {
        let steps = self.offset.steps(self.lsb, quantity);
        self.wrap.after_rounding(steps, || quantity < self.quantity(steps))
    }

    /// The integer that plain binary bits stand for. `None` for any other coding.
    #[inline(always)]
    pub(crate) fn plain_steps(&self, raw: u64) -> Option<i64> {
        match self.coding {
            Coding::Unsigned => Some(raw as i64),
            Coding::TwosComplement => Some(sign_extend(raw, self.bits)),
            Coding::Other => None,
        }
    }
}

/// What the bits of an [`Element`] mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ElementKind {
    /// Yes or no.
    Flag,
    /// A count or an identifier.
    Integer,
    /// A code with a meaning.
    Table,
    /// A number of steps of the LSB.
    Quantity,
    /// Bits shown in hex: an aircraft address, or a raw field over 32 bits.
    Hex,
    /// Digits of three bits.
    Octal,
    /// Characters of six bits.
    Icao,
    /// Characters of eight bits.
    Ascii,
}

/// How the bits of an [`Element`] spell a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Notation {
    /// In binary, which is two's complement if the element is signed.
    Binary,
    /// A sign bit, which is 1 for a negative number, then the magnitude in binary.
    SignMagnitude,
    /// In decimal digits of four bits.
    Decimal,
    /// As an IEEE 754 float of 32 or 64 bits. It has no steps, so its `lsb` means nothing.
    Float,
}

/// The sign, notation and order of an element in one octet, so that a plain number costs its readers one test.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Coding {
    Unsigned,
    TwosComplement,
    /// The methods in `notation.rs` read and write it.
    Other,
}

/// The values that a specification allows for an element. Displays as declared: `-90..=90`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Range {
    /// The least number of steps. For a float, which has none, it is the number of `f64` values from 0.
    pub least: i64,
    /// The greatest number of steps.
    pub greatest: i64,
    pub(crate) text: &'static str,
}

impl Range {
    #[inline(always)]
    pub(crate) fn contains(&self, steps: i64) -> bool {
        (self.least..=self.greatest).contains(&steps)
    }
}

impl fmt::Display for Range {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.text)
    }
}

/// A named code of a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Code {
    /// The value on the wire.
    pub value: u32,
    /// The name of the enum variant.
    pub name: &'static str,
    /// The first paragraph of its doc comment.
    pub doc: &'static str,
    /// The finding that `validate` gives for it.
    pub(crate) severity: Option<Severity>,
}
