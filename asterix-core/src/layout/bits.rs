//! Arithmetic on bits, which both readers share.

/// The largest value of `width` bits, for a width of 1 to 64.
#[inline(always)]
pub(crate) const fn mask(width: u32) -> u64 {
    u64::MAX >> (64 - width)
}

/// The low `width` bits as a two's complement number.
#[inline(always)]
pub(crate) const fn sign_extend(value: u64, width: u32) -> i64 {
    (value << (64 - width)) as i64 >> (64 - width)
}

/// The low `width` bits with their octets in the other order.
#[inline]
pub(crate) const fn swap_octets(bits: u64, width: u32) -> u64 {
    bits.swap_bytes() >> (64 - width)
}

/// The least and greatest integer that `width` bits hold, for an unsigned width below 64.
#[inline(always)]
pub(crate) const fn limits(width: u32, signed: bool) -> (i64, i64) {
    if signed { (i64::MIN >> (64 - width), i64::MAX >> (64 - width)) } else { (0, mask(width) as i64) }
}

/// The `width` bits from bit `at`, for positions known only at run time. Bits past the end read as zero.
#[inline(always)]
pub(crate) fn extract(octets: &[u8], at: usize, width: u32) -> u64 {
    let (start, shift) = (at / 8, at as u32 % 8);
    // Near the end, the word starts before the bits.
    let from = start.min(octets.len().wrapping_sub(8));
    match octets.get(from..).and_then(<[u8]>::first_chunk) {
        Some(word) if start < octets.len() && shift + width <= 64 => {
            u64::from_be_bytes(*word) << (at - 8 * from) >> (64 - width)
        }
        _ => extract_by_octets(octets, start, shift, width),
    }
}

/// As [`extract`], and quicker for bits in the last eight octets.
#[inline(always)]
pub(crate) fn extract_last(octets: &[u8], at: usize, width: u32) -> u64 {
    let left = (octets.len() * 8).wrapping_sub(at);
    match octets.last_chunk() {
        Some(last) if (1..=64).contains(&left) => u64::from_be_bytes(*last) << (64 - left) >> (64 - width),
        _ => extract_by_octets(octets, at / 8, at as u32 % 8, width),
    }
}

#[inline(never)]
fn extract_by_octets(octets: &[u8], start: usize, shift: u32, width: u32) -> u64 {
    if let Some(rest @ [_, ..]) = octets.get(start..).filter(|rest| rest.len() < 8) {
        let word = rest.iter().fold(0, |word, &octet| word << 8 | u64::from(octet));
        return word << (64 - 8 * rest.len()) << shift >> (64 - width);
    }
    let count = (shift + width).div_ceil(8);
    let octet = |index| u128::from(octets.get(start + index).copied().unwrap_or(0));
    let wide = (0..count as usize).fold(0, |wide, index| wide << 8 | octet(index));
    (wide >> (count * 8 - shift - width)) as u64 & mask(width)
}

/// Which numbers a field writes as others: those outside its [`limits`] as their low bits, or the end of a period as its start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wrap {
    /// None.
    Never,
    /// The step after the last, which closes a full circle.
    Circle,
    /// The negative numbers that two's complement has bits for, in a field that is read as unsigned.
    Negative,
    /// What is rounded up to the `end` of a day or a circle, in a field whose bits could hold more than that.
    Period { start: i64, end: i64 },
}

impl Wrap {
    /// The steps to write for a value that is nearest to `steps`. The end itself stays, so that what was read is kept.
    #[inline(always)]
    pub(crate) fn after_rounding(self, steps: i64, is_rounded_up: impl FnOnce() -> bool) -> i64 {
        match self {
            Self::Period { start, end } if steps == end && is_rounded_up() => start,
            _ => steps,
        }
    }

    /// The least and greatest number of steps that can be encoded.
    #[inline(always)]
    pub(crate) const fn limits(self, width: u32, signed: bool) -> (i64, i64) {
        let (least, greatest) = limits(width, signed);
        match self {
            Self::Never | Self::Period { .. } => (least, greatest),
            Self::Circle => (least, greatest + 1),
            Self::Negative => (limits(width, true).0, greatest),
        }
    }
}
