//! Sets and clears the bit of an item in an FSPEC, or of a subfield in a compound item.

use alloc::vec::Vec;
use core::ops::Range;

use crate::by_layout::view::{Value, View};
use crate::layout::{Compound, Field};

/// Where a compound value has `field`, or else the empty range at which it would stand, and where its presence octets end.
pub(super) fn locate(compound: &Compound, value: View<'_>, field: &Field) -> Option<(Range<usize>, usize)> {
    let (_, presence_end) = compound.scan(value.outer_octets(), value.offset())?;
    let Value::Fields(present) = value.value() else { return None };
    let mut range = presence_end..presence_end;
    for (other, view) in present.take_while(|(other, _)| other.position <= field.position) {
        let end = view.outer_octets().len();
        range = if other.position == field.position { view.offset()..end } else { end..end };
    }
    Some((range, presence_end))
}

/// Changes the presence `octets` so that they say whether `field` `is_present`. A chain grows as needed, and shrinks only
/// if it was in its shortest form, so that padding stays.
pub(super) fn mark(compound: &Compound, field: &Field, is_present: bool, octets: &mut Vec<u8>) {
    let is_chained = compound.presence_octets().is_none();
    let (index, per_octet) = (field.position as usize - 1, if is_chained { 7 } else { 8 });
    let (octet, bit) = (index / per_octet, 0x80 >> (index % per_octet));
    let was_padded = octets.len() > 1 && octets.last() == Some(&0);
    while octets.len() <= octet {
        octets.last_mut().into_iter().for_each(|last| *last |= 1);
        octets.push(0);
    }
    octets[octet] = if is_present { octets[octet] | bit } else { octets[octet] & !bit };
    while let [.., before, 0] = &mut octets[..]
        && is_chained
        && !was_padded
    {
        *before &= !1;
        octets.pop();
    }
}
