//! Random values that an element's own rules allow.

use fastrand::Rng;

use crate::layout::{Element, ElementKind, Notation};

/// Capitals and digits, which every alphabet and most forms of text allow.
const LETTERS: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
/// How far a float is drawn where its range has no end.
const OPEN_SPAN: f64 = 2000.0;

pub(super) fn letter(rng: &mut Rng) -> u8 {
    LETTERS[usize::from(rng.u8(..LETTERS.len() as u8))]
}

/// The bits of a code that is neither reserved nor forbidden, or of a number in its range. `None` if any bits will do.
pub(super) fn bits(element: &Element, rng: &mut Rng) -> Option<u64> {
    if element.kind == ElementKind::Table {
        let allowed = || element.codes.iter().filter(|code| code.severity.is_none());
        let last = allowed().count().checked_sub(1)?;
        return element.bits_of_steps(allowed().nth(rng.u64(..=last as u64) as usize)?.value.into());
    }
    let (low, high) = match (element.range, element.notation) {
        (None, Notation::Binary) => return None,
        (range, _) => range.map_or((i64::MIN, i64::MAX), |range| (range.least, range.greatest)),
    };
    if element.notation == Notation::Float {
        return element.bits_of_quantity(float(low, high, rng));
    }
    let (least, greatest) = element.limits()?;
    let steps = low.max(least)..=high.min(greatest);
    // The ends of a range are where a receiver is most likely to fail.
    element.bits_of_steps(match rng.u8(..16) {
        _ if steps.is_empty() => return None,
        0 => *steps.start(),
        1 => *steps.end(),
        _ => rng.i64(steps),
    })
}

/// A finite number between the ends of a float's range, which count the `f64` values from 0.
fn float(low: i64, high: i64, rng: &mut Rng) -> f64 {
    let end = |rank: i64| Some(f64::from_bits(rank.unsigned_abs()).copysign(rank as f64)).filter(|end| end.is_finite());
    let (low, high) = (end(low).filter(|_| low != i64::MIN), end(high));
    let low = low.unwrap_or(high.unwrap_or(OPEN_SPAN / 2.0) - OPEN_SPAN);
    low + (high.unwrap_or(low + OPEN_SPAN) - low) * rng.f64()
}
