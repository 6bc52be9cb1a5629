//! Exact scales.

use core::fmt;

/// An exact scale, in lowest terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Ratio {
    /// The number above the line.
    pub numerator: u64,
    /// The number below the line.
    pub denominator: u64,
}

impl Ratio {
    /// The value of so many steps. Dividing last gives 22.2 for 222 steps of 1/10, not 22.200000000000003.
    #[inline(always)]
    pub(crate) fn scale(self, steps: i64) -> f64 {
        let (numerator, denominator) = (self.numerator as f64, self.denominator as f64);
        if self.denominator.is_power_of_two() {
            steps as f64 * (numerator / denominator)
        } else {
            steps as f64 * numerator / denominator
        }
    }

    /// The nearest number of steps, a tie going to the even one. NaN and huge values give a result beyond 2^50.
    #[inline(always)]
    pub(crate) fn steps(self, value: f64) -> i64 {
        // Adding 1.5 * 2^52 leaves no room for a fraction, so the sum holds the rounded integer in its low bits.
        const SHIFTER: f64 = (3u64 << 51) as f64;
        let sum = value * (self.denominator as f64 / self.numerator as f64) + SHIFTER;
        sum.to_bits().wrapping_sub(SHIFTER.to_bits()) as i64
    }
}

impl fmt::Display for Ratio {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.denominator {
            1 => write!(f, "{}", self.numerator),
            power if power > 256 && power.is_power_of_two() => write!(f, "{}/2^{}", self.numerator, power.ilog2()),
            other => write!(f, "{}/{other}", self.numerator),
        }
    }
}

/// What is added to a quantity after its scale, as an exact fraction.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Offset {
    pub numerator: i32,
    pub denominator: u32,
}

impl Offset {
    pub(crate) const ZERO: Self = Self { numerator: 0, denominator: 1 };

    #[inline(always)]
    pub(crate) fn get(self) -> f64 {
        f64::from(self.numerator) / f64::from(self.denominator)
    }

    /// The value of so many steps of `lsb`. One division, done last, keeps it the nearest `f64`.
    #[inline(always)]
    pub(crate) fn value(self, lsb: Ratio, steps: i64) -> f64 {
        if self.numerator == 0 {
            return lsb.scale(steps);
        }
        let (ours, theirs) = (f64::from(self.denominator), lsb.denominator as f64);
        (steps as f64 * (lsb.numerator as f64 * ours) + f64::from(self.numerator) * theirs) / (ours * theirs)
    }

    /// The number of steps of `lsb` that is nearest to `value`.
    #[inline(always)]
    pub(crate) fn steps(self, lsb: Ratio, value: f64) -> i64 {
        lsb.steps(if self.numerator == 0 { value } else { value - self.get() })
    }
}
