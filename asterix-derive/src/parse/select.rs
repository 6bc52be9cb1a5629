//! Enums whose variant is chosen by a field: a value whose unit depends on a bit, or a record with several UAPs.

use syn::{DataEnum, Fields, Ident};

use super::cases::{self, Place};
use super::field::is_named;
use super::{fixed, sequence};
use crate::errors::{Blame, Errors, Given};
use crate::model::{Case, Field, Framing, Profiles, Tagged, Width};
use crate::order::sort_by_key;
use crate::values;
use crate::words::Words;

type ItemCase<'a> = Case<'a, Vec<Field<'a>>>;

/// The layout lists each code that a variant names, which limits how many there can be.
const MAX_CODE_BITS: u32 = 16;

pub fn tagged<'a>(
    name: &Ident,
    width: Option<Width>,
    words: &mut Words<'_>,
    data: &'a DataEnum,
    errors: &Errors,
) -> Tagged<'a> {
    let tag = words.value("select", values::mnemonic).map(|given| given.value).unwrap_or_default();
    let errors_before = errors.count();
    let mut cases = item_cases(data, fixed::packed_fields, errors);
    let widths: Vec<_> = cases.iter_mut().filter_map(|case| take_keeper(case, &tag, 8, errors)).collect();
    sort_by_key(&mut cases, |case| case.value.value);
    let bits = match widths.first() {
        Some(first) => confine(&mut cases, &tag, (first.value, "in an earlier variant"), &widths, errors),
        None => cases.last().map_or(1, |last| last.value.value.max(1).ilog2() + 1),
    };
    let missing =
        cases::unlisted(&cases).first().map(|codes| *codes.start()).filter(|&code| u64::from(code) >> bits == 0);
    if let Some(value) = missing.filter(|_| errors.count() == errors_before) {
        errors.add(
            Blame::of(name),
            format!("`{name}` has no variant for {tag} = {value}; add one with `case = {value}`"),
        );
    }
    let is_known = missing.is_none() && agree_on(bits, &cases, &widths);
    Tagged { width, tag, tag_bits: is_known.then_some(bits), cases }
}

/// An enum with no width. Its code is one octet unless it says otherwise, and need not have a variant for each value.
pub fn choice<'a>(words: &mut Words<'_>, data: &'a DataEnum, errors: &Errors) -> Tagged<'a> {
    let tag = words.value("select", values::mnemonic).map(|given| given.value).unwrap_or_default();
    let declared = words.value("code_bits", values::bounded(1, MAX_CODE_BITS, "a leading code has 1 to 16 bits"));
    let mut cases = item_cases(data, sequence::parts, errors);
    let widths: Vec<_> = cases.iter_mut().filter_map(|case| take_keeper(case, &tag, MAX_CODE_BITS, errors)).collect();
    let width = match (declared, widths.first()) {
        (Some(declared), _) => (declared.value, "by `code_bits`"),
        (None, Some(first)) => (first.value, "in an earlier variant"),
        (None, None) if words.lacks("code_bits") => (8, ""),
        (None, None) => return Tagged { width: None, tag, tag_bits: None, cases },
    };
    let bits = confine(&mut cases, &tag, width, &widths, errors);
    Tagged { width: None, tag_bits: agree_on(bits, &cases, &widths).then_some(bits), tag, cases }
}

fn item_cases<'a>(
    data: &'a DataEnum,
    fields: fn(&Ident, &'a Fields, &Errors) -> Vec<Field<'a>>,
    errors: &Errors,
) -> Vec<ItemCase<'a>> {
    cases::read(data, Place::Item, errors, |variant| {
        if matches!(variant.fields, Fields::Unnamed(_)) {
            errors.add(
                Blame::of(&variant.fields),
                "these fields need names, as they give the mnemonics; write `{ name: Type }`",
            );
            return None;
        }
        Some(fields(&variant.ident, &variant.fields, errors))
    })
}

/// Holds the codes, and the `widths` of the fields that keep them, to the `bits` that `source` gives. Gives those.
fn confine(
    cases: &mut [ItemCase<'_>],
    tag: &str,
    (bits, source): (u32, &str),
    widths: &[Given<u32>],
    errors: &Errors,
) -> u32 {
    for other in widths.iter().filter(|other| other.value != bits) {
        errors.add(other.blame, format!("{tag} has {bits} bits {source}; give it the same here"));
    }
    cases::confine(cases, tag, bits, errors);
    bits
}

/// Whether every variant that needs one has a field of so many `bits` for its code.
fn agree_on(bits: u32, cases: &[ItemCase<'_>], widths: &[Given<u32>]) -> bool {
    widths.iter().all(|width| width.value == bits)
        && cases.iter().all(|case| case.keeper.is_some() || !case.has_several_codes())
}

/// Takes the field that keeps the code off the front of a variant that has several, and gives its width.
fn take_keeper(case: &mut ItemCase<'_>, tag: &str, most_bits: u32, errors: &Errors) -> Option<Given<u32>> {
    if !case.has_several_codes() {
        for field in case.content.iter().filter(|field| field.name.value == tag) {
            errors.add(
                field.name.blame,
                format!("{tag} is the selecting field, which the variant stands for; remove this field, or rename it"),
            );
        }
        return None;
    }
    let example = format!("`#[asterix(bits = N)] {}: u8`", tag.to_lowercase());
    if case.content.first().is_none_or(|first| first.name.value != tag) {
        let message = format!(
            "`{}` stands for several codes, so it must keep {tag}; make {example} its first field",
            case.variant
        );
        errors.add(Blame::of(case.variant), message);
        return None;
    }
    let field = case.content.remove(0);
    let held_bits = if most_bits > 8 && is_named(field.ty, "u16") { 16 } else { 8 };
    let width = field.bits.clone().unwrap_or(Given { value: held_bits, blame: field.name.blame });
    let has_words = field.extra_bits() > 0
        || [field.signed, field.unsigned, field.inverted, field.little_endian, field.float].iter().any(Option::is_some)
        || field.lsb.is_some()
        || field.wire.is_some()
        || !field.lengths.is_empty()
        || !matches!(field.framing, Framing::Packed | Framing::Bare)
        || field.range.is_some()
        || field.unit.is_some()
        || field.validity.is_some();
    if has_words || width.value > held_bits || !is_named(field.ty, &format!("u{held_bits}")) {
        let types = if most_bits > 8 { "`u8` or `u16`" } else { "`u8`" };
        let message = format!("the field that keeps {tag} is a {types} with only `bits` and `name`; write {example}");
        errors.add(field.name.blame, message);
        return None;
    }
    case.keeper = Some(field.member);
    Some(width)
}

pub fn profiles<'a>(name: &Ident, words: &mut Words<'_>, data: &'a DataEnum, errors: &Errors) -> Profiles<'a> {
    if words.lacks("select") {
        errors.add(
            Blame::of(name),
            format!("say which field chooses among the UAPs of `{name}`, as in `select = \"020/TYP\"`"),
        );
    }
    let cases = cases::read(data, Place::Record, errors, |variant| match &variant.fields {
        Fields::Unnamed(fields) if fields.unnamed.len() == 1 => {
            Words::read(&fields.unnamed[0].attrs, errors).finish("a UAP in a record");
            Some(&fields.unnamed[0].ty)
        }
        _ => {
            errors.add(
                Blame::of(&variant.ident),
                format!(
                    "each variant of a record holds one UAP; write `{0}({0})`, with a struct marked `uap`",
                    variant.ident
                ),
            );
            None
        }
    });
    Profiles { select: words.value("select", values::string), cases }
}
