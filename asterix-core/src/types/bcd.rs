//! Decimal digits of four bits.

use core::fmt;

use crate::by_type::bits::{BitReader, BitWriter};
use crate::by_type::codec::Codec;
use crate::by_type::define::form::Form;
use crate::by_type::spec::Spec;
use crate::layout::{Element, ElementKind, Notation};

/// `N` decimal digits of four bits each, where `N` is 1 to 16. Displays as all of them: `0421`.
///
/// Four bits can also spell 10 to 15. Such a digit is kept, displays as a hex letter, and is an error to `validate`.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Bcd<const N: usize>(u64);

impl<const N: usize> Bcd<N> {
    const ELEMENT: Element =
        Element { notation: Notation::Decimal, ..Element::new(ElementKind::Integer, Self::BITS) }.coded();

    /// The digits of `number`, unless it has more than `N`.
    pub fn new(number: u64) -> Option<Self> {
        Self::ELEMENT.bits_of_steps(number.try_into().ok()?).map(Self)
    }

    /// The number, unless a digit is above 9.
    pub fn get(self) -> Option<u64> {
        Self::ELEMENT.coded_steps(self.0).map(i64::cast_unsigned)
    }
}

#[diagnostic::do_not_recommend]
impl<const N: usize> Codec for Bcd<N> {
    const BITS: u32 = if matches!(N, 1..=16) { N as u32 * 4 } else { panic!("`Bcd` has 1 to 16 digits") };
    const FORM: Form = Form::new("Bcd", crate::layout::Layout::Element(Self::ELEMENT)).as_number();

    #[inline]
    fn unpack(bits: &mut BitReader<'_>, spec: Spec) -> Self {
        Self(spec.reordered(bits.take(Self::BITS), Self::BITS))
    }

    #[inline]
    fn pack(&self, bits: &mut BitWriter<'_, '_>, spec: Spec) {
        bits.put(spec.reordered(self.0, Self::BITS), Self::BITS);
    }
}

impl<const N: usize> fmt::Display for Bcd<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&alloc::format!("{:0N$X}", self.0))
    }
}

impl<const N: usize> fmt::Debug for Bcd<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Bcd({self})")
    }
}

/// As in JSON: a number, or a string of all digits if one is above 9.
#[cfg(feature = "serde")]
impl<const N: usize> serde::Serialize for Bcd<N> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.get() {
            Some(number) => serializer.serialize_u64(number),
            None => serializer.collect_str(self),
        }
    }
}

#[cfg(feature = "serde")]
impl<'de, const N: usize> serde::Deserialize<'de> for Bcd<N> {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        use serde::de::{Error, Unexpected, Visitor};

        struct NumberOrDigits<const N: usize>;

        impl<const N: usize> Visitor<'_> for NumberOrDigits<N> {
            type Value = Bcd<N>;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "a number of at most {N} digits, or a string of {N} hex digits")
            }

            fn visit_u64<E: Error>(self, number: u64) -> Result<Bcd<N>, E> {
                Bcd::new(number).ok_or_else(|| E::invalid_value(Unexpected::Unsigned(number), &self))
            }

            fn visit_i64<E: Error>(self, number: i64) -> Result<Bcd<N>, E> {
                self.visit_u64(number.try_into().map_err(|_| E::invalid_value(Unexpected::Signed(number), &Self))?)
            }

            fn visit_str<E: Error>(self, digits: &str) -> Result<Bcd<N>, E> {
                let bits = Bcd::<N>::ELEMENT.bits_of_text(digits);
                bits.map(Bcd).ok_or_else(|| E::invalid_value(Unexpected::Str(digits), &self))
            }
        }

        deserializer.deserialize_any(NumberOrDigits)
    }
}
