//! Numbers that are not plain binary: low octet first, sign and magnitude, decimal digits, and IEEE 754.

use alloc::format;
use alloc::string::String;

use super::bits::{limits, mask, sign_extend, swap_octets};
use super::element::{Coding, Element, ElementKind, Notation};
use super::float;
use super::rules::Severity;

impl Element {
    /// The same element, with the `coding` that its other fields come to.
    pub(crate) const fn coded(self) -> Self {
        let coding = match self {
            Self { notation: Notation::Binary, little_endian: false, signed: false, .. } => Coding::Unsigned,
            Self { notation: Notation::Binary, little_endian: false, signed: true, .. } => Coding::TwosComplement,
            _ => Coding::Other,
        };
        Self { coding, ..self }
    }

    /// The least and the greatest number of steps that a number can have. A float has none.
    pub const fn limits(&self) -> Option<(i64, i64)> {
        match self.notation {
            _ if self.bits == 0 || self.bits > 64 => None,
            Notation::Binary if self.bits == 64 && !self.signed => None,
            Notation::Binary => Some(limits(self.bits, self.signed)),
            Notation::SignMagnitude => Some((-limits(self.bits, true).1, limits(self.bits, true).1)),
            Notation::Decimal => Some((0, 10i64.pow(self.bits / 4) - 1)),
            Notation::Float => None,
        }
    }

    /// Says which numbers the bits can hold.
    pub(crate) fn capacity(&self) -> String {
        let space = if self.unit.is_empty() { "" } else { " " };
        match self.limits().filter(|_| self.kind != ElementKind::Hex) {
            Some((least, greatest)) => {
                format!("{} to {}{space}{}", self.quantity(least), self.quantity(greatest), self.unit)
            }
            None if self.notation == Notation::Float => format!("a float of {} bits", self.bits),
            None => format!("{} bits", self.bits),
        }
    }

    /// The bits as sent with the highest first, or the other way round.
    #[inline]
    fn reordered(&self, bits: u64) -> u64 {
        if self.little_endian { swap_octets(bits, self.bits) } else { bits }
    }

    /// The steps that the `raw` bits stand for. `None` for a float, and for decimal digits of which one is above 9.
    #[inline]
    pub(crate) fn coded_steps(&self, raw: u64) -> Option<i64> {
        let bits = self.reordered(raw);
        match self.notation {
            Notation::Binary => Some(if self.signed { sign_extend(bits, self.bits) } else { bits as i64 }),
            Notation::SignMagnitude => {
                let magnitude = (bits & !self.sign_bit()) as i64;
                Some(if bits & self.sign_bit() == 0 { magnitude } else { -magnitude })
            }
            Notation::Decimal => (0..self.bits / 4).rev().try_fold(0, |number, place| {
                let digit = (bits >> (4 * place) & 15) as i64;
                (digit < 10).then_some(number * 10 + digit)
            }),
            Notation::Float => None,
        }
    }

    /// The raw bits for so many steps, unless they do not fit.
    #[inline]
    pub(crate) fn bits_of_steps(&self, steps: i64) -> Option<u64> {
        let (least, greatest) = match self.notation {
            Notation::Binary => self.wrap.limits(self.bits, self.signed),
            Notation::SignMagnitude | Notation::Decimal | Notation::Float => self.limits()?,
        };
        if !(least..=greatest).contains(&steps) {
            return None;
        }
        Some(self.reordered(match self.notation {
            Notation::Binary | Notation::Float => steps as u64 & mask(self.bits),
            Notation::SignMagnitude => steps.unsigned_abs() | if steps < 0 { self.sign_bit() } else { 0 },
            Notation::Decimal => {
                (0..self.bits / 4).fold(0, |bits, place| bits | (steps as u64 / 10u64.pow(place) % 10) << (4 * place))
            }
        }))
    }

    /// The quantity that the `raw` bits stand for.
    #[inline]
    pub(crate) fn coded_quantity(&self, raw: u64) -> f64 {
        match self.coded_steps(raw) {
            None => float::from_bits(self.reordered(raw), self.bits),
            Some(_) if self.is_negative_zero(raw) && self.keeps_negative_zero() => -0.0,
            Some(steps) => self.quantity(steps),
        }
    }

    /// The same, as a [`View`](crate::View) shows it: a float of 32 bits is the shortest decimal that gives its bits.
    pub(crate) fn shown_quantity(&self, raw: u64) -> f64 {
        let exact = self.coded_quantity(raw);
        if self.notation == Notation::Float && self.bits == 32 { float::shortest_of_single(exact) } else { exact }
    }

    /// The raw bits that are nearest to a quantity, unless it does not fit.
    #[inline]
    pub(crate) fn bits_of_quantity(&self, quantity: f64) -> Option<u64> {
        match self.notation {
            Notation::Float => float::to_bits(quantity, self.bits).map(|bits| self.reordered(bits)),
            _ if quantity.to_bits() == (-0f64).to_bits() && self.keeps_negative_zero() => {
                Some(self.reordered(self.sign_bit()))
            }
            _ => self.bits_of_steps(self.nearest_steps(quantity)),
        }
    }

    /// The raw bits for what JSON has as a string: hex, decimal digits that may be no number, or a float that is none.
    #[cfg(any(feature = "json", feature = "serde"))]
    pub(crate) fn bits_of_text(&self, text: &str) -> Option<u64> {
        let bits = match (self.notation, self.kind) {
            (Notation::Float, _) => float::NotFinite::parse(text, self.bits)?,
            (Notation::Decimal, _) | (_, ElementKind::Hex) => super::characters::parse_hex(text, self.bits)?,
            (Notation::Binary | Notation::SignMagnitude, _) => return None,
        };
        Some(self.reordered(bits))
    }

    /// The bits as a plain binary number of this width and sign would have them, if there is one.
    pub(crate) fn plain_bits(&self, raw: u64) -> Option<u64> {
        self.coded_steps(raw).map(|steps| steps as u64 & mask(self.bits))
    }

    /// What a `Range` is compared with.
    pub(crate) fn rank(&self, raw: u64) -> Option<i64> {
        if self.notation == Notation::Float {
            Some(float::rank(self.shown_quantity(raw)))
        } else {
            self.coded_steps(raw)
        }
    }

    /// What `validate` says of `raw` bits that the notation itself has no use for.
    pub(crate) fn flaw(&self, raw: u64) -> Option<(Severity, &'static str)> {
        if self.notation == Notation::Decimal && self.coded_steps(raw).is_none() {
            return Some((Severity::Error, "a decimal digit is above 9"));
        }
        (self.is_negative_zero(raw) && !self.keeps_negative_zero())
            .then_some((Severity::Warning, "0 has its sign set, which encoding clears"))
    }

    #[inline]
    fn sign_bit(&self) -> u64 {
        1 << (self.bits - 1)
    }

    #[inline]
    fn is_negative_zero(&self, raw: u64) -> bool {
        self.notation == Notation::SignMagnitude && self.reordered(raw) == self.sign_bit()
    }

    /// An `f64` has a negative zero, unless an offset is added to it. An integer has none.
    #[inline]
    fn keeps_negative_zero(&self) -> bool {
        (self.notation, self.kind, self.offset.numerator) == (Notation::SignMagnitude, ElementKind::Quantity, 0)
    }
}
