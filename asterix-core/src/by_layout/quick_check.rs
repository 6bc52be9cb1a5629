//! Tells quickly that a value has no finding, so that validation need not walk it.
//!
//! It looks only where an item's [`BitsToCheck`] say. In doubt it refuses, and the walk decides.

use super::spare::is_set_in_run;
use crate::layout::bits::extract;
use crate::layout::bits_to_check::BitsToCheck;
use crate::layout::chain::{skip_chain, skip_extended};
use crate::layout::characters::{is_free_text, is_icao_letter, is_printable};
use crate::layout::element::Coding;
use crate::layout::structure::Fixed;
use crate::layout::{Element, ElementKind, Extended, Field, Group, Layout, List, Sequence};

/// Where the value at octet `at` ends, if it surely has no finding.
#[inline(always)]
pub(super) fn pass(layout: &Layout, octets: &[u8], at: usize) -> Option<usize> {
    let after = |bits: u32| at + bits.div_ceil(8) as usize;
    match layout {
        Layout::Element(element) => element_passes(element, octets, at * 8).then(|| after(element.bits)),
        Layout::Group(group) => group_passes(group, octets, at * 8).then(|| after(group.bits)),
        _ => pass_any(layout, octets, at),
    }
}

fn pass_any(layout: &Layout, octets: &[u8], at: usize) -> Option<usize> {
    match layout {
        Layout::Extended(extended) => pass_extended(extended, octets, at),
        Layout::List(list) => pass_list(list, octets, at),
        Layout::Chunks(chunks) => {
            let content = chunks.content(octets, at)?;
            let passes =
                if content.is_empty() { chunks.may_be_empty } else { !chunks.is_text || is_free_text(content) };
            passes.then_some(at + 1 + content.len())
        }
        Layout::Compound(compound) if compound.rules.is_none() => {
            let (word, first) = compound.scan(octets, at)?;
            compound.present(word).try_fold(first, |at, field| pass(field.layout, octets, at))
        }
        Layout::Explicit(content) => pass_filling(content, octets.get(..at + usize::from(*octets.get(at)?))?, at + 1),
        Layout::Octets(Some(known)) => pass_filling(known, octets, at),
        Layout::Octets(None) => Some(octets.len()),
        Layout::Characters => is_free_text(octets.get(at..)?).then_some(octets.len()),
        Layout::Sequence(sequence) => pass_sequence(sequence, octets, at),
        Layout::Choice(choice) => pass_any(choice.case_for(choice.code_at(octets, at))?, octets, at),
        Layout::Rest(element) => pass_rest(element, octets, at),
        Layout::Element(_) | Layout::Group(_) | Layout::Tagged(_) | Layout::Array(_) => {
            let end = at + layout.bits()?.div_ceil(8) as usize;
            fixed_passes(layout, octets, at * 8).then_some(end)
        }
        // A record inside another is too rare to be worth a short way through its presence rules.
        Layout::Compound(_) | Layout::Profiles(_) | Layout::Foreign(_) | Layout::Invalid => None,
    }
}

/// For a value that must take all the octets that are left.
fn pass_filling(layout: &Layout, octets: &[u8], at: usize) -> Option<usize> {
    pass_any(layout, octets, at).filter(|&end| end == octets.len())
}

fn pass_extended(extended: &Extended, octets: &[u8], at: usize) -> Option<usize> {
    let end = skip_extended(octets, at, extended.ends, extended.open.then_some(extended.unknown_octets))?;
    let is_screened = end - at <= extended.declared_octets().min(8);
    (is_screened && fields_pass(extended.fields, &extended.to_check, octets, at * 8, (end - at) as u32 * 8))
        .then_some(end)
}

fn pass_list(list: &List, octets: &[u8], at: usize) -> Option<usize> {
    let (count, first) = if list.chained {
        let size = list.element.bits()? as usize / 8 + 1;
        ((skip_chain(octets, at, size)? - at) / size, at)
    } else {
        (usize::from(*octets.get(at).filter(|&&count| count > 0 || list.may_be_empty)?), at + 1)
    };
    (0..count).try_fold(first, |at, _| pass(list.element, octets, at))
}

