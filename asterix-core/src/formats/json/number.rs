//! Numbers as JSON text.

use crate::layout::decimal::{Decimal, ONE};

/// The octets that writing a number may touch.
pub const ROOM: usize = 32;

impl Decimal {
    /// Writes the value of `steps`, and gives its length.
    #[inline(always)]
    pub(super) fn write(self, steps: i64, out: &mut [u8; ROOM]) -> usize {
        let (whole, digits, len) = match self {
            Self::Coarse(step) => {
                let scaled = steps.unsigned_abs() * step;
                let (tenths, hundredths) = (scaled % 100 / 10, scaled % 10);
                (scaled / 100, tenths | hundredths << 8, 1 + usize::from(hundredths != 0))
            }
            Self::Fine(step) => {
                let scaled = steps.unsigned_abs() * step;
                let digits = eight_digits((scaled % ONE) as u32);
                (scaled / ONE, digits, 8 - (digits | 1).leading_zeros() as usize / 8)
            }
        };
        let point = write_signed(steps < 0, whole, out).min(ROOM - 9);
        out[point] = b'.';
        out[point + 1..point + 9].copy_from_slice(&(digits | ZEROS).to_le_bytes());
        point + 1 + len
    }
}

/// `0` in every octet.
const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);

/// The decimal digits of a number below 10^8, one an octet, the first in the lowest.
#[inline(always)]
fn eight_digits(number: u32) -> u64 {
    // Splits into halves, then quarters, then digits, dividing all lanes at once by multiplying.
    let fours = u64::from(number / 10_000) | u64::from(number % 10_000) << 32;
    let hundreds = ((fours * 10_486) >> 20) & 0x0000_007F_0000_007F;
    let twos = hundreds | (fours - hundreds * 100) << 16;
    let tens = ((twos * 103) >> 10) & 0x000F_000F_000F_000F;
    tens | (twos - tens * 10) << 8
}

/// The text of each number below 256, and its length in the last octet.
static SMALL: [[u8; 4]; 256] = {
    let (mut table, mut number) = ([[0; 4]; 256], 0);
    while number < table.len() {
        let [hundreds, tens, ones] =
            [b'0' + number as u8 / 100, b'0' + number as u8 / 10 % 10, b'0' + number as u8 % 10];
        table[number] = match number {
            0..10 => [ones, 0, 0, 1],
            10..100 => [tens, ones, 0, 2],
            _ => [hundreds, tens, ones, 3],
        };
        number += 1;
    }
    table
};

#[inline(always)]
fn write_signed(negative: bool, magnitude: u64, out: &mut [u8; ROOM]) -> usize {
    out[0] = b'-';
    let sign = usize::from(negative);
    let (text, len) = match SMALL.get(magnitude as usize) {
        Some(small) if magnitude < 256 => (u32::from_le_bytes(*small).into(), small[3].into()),
        _ if magnitude < ONE => {
            let digits = eight_digits(magnitude as u32);
            let zeros = digits.trailing_zeros() / 8;
            ((digits | ZEROS) >> (8 * zeros), 8 - zeros as usize)
        }
        _ => return sign + copy(itoa::Buffer::new().format(magnitude), &mut out[sign..]),
    };
    out[sign..sign + 8].copy_from_slice(&text.to_le_bytes());
    sign + len
}

fn copy(text: &str, out: &mut [u8]) -> usize {
    out[..text.len()].copy_from_slice(text.as_bytes());
    text.len()
}

/// Writes a number, and gives its length.
#[inline(always)]
pub(super) fn write_integer(number: i64, out: &mut [u8; ROOM]) -> usize {
    write_signed(number < 0, number.unsigned_abs(), out)
}

/// Writes the shortest text that reads back as `number`, and gives its length.
pub(super) fn write_float(number: f64, out: &mut [u8; ROOM]) -> usize {
    copy(zmij::Buffer::new().format_finite(number), out)
}
