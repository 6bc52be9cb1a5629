//! Scales that JSON can write with integer arithmetic, found at compile time.

use super::ratio::Ratio;

/// One, in the fixed point of a [`Decimal`].
pub(crate) const ONE: u64 = 100_000_000;

/// One hundredth, in the same.
const HUNDREDTH: u64 = ONE / 100;

/// A scale that is a short exact decimal.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Decimal {
    /// The number of 10^-2 in one step, which is quicker to write.
    Coarse(u64),
    /// The number of 10^-8.
    Fine(u64),
}

impl Decimal {
    /// The decimal form of `lsb`, if every value of `bits` bits has at most eight digits after the point and 15 in all.
    ///
    /// Such digits are the shortest text for their `f64`, so integer arithmetic writes what a float printer would.
    pub(crate) const fn exact(lsb: Ratio, bits: u32) -> Option<Self> {
        if bits > 32 || !ONE.is_multiple_of(lsb.denominator) {
            return None;
        }
        let step = lsb.numerator as u128 * (ONE / lsb.denominator) as u128;
        let largest = step << bits;
        let (mut significant, mut zeros) = (largest, step);
        while zeros.is_multiple_of(10) {
            (significant, zeros) = (significant / 10, zeros / 10);
        }
        if significant > 10u128.pow(15) || largest > u64::MAX as u128 {
            return None;
        }
        let step = step as u64;
        Some(if step.is_multiple_of(HUNDREDTH) { Self::Coarse(step / HUNDREDTH) } else { Self::Fine(step) })
    }
}