fn pass_rest(element: &Layout, octets: &[u8], mut at: usize) -> Option<usize> {
    // Only foreign octets could take no room, and those do not pass.
    while at < octets.len() {
        at = pass_any(element, octets, at)?;
    }
    Some(at)
}

fn pass_sequence(sequence: &Sequence, octets: &[u8], at: usize) -> Option<usize> {
    sequence.runs().try_fold(at, |at, run| {
        let after = at + run.octets;
        let passes = |field: &Field| fixed_passes(field.layout, octets, at * 8 + field.position as usize);
        if after > octets.len() || is_set_in_run(run, octets, at) || !run.packed.iter().all(passes) {
            return None;
        }
        run.then.map_or(Some(after), |part| pass_any(part.layout, octets, after))
    })
}

fn fixed_passes(layout: &Layout, octets: &[u8], start: usize) -> bool {
    match layout.fixed() {
        Some(Fixed::Element(element)) => element_passes(element, octets, start),
        Some(Fixed::Group(group)) => group_passes(group, octets, start),
        Some(Fixed::Tagged(tagged)) => fixed_passes(tagged.select(octets, start), octets, start),
        Some(Fixed::Array(array)) => array.starts(start).all(|start| fixed_passes(array.element, octets, start)),
        None => false,
    }
}

#[inline(always)]
fn group_passes(&Group { bits, fields, ref to_check }: &Group, octets: &[u8], start: usize) -> bool {
    to_check.is_complete
        && (to_check.spare | to_check.fields == 0 || fields_pass(fields, to_check, octets, start, bits))
}

/// For the first `bits` of an item that starts at bit `start`.
fn fields_pass(fields: &[Field], to_check: &BitsToCheck, octets: &[u8], start: usize, bits: u32) -> bool {
    let width = bits.min(64);
    if to_check.spare != 0 && extract(octets, start, width) & to_check.spare >> (64 - width) != 0 {
        return false;
    }
    let mut left = to_check.fields;
    while let Some(field) =
        fields.get(left.trailing_zeros() as usize).filter(|field| left != 0 && field.position < bits)
    {
        if !field_passes(field, octets, start) {
            return false;
        }
        left &= left - 1;
    }
    true
}

#[inline(always)]
fn field_passes(field: &Field, octets: &[u8], start: usize) -> bool {
    let bit = start + field.position as usize;
    if field.is_present(octets, start) {
        fixed_passes(field.layout, octets, bit) || !field.is_valid(octets, start)
    } else {
        field.layout.bits().is_some_and(|bits| bits <= 64 && extract(octets, bit, bits) == 0)
    }
}

#[inline(always)]
fn element_passes(element: &Element, octets: &[u8], bit: usize) -> bool {
    let raw = || extract(octets, bit, element.bits);
    match (element.kind, &element.range) {
        _ if element.coding == Coding::Other => coded_passes(element, raw()),
        (ElementKind::Table, _) => element.severity_of(raw() as i64).is_none(),
        (ElementKind::Icao, _) => is_icao_text(raw(), element.bits),
        (ElementKind::Ascii, _) => is_ascii_text(octets, bit, element.bits),
        (_, range) => range.is_none_or(|range| element.plain_steps(raw()).is_some_and(|steps| range.contains(steps))),
    }
}

#[cold]
fn coded_passes(element: &Element, raw: u64) -> bool {
    let keeps_rules = |rank| match element.kind {
        ElementKind::Table => element.severity_of(rank).is_none(),
        _ => element.range.is_none_or(|range| range.contains(rank)),
    };
    element.flaw(raw).is_none() && element.rank(raw).is_some_and(keeps_rules)
}

fn is_icao_text(word: u64, bits: u32) -> bool {
    /// A bit for each code that is in the alphabet.
    const LETTERS: u64 = {
        let (mut letters, mut code) = (0, 0);
        while code < 64 {
            letters |= (is_icao_letter(ElementKind::Icao.character(code) as char) as u64) << code;
            code += 1;
        }
        letters
    };
    (0..bits / 6).all(|index| LETTERS >> (word >> (6 * index) & 63) & 1 == 1)
}

fn is_ascii_text(octets: &[u8], start: usize, bits: u32) -> bool {
    (start..start + bits as usize).step_by(8).all(|bit| is_printable(extract(octets, bit, 8) as u8))
}
