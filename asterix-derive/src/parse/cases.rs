//! Which codes select each variant of an enum with `select`.

use std::ops::RangeInclusive;

use proc_macro2::TokenTree;
use syn::{DataEnum, Variant};

use crate::errors::{Blame, Errors, Given};
use crate::model::Case;
use crate::numbers::{self, Fraction};
use crate::order::sort_by_key;
use crate::values::{self, Parsed};
use crate::words::{Words, doc_line};

type Codes = RangeInclusive<u32>;

/// What the enum is.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Item,
    Record,
}

/// The variants, of which no two share a code.
pub fn read<'a, T>(
    data: &'a DataEnum,
    place: Place,
    errors: &Errors,
    content: impl Fn(&'a Variant) -> Option<T>,
) -> Vec<Case<'a, T>> {
    let mut cases: Vec<_> = data.variants.iter().filter_map(|variant| case(variant, place, errors, &content)).collect();
    for (index, case) in cases.iter().enumerate() {
        if let Some(message) = cases[..index].iter().find_map(|earlier| clash(earlier, case)) {
            errors.add(case.value.blame, message);
        }
    }
    let left = unlisted(&cases);
    if let Some(other) = cases.iter_mut().find(|case| case.is_other) {
        match left.first() {
            Some(lowest) => (other.value.value, other.codes) = (*lowest.start(), left),
            None => errors.add(other.value.blame, NONE_LEFT),
        }
    }
    cases
}

const NONE_LEFT: &str = "the other variants take every code, so none is left for this one; remove it";

fn case<'a, T>(
    variant: &'a Variant,
    place: Place,
    errors: &Errors,
    content: impl Fn(&'a Variant) -> Option<T>,
) -> Option<Case<'a, T>> {
    let (mut words, name) = (Words::read(&variant.attrs, errors), &variant.ident);
    if words.exclusive(&["case", "other"]).is_none() && words.lacks("case") {
        errors.add(Blame::of(name), format!("say which value selects `{name}`: add `#[asterix(case = N)]`"));
    }
    let other = words.flag("other").map(|blame| Given { value: Vec::new(), blame });
    let codes = words.value("case", code_set).or(other);
    words.exclusive(&["reserved", "forbidden"]);
    let is_named_code = place == Place::Item && words.blame("other").is_none();
    let [reserved, forbidden] = ["reserved", "forbidden"].map(|word| is_named_code && words.flag(word).is_some());
    words.finish("a variant of an enum with `select`");
    let content = content(variant)?;
    let Given { value: codes, blame } = codes?;
    let value = Given { value: codes.first().map_or(0, |codes| *codes.start()), blame };
    let (is_other, doc) = (codes.is_empty(), doc_line(&variant.attrs));
    Some(Case { variant: name, value, codes, is_other, reserved, forbidden, keeper: None, doc, content })
}

/// `3`, `0..=4` or a list of such, in order.
fn code_set(tokens: &[TokenTree]) -> Parsed<Vec<Codes>> {
    let mut set = match tokens {
        [TokenTree::Group(_)] => values::list(codes)(tokens)?,
        _ => vec![codes(tokens)?],
    };
    sort_by_key(&mut set, |codes| *codes.start());
    match set.windows(2).find(|pair| pair[1].start() <= pair[0].end()) {
        Some(pair) => Err(format!("code {} is listed twice; correct one of the two", pair[1].start())),
        None => Ok(set),
    }
}

/// `3` or `0..=4`.
pub fn codes(tokens: &[TokenTree]) -> Parsed<Codes> {
    if !tokens.iter().any(|token| matches!(token, TokenTree::Punct(punct) if punct.as_char() == '.')) {
        return values::code(tokens).map(|code| code..=code);
    }
    let range = numbers::range(tokens)?;
    let (Some(first), Some(last)) = range.steps(Fraction::ONE) else {
        return Err("give both ends of the range, or mark the variant `other` for all codes that are left".to_owned());
    };
    let is_whole = range.low.into_iter().chain(range.high).all(|end| end.denominator == 1);
    match (u32::try_from(first), u32::try_from(last)) {
        _ if first > last => Err("this range holds no code; put the lower end first".to_owned()),
        (Ok(first), Ok(last)) if is_whole => Ok(first..=last),
        _ => Err("a code is a whole number from 0, of at most 32 bits".to_owned()),
    }
}

/// Says what `case` claims that an `earlier` one has.
fn clash<T>(earlier: &Case<'_, T>, case: &Case<'_, T>) -> Option<String> {
    let name = earlier.variant;
    if earlier.is_other && case.is_other {
        return Some(format!("`{name}` already holds the other codes; remove one `other`"));
    }
    // Both are in order, so the first code that they share is the lowest.
    for ours in &case.codes {
        for theirs in &earlier.codes {
            let code = ours.start().max(theirs.start());
            if ours.contains(code) && theirs.contains(code) {
                return Some(format!("`{name}` is already case {code}; correct one of the two"));
            }
        }
    }
    None
}

/// The codes that no variant has, in order.
pub fn unlisted<T>(cases: &[Case<'_, T>]) -> Vec<Codes> {
    let mut listed = Vec::new();
    for case in cases {
        listed.extend_from_slice(&case.codes);
    }
    sort_by_key(&mut listed, |codes| *codes.start());
    let (mut gaps, mut next) = (Vec::new(), 0u64);
    for codes in listed {
        if next < u64::from(*codes.start()) {
            gaps.push(next as u32..=codes.start() - 1);
        }
        next = next.max(u64::from(*codes.end()) + 1);
    }
    if let Ok(first) = u32::try_from(next) {
        gaps.push(first..=u32::MAX);
    }
    gaps
}

/// Reports the codes that `tag` cannot have in its 1 to 16 `bits`, and takes such from the `other` variant.
pub fn confine<T>(cases: &mut [Case<'_, T>], tag: &str, bits: u32, errors: &Errors) {
    let most = (1 << bits) - 1;
    for case in cases {
        let (last, blame) = (case.last_code(), case.value.blame);
        if case.is_other && case.value.value > most {
            errors.add(blame, NONE_LEFT);
        } else if case.is_other {
            case.codes.retain(|codes| *codes.start() <= most);
            case.codes.iter_mut().for_each(|codes| *codes = *codes.start()..=most.min(*codes.end()));
        } else if last > most {
            errors.add(blame, format!("{tag} has {bits} bits, so it is never {last}; correct the `case`"));
        }
    }
}
