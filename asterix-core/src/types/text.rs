//! The field types that display as text.

use core::fmt;
use core::str::FromStr;

use super::parse_error::ParseError;
use crate::by_layout::text::Text;
use crate::by_type::bits::{BitReader, BitWriter};
use crate::by_type::codec::Codec;
use crate::by_type::define::form::Form;
use crate::by_type::spec::Spec;
use crate::layout::ElementKind;

/// `Debug` and serde for a type that has `Display` and `FromStr`.
macro_rules! as_text {
    ($name:ident $(<$size:ident>)?) => {
        impl$(<const $size: usize>)? fmt::Debug for $name$(<$size>)? {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($name)).field(&alloc::string::ToString::to_string(self)).finish()
            }
        }

        #[cfg(feature = "serde")]
        impl$(<const $size: usize>)? serde::Serialize for $name$(<$size>)? {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        #[cfg(feature = "serde")]
        impl<'de $(, const $size: usize)?> serde::Deserialize<'de> for $name$(<$size>)? {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                alloc::string::String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
            }
        }
    };
}

/// The codec and spelling of a type that holds its bits in an integer.
macro_rules! packed_text {
    ($name:ident, $kind:ident, $bits:literal, $expected:literal) => {
        #[diagnostic::do_not_recommend]
        impl Codec for $name {
            const BITS: u32 = $bits;
            const FORM: Form = Form {
                is_number: matches!(ElementKind::$kind, ElementKind::Hex),
                ..Form::element(stringify!($name), ElementKind::$kind, $bits)
            };

            #[inline(always)]
            fn unpack(bits: &mut BitReader<'_>, spec: Spec) -> Self {
                Self(spec.reordered(bits.take($bits), $bits) as _)
            }

            #[inline(always)]
            fn pack(&self, bits: &mut BitWriter<'_, '_>, spec: Spec) {
                bits.put(spec.reordered(self.0.into(), $bits), $bits);
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(
                    &Text::new(ElementKind::$kind, &u64::from(self.0).to_be_bytes(), 64 - $bits, $bits),
                    f,
                )
            }
        }

        impl FromStr for $name {
            type Err = ParseError;

            fn from_str(text: &str) -> Result<Self, ParseError> {
                let (size, mut value) = (ElementKind::$kind.character_bits(), 0);
                let parsed = ElementKind::$kind
                    .parse(text, ($bits / size) as usize, |_, code| value = value << size | u64::from(code));
                parsed.map(|()| Self(value as _)).ok_or(ParseError { expected: $expected })
            }
        }

        as_text!($name);
    };
}

/// A 24-bit aircraft address. Displays as six hex digits: `4CA806`.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Address(u32);

impl Address {
    /// The address with this value, unless it is over 24 bits.
    pub const fn new(value: u32) -> Option<Self> {
        if value >> 24 == 0 { Some(Self(value)) } else { None }
    }

    /// The 24 bits.
    pub const fn get(self) -> u32 {
        self.0
    }
}

packed_text!(Address, Hex, 24, "6 hex digits");

/// A 12-bit transponder code. Displays as four octal digits: `7700`.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct OctalCode(u16);

impl OctalCode {
    /// The code with this value, such as `0o7700`, unless it is over 12 bits.
    pub const fn new(value: u16) -> Option<Self> {
        if value >> 12 == 0 { Some(Self(value)) } else { None }
    }

    /// The 12 bits.
    pub const fn get(self) -> u16 {
        self.0
    }
}

packed_text!(OctalCode, Octal, 12, "4 octal digits");

/// Eight characters of the six-bit ICAO alphabet. Displays without the spaces that pad it.
///
/// Codes outside the alphabet are kept: a code below 32 shows as the ASCII character 64 above it, so 0 is `@`.
/// Parsing takes all that can be shown, such as `"RYR-12"`, and `validate` warns of what is outside the alphabet.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Callsign(u64);

impl Callsign {
    /// The callsign with these 48 bits, unless the value is wider.
    pub const fn new(bits: u64) -> Option<Self> {
        if bits >> 48 == 0 { Some(Self(bits)) } else { None }
    }

    /// The 48 bits.
    pub const fn get(self) -> u64 {
        self.0
    }
}

/// Eight spaces.
impl Default for Callsign {
    fn default() -> Self {
        Self(0x8208_2082_0820)
    }
}

packed_text!(Callsign, Icao, 48, "at most 8 capital letters, digits, spaces or ASCII signs up to `_`");

/// `N` characters of the six-bit ICAO alphabet, spelled as those of a [`Callsign`] are. `N` is 1 to 10.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IcaoText<const N: usize>(u64);

/// `N` spaces.
impl<const N: usize> Default for IcaoText<N> {
    fn default() -> Self {
        Self(0x0820_8208_2082_0820 >> (60 - Self::BITS))
    }
}

#[diagnostic::do_not_recommend]
impl<const N: usize> Codec for IcaoText<N> {
    const BITS: u32 = if matches!(N, 1..=10) { N as u32 * 6 } else { panic!("`IcaoText` has 1 to 10 characters") };
    const FORM: Form = Form::element("IcaoText", ElementKind::Icao, Self::BITS);

    #[inline(always)]
    fn unpack(bits: &mut BitReader<'_>, _: Spec) -> Self {
        Self(bits.take(Self::BITS))
    }

    #[inline(always)]
    fn pack(&self, bits: &mut BitWriter<'_, '_>, _: Spec) {
        bits.put(self.0, Self::BITS);
    }
}

impl<const N: usize> fmt::Display for IcaoText<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let bits = Self::BITS as usize;
        fmt::Display::fmt(&Text::new(ElementKind::Icao, &self.0.to_be_bytes(), 64 - bits, bits), f)
    }
}

impl<const N: usize> FromStr for IcaoText<N> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let expected = "capital letters, digits, spaces or ASCII signs up to `_`, no more than the field holds";
        let mut value = 0;
        let parsed = ElementKind::Icao.parse(text, N, |_, code| value = value << 6 | u64::from(code));
        parsed.map(|()| Self(value)).ok_or(ParseError { expected })
    }
}

as_text!(IcaoText<N>);

/// `N` characters of one octet each, read as Latin-1. Displays without the spaces that pad it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ascii<const N: usize>(pub [u8; N]);

/// `N` spaces.
impl<const N: usize> Default for Ascii<N> {
    fn default() -> Self {
        Self([b' '; N])
    }
}

#[diagnostic::do_not_recommend]
impl<const N: usize> Codec for Ascii<N> {
    const BITS: u32 = N as u32 * 8;
    const FORM: Form = Form::element("Ascii", ElementKind::Ascii, Self::BITS);

    #[inline(always)]
    fn unpack(bits: &mut BitReader<'_>, spec: Spec) -> Self {
        Self(Codec::unpack(bits, spec))
    }

    #[inline(always)]
    fn pack(&self, bits: &mut BitWriter<'_, '_>, spec: Spec) {
        self.0.pack(bits, spec);
    }
}

impl<const N: usize> fmt::Display for Ascii<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&Text::new(ElementKind::Ascii, &self.0, 0, N * 8), f)
    }
}

impl<const N: usize> FromStr for Ascii<N> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let mut octets = [0; N];
        let parsed = ElementKind::Ascii.parse(text, N, |index, code| octets[index] = code);
        parsed.map(|()| Self(octets)).ok_or(ParseError { expected: "Latin-1 characters, no more than the field holds" })
    }
}

as_text!(Ascii<N>);
