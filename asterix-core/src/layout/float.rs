//! IEEE 754 floats of 32 and 64 bits, held in an `f64` with every bit kept.

use core::fmt::{self, Write};

/// The fraction of a float of 64 bits has so many more bits than that of one of 32.
const MORE_FRACTION: u32 = f64::MANTISSA_DIGITS - f32::MANTISSA_DIGITS;
const SINGLE_FRACTION: u64 = (1 << (f32::MANTISSA_DIGITS - 1)) - 1;
/// The bit of the fraction that marks a quiet NaN.
const SINGLE_QUIET: u64 = SINGLE_FRACTION / 2 + 1;

/// The float with these `bits`, of this `width`. A NaN is widened by hand, as `as` may change its bits.
#[inline]
pub(crate) fn from_bits(bits: u64, width: u32) -> f64 {
    match f32::from_bits(bits as u32) {
        _ if width == 64 => f64::from_bits(bits),
        single if single.is_nan() => {
            f64::from_bits(bits >> 31 << 63 | f64::INFINITY.to_bits() | (bits & SINGLE_FRACTION) << MORE_FRACTION)
        }
        single => single.into(),
    }
}

/// The bits of the nearest float of this `width`, unless a finite `value` is too large for it.
#[inline]
pub(crate) fn to_bits(value: f64, width: u32) -> Option<u64> {
    let (bits, single) = (value.to_bits(), value as f32);
    if width == 64 {
        Some(bits)
    } else if value.is_nan() {
        // With no bit of its fraction left, it would be an infinity.
        let fraction = Some(bits >> MORE_FRACTION & SINGLE_FRACTION).filter(|&fraction| fraction != 0);
        Some(bits >> 63 << 31 | u64::from(f32::INFINITY.to_bits()) | fraction.unwrap_or(SINGLE_QUIET))
    } else {
        (single.is_finite() == value.is_finite()).then_some(single.to_bits().into())
    }
}

/// The shortest decimal that is sent as the same float of 32 bits: 21.3 for 21.299999237060547.
pub(crate) fn shortest_of_single(exact: f64) -> f64 {
    let (single, mut digits) = (exact as f32, Digits::default());
    let shortest = write!(digits, "{single:e}").ok().and_then(|()| digits.as_str().parse::<f64>().ok());
    // Rounding twice gives another float for one decimal in billions. A NaN, being unequal, keeps its bits too.
    shortest.filter(|&shortest| shortest as f32 == single).unwrap_or(exact)
}

/// Room on the stack for the text of an `f32`, whose longest is `-1.17549435e-38`.
#[derive(Default)]
struct Digits {
    text: [u8; 16],
    len: usize,
}

impl Digits {
    fn as_str(&self) -> &str {
        core::str::from_utf8(&self.text[..self.len]).unwrap_or_default()
    }
}

impl Write for Digits {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.text.get_mut(self.len..self.len + text.len()).ok_or(fmt::Error)?.copy_from_slice(text.as_bytes());
        self.len += text.len();
        Ok(())
    }
}

/// The place of a float among all `f64`, counted from 0. That of a NaN is past that of the infinity with its sign.
pub(crate) const fn rank(value: f64) -> i64 {
    let place = value.abs().to_bits() as i64;
    if value.is_sign_negative() { -place } else { place }
}

/// A float for which JSON has no number. Displays as the string that stands for it: `Infinity`, `-Infinity`, `NaN`,
/// or for any NaN but the usual one its bits, as in `NaN:FFC00001`.
#[cfg(any(feature = "json", feature = "serde"))]
pub(crate) struct NotFinite {
    pub value: f64,
    pub width: u32,
}

#[cfg(any(feature = "json", feature = "serde"))]
impl NotFinite {
    /// The usual NaN is positive and quiet, and has no other bit. `f64::NAN` does not promise to be that.
    const NAMED: [(&str, f64); 3] = [
        ("Infinity", f64::INFINITY),
        ("-Infinity", f64::NEG_INFINITY),
        ("NaN", f64::from_bits(f64::INFINITY.to_bits() | SINGLE_QUIET << MORE_FRACTION)),
    ];

    /// The bits of the float of this `width` that displays as `text`.
    pub(crate) fn parse(text: &str, width: u32) -> Option<u64> {
        match Self::NAMED.iter().find(|(name, _)| *name == text) {
            Some(&(_, value)) => to_bits(value, width),
            None => super::characters::parse_hex(text.strip_prefix("NaN:")?, width)
                .filter(|&bits| from_bits(bits, width).is_nan()),
        }
    }
}

#[cfg(any(feature = "json", feature = "serde"))]
impl fmt::Display for NotFinite {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match Self::NAMED.iter().find(|(_, named)| named.to_bits() == self.value.to_bits()) {
            Some((name, _)) => f.write_str(name),
            None => write!(f, "NaN:{:X}", to_bits(self.value, self.width).unwrap_or(0)),
        }
    }
}
