//! Numbers as JSON text.

use alloc::vec::Vec;

use crate::layout::Ratio;

/// A scale that is a short exact decimal: a value is its steps times `factor`, with the point `places` from the right.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Decimal {
    factor: u64,
    places: u32,
}

impl Decimal {
    /// The decimal form of `lsb`, if every value of `bits` bits has at most 15 digits in it.
    ///
    /// Such digits are the shortest text for their `f64`, so integer arithmetic writes what a float printer would.
    pub(crate) const fn exact(lsb: Ratio, bits: u32) -> Option<Self> {
        let mut places = 1;
        while places <= 8 && bits <= 48 {
            let power = 10u64.pow(places);
            if power.is_multiple_of(lsb.denominator) {
                let factor = lsb.numerator as u128 * (power / lsb.denominator) as u128;
                return if factor < 10u128.pow(15) >> bits {
                    Some(Self { factor: factor as u64, places })
                } else {
                    None
                };
            }
            places += 1;
        }
        None
    }

    #[inline]
    pub(super) fn write(self, steps: i64, out: &mut Vec<u8>) {
        const POWERS: [u64; 9] = [1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];
        if steps < 0 {
            out.push(b'-');
        }
        let (scaled, power) = (steps.unsigned_abs() * self.factor, POWERS[self.places as usize]);
        write_unsigned(scaled / power, out);
        out.push(b'.');
        let fraction = eight_digits((scaled % power * POWERS[8 - self.places as usize]) as u32);
        let len = 8 - (fraction | 1).leading_zeros() as usize / 8;
        put(&(fraction | ZEROS).to_le_bytes(), len, out);
    }
}

/// `0` in every octet.
const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);

/// The decimal digits of a number below 10^8, one an octet, the first in the lowest.
#[inline]
fn eight_digits(number: u32) -> u64 {
    // Splits into halves, then quarters, then digits, dividing all lanes at once by multiplying.
    let fours = u64::from(number / 10_000) | u64::from(number % 10_000) << 32;
    let hundreds = ((fours * 10_486) >> 20) & 0x0000_007F_0000_007F;
    let twos = hundreds | (fours - hundreds * 100) << 16;
    let tens = ((twos * 103) >> 10) & 0x000F_000F_000F_000F;
    tens | (twos - tens * 10) << 8
}

/// Adds the first `len` of `octets`. Copying all and cutting back is quicker than a copy of unknown length.
#[inline(always)]
pub(super) fn put<const N: usize>(octets: &[u8; N], len: usize, out: &mut Vec<u8>) {
    let end = out.len() + len;
    out.extend_from_slice(octets);
    out.truncate(end);
}

#[inline]
fn write_unsigned(number: u64, out: &mut Vec<u8>) {
    match number {
        0..10 => out.push(b'0' + number as u8),
        10..100_000_000 => {
            let digits = eight_digits(number as u32);
            let zeros = digits.trailing_zeros() / 8;
            put(&((digits | ZEROS) >> (8 * zeros)).to_le_bytes(), 8 - zeros as usize, out);
        }
        _ => out.extend_from_slice(itoa::Buffer::new().format(number).as_bytes()),
    }
}

#[inline]
pub(super) fn write_integer(number: i64, out: &mut Vec<u8>) {
    if number < 0 {
        out.push(b'-');
    }
    write_unsigned(number.unsigned_abs(), out);
}

pub(super) fn write_float(number: f64, out: &mut Vec<u8>) {
    out.extend_from_slice(zmij::Buffer::new().format_finite(number).as_bytes());
}
