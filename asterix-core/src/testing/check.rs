//! Holds the ways to read and write a type against each other.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::Debug;

use super::draw::Sample;
use super::failure::{Mismatch, spaced_hex};
use crate::by_layout::path::FieldPath;
use crate::by_layout::view::View;
use crate::by_layout::walk::walk;
use crate::by_layout::{measure, validate};
use crate::by_type::spec::Spec;
use crate::by_type::traits::Asterix;
use crate::by_type::writer::uses_conversion;
use crate::formats::json;
use crate::formats::tree::{self, Tree};

type Outcome<T = ()> = Result<T, Mismatch>;

/// Takes `sample` through every step. `other` is one more value, to stand after it and to be read over.
pub(super) fn all<T: Asterix + Debug + PartialEq>(sample: &Sample, other: &[u8]) -> Outcome {
    let octets = sample.octets.as_slice();
    let value =
        T::decode_exact(octets).map_err(|error| Mismatch::at(error.path(), format!("decode fails: {error}")))?;
    // A deku type may hold a NaN, and then no value is equal to this one.
    let is_comparable = T::decode_exact(octets).is_ok_and(|again| again == value);
    let equals = |read: &T| !is_comparable || *read == value;

    if uses_conversion(|out| value.write(out, Spec::NONE)) {
        conversions_settle(&value)?;
    } else {
        let encoded = encode(&value)?;
        if !(sample.has_foreign && is_comparable && T::decode_exact(&encoded).is_ok_and(|read| read == value)) {
            same_octets::<T>("encode", octets, &encoded)?;
        }
    }
    finds_the_end::<T>(&[octets, other].concat(), "with more octets after them")?;
    for len in [0, octets.len() / 2, octets.len().saturating_sub(1), octets.len()] {
        finds_the_end::<T>(&octets[..len], &format!("given {len} of them"))?;
    }
    // Whether `other` can be read is for its own seed to show.
    if let Ok(mut reused) = T::decode_exact(other)
        && !(reused.decode_into(octets).is_ok_and(<[u8]>::is_empty) && equals(&reused))
    {
        return Err(Mismatch::new(format!(
            "decode_into over another value gives {reused:?}, but decode gives {value:?}"
        )));
    }
    through_json::<T>(octets)?;
    value.validate();
    quick_check_agrees::<T>(octets, other)
}

fn encode(value: &impl Asterix) -> Outcome<Vec<u8>> {
    value.to_vec().map_err(|error| Mismatch::at(error.path(), format!("encode fails: {error}")))
}

/// Random bits may be no proper value of a `wire` type, such as 75 minutes, so the user's conversions may refuse or
/// change them. What they do send must come back as it is.
fn conversions_settle<T: Asterix>(value: &T) -> Outcome {
    let Ok(sent) = value.to_vec() else { return Ok(()) };
    let read = T::decode_exact(&sent).map_err(|error| Mismatch::at(error.path(), format!("decode fails: {error}")))?;
    same_octets::<T>(
        &format!("they are sent as {}, and encoding that again", spaced_hex(&sent)),
        &sent,
        &encode(&read)?,
    )
}

/// Validation finds the same with its quick check as without, also with a bit changed, which may be a spare one.
fn quick_check_agrees<T: Asterix>(octets: &[u8], other: &[u8]) -> Outcome {
    let mut changed = octets.to_vec();
    let bit = other.iter().fold(0usize, |hash, &octet| hash.wrapping_mul(31).wrapping_add(octet.into()));
    if let Some(octet) = changed.get_mut(bit / 8 % octets.len().max(1)) {
        *octet ^= 1 << (bit % 8);
    }
    for view in [octets, &changed].into_iter().filter_map(|octets| View::of::<T>(octets).ok()) {
        let quick = validate::run(T::FORM.root(), view, &[], false, &|_| {});
        let whole = validate::by_whole_walk(T::FORM.root(), view);
        if quick != whole {
            let octets = spaced_hex(view.octets());
            return Err(Mismatch::new(format!("in {octets}, validate finds {quick:?}, but the layout {whole:?}")));
        }
    }
    Ok(())
}

/// `decode` and `measure` find the end of the first value where the layout does, or refuse the octets as it does.
fn finds_the_end<T: Asterix>(octets: &[u8], situation: &str) -> Outcome {
    let expected = measure::end(T::LAYOUT, &mut { octets }, 0).ok();
    let by_decode = T::decode(octets).ok().map(|(_, rest)| octets.len() - rest.len());
    let told = |len: Option<usize>| len.map_or("refuses them".into(), |len| format!("takes {len}"));
    for (step, found) in [("decode", by_decode), ("measure", T::measure(octets).ok())] {
        if found != expected {
            return Err(Mismatch::new(format!(
                "{situation}, {step} {}, but the layout {}",
                told(found),
                told(expected)
            )));
        }
    }
    Ok(())
}

fn through_json<T: Asterix>(octets: &[u8]) -> Outcome {
    let (mut text, mut parsed, mut read) = (Vec::new(), Tree::default(), Vec::new());
    json::write(View::new(T::LAYOUT, octets), &mut text);
    let text = String::from_utf8_lossy(&text);
    let outcome = parsed.parse(&text).and_then(|()| tree::encode(T::FORM.root(), T::LAYOUT, parsed.root(), &mut read));
    outcome.map_err(|error| Mismatch::new(format!("their JSON, {text}, is refused: {error}")))?;
    same_octets::<T>(&format!("their JSON, {text},"), octets, &read)
}

/// Blames the innermost field that holds the first bit to differ.
fn same_octets<T: Asterix>(step: &str, expected: &[u8], found: &[u8]) -> Outcome {
    if expected == found {
        return Ok(());
    }
    let mut pairs = expected.iter().zip(found).enumerate();
    let first = pairs.find_map(|(index, (ours, theirs))| {
        (ours != theirs).then(|| index * 8 + (ours ^ theirs).leading_zeros() as usize)
    });
    let bit = first.unwrap_or((8 * expected.len().min(found.len())).min((8 * expected.len()).saturating_sub(1)));
    let mut path = FieldPath::new(T::FORM.root());
    walk(T::FORM.root(), View::new(T::LAYOUT, expected), &mut |place| {
        let bits = place.view.layout().bits().map_or(8 * place.view.octets().len(), |bits| bits as usize);
        if (place.view.start()..place.view.start() + bits).contains(&bit) {
            path = place.path.clone();
        }
    });
    Err(Mismatch::at(&path, format!("{step} gives {}", spaced_hex(found))))
}
