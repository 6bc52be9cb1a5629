//! Finds the bits of an item that belong to no field, or to one that is absent.

use super::measure;
use super::view::View;
use crate::layout::bits::extract;
use crate::layout::{Field, Layout, Run, Sequence};

/// Whether a spare bit between the fields of this value is set. Those inside a field are that field's own.
pub(super) fn has_set_spare_bit(view: View<'_>) -> bool {
    let (octets, start) = (view.octets(), view.start() % 8);
    let (fields, bits, ends): (&[Field], u32, &[u32]) = match view.layout() {
        Layout::Group(group) => (group.fields, group.bits, &[]),
        Layout::Tagged(tagged) => (tagged.select(octets, start).fields(), tagged.bits, &[]),
        Layout::Extended(extended) => {
            let with_fx = extended.ends.len().saturating_sub(usize::from(!extended.open));
            (extended.fields, octets.len().min(extended.declared_octets()) as u32 * 8, &extended.ends[..with_fx])
        }
        Layout::Sequence(sequence) => return is_set_in_any_run(sequence, octets),
        Layout::Element(_)
        | Layout::Array(_)
        | Layout::Choice(_)
        | Layout::Rest(_)
        | Layout::Characters
        | Layout::List(_)
        | Layout::Compound(_)
        | Layout::Profiles(_)
        | Layout::Explicit(_)
        | Layout::Octets(_)
        | Layout::Foreign(_)
        | Layout::Chunks(_)
        | Layout::Invalid => return false,
    };
    is_set_between(fields, bits, ends, octets, start)
}

fn is_set_in_any_run(sequence: &Sequence, mut octets: &[u8]) -> bool {
    let mut start = Some(0);
    sequence.runs().any(|run| {
        let Some(at) = start else { return false };
        start = run.then.and_then(|part| measure::end(part.layout, &mut octets, at + run.octets).ok());
        is_set_in_run(run, octets, at)
    })
}

/// Whether a spare bit is set in the run of a sequence that starts at octet `at`.
pub(super) fn is_set_in_run(run: Run, octets: &[u8], at: usize) -> bool {
    is_set_between(run.packed, run.octets as u32 * 8, &[], octets, at * 8)
}

/// For so many `bits` from bit `start`, in which the parts that have these `ends` end in an FX bit.
fn is_set_between(fields: &[Field], bits: u32, ends: &[u32], octets: &[u8], start: usize) -> bool {
    let is_fx = |bit: u32| ends.iter().any(|end| end * 8 == bit + 1);
    let is_status = |bit: u32| fields.iter().any(|field| field.status() == Some(bit));
    let gap_starts =
        [0].into_iter().chain(fields.iter().map(|field| field.position + field.layout.bits().unwrap_or(0)));
    let gap_ends = fields.iter().map(|field| field.position.min(bits)).chain([bits]);
    let mut gaps = gap_starts.zip(gap_ends).flat_map(|(from, to)| from..to);
    gaps.any(|bit| extract(octets, start + bit as usize, 1) == 1 && !is_fx(bit) && !is_status(bit))
}

/// The fields of this value whose status is 0 though one of their bits is set.
pub(super) fn set_behind_zero_status<'a>(view: View<'a>) -> impl Iterator<Item = &'static Field> + 'a {
    let (octets, start) = (view.octets(), view.start() % 8);
    let fields = match view.layout() {
        Layout::Tagged(tagged) => tagged.select(octets, start).fields(),
        layout => layout.fields(),
    };
    fields.iter().filter(move |field| {
        let first = start + field.position as usize;
        let bits = || first..first + field.layout.bits().unwrap_or(0) as usize;
        !field.is_present(octets, start) && bits().any(|bit| extract(octets, bit, 1) == 1)
    })
}
