//! Places the parts of a sequence in their runs, and checks that each run is whole octets.
//!
//! A part comes as its field, whose position is the number of spare bits before it, and the number of those after it.

use core::ops::RangeInclusive;

use super::message::fail;
use crate::layout::{Choice, Field, Layout, Sequence};

type Part = (Field, u32);

/// The bits of the run that `parts` end in, or `None` if a width in it is not known for an error in its type.
#[inline]
const fn last_run(mut parts: &[Part]) -> Option<u32> {
    let mut sum = 0;
    while let [earlier @ .., (field, spare_after)] = parts {
        sum += *spare_after;
        match field.layout.bits() {
            Some(0) => return None,
            Some(bits) => sum += field.position + bits,
            None if matches!(field.layout, Layout::Invalid) => return None,
            None => break,
        }
        parts = earlier;
    }
    Some(sum)
}

#[inline]
const fn last_run_or_zero(parts: &[Part]) -> u32 {
    if let Some(bits) = last_run(parts) { bits } else { 0 }
}

/// The fields of the parts, each with its offset from the start of its run.
#[inline]
pub const fn place<const N: usize>(parts: &[Part]) -> [Field; N] {
    let (mut placed, mut index) = ([Field::new("", "", 0, &Layout::Invalid); N], 0);
    while index < N {
        placed[index] = parts[index].0;
        placed[index].position += last_run_or_zero(parts.split_at(index).0);
        index += 1;
    }
    placed
}

/// The layout of a sequence of `parts`, which come to `fields`.
#[inline]
pub const fn layout(parts: &[Part], fields: &'static [Field]) -> Layout {
    Layout::Sequence(Sequence { fields, last_octets: last_run_or_zero(parts).div_ceil(8) })
}

/// The layout of an enum of sequences.
#[inline]
pub const fn choice(
    code: &'static Field,
    cases: &'static [Field],
    codes: &'static [&'static [RangeInclusive<u32>]],
) -> Layout {
    Layout::Choice(Choice { code, cases, codes })
}

/// The part at `index`, which is called `label`, starts on an octet unless it has a fixed width.
#[track_caller]
#[inline]
pub const fn check_start(parts: &[Part], index: usize, label: &str) {
    let Field { layout, position: spare, .. } = parts[index].0;
    if let (None, Some(bits)) = (layout.bits(), last_run(parts.split_at(index).0))
        && !matches!(layout, Layout::Invalid)
        && !(bits + spare).is_multiple_of(8)
    {
        fail!(
            "`",
            label,
            "` must start on an octet, but the fields before it take ",
            [bits + spare],
            " bits; add `spare` bits, or correct a width"
        );
    }
}

/// The sequence `name` ends on an octet. `more` is one more remedy.
#[track_caller]
#[inline]
pub const fn check_end(parts: &[Part], name: &str, more: &str) {
    if let Some(bits) = last_run(parts)
        && !bits.is_multiple_of(8)
    {
        fail!(
            "`",
            name,
            "` must end on an octet, but its last fields take ",
            [bits],
            " bits; add `spare_after` bits, or correct a width",
            more
        );
    }
}
