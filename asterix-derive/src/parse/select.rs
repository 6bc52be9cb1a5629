//! Enums whose variant is chosen by a field: a value whose unit depends on a bit, or a record with several UAPs.

use syn::{DataEnum, Fields, Ident};

use super::cases::{self, Place};
use super::field::is_named;
use super::fixed;
use crate::errors::{Blame, Errors, Given};
use crate::model::{Case, Field, Profiles, Tagged, Width};
use crate::order::sort_by_key;
use crate::values;
use crate::words::Words;

pub fn tagged<'a>(
    name: &Ident,
    width: Option<Width>,
    words: &mut Words<'_>,
    data: &'a DataEnum,
    errors: &Errors,
) -> Tagged<'a> {
    let tag = words.value("select", values::mnemonic).map(|given| given.value).unwrap_or_default();
    let errors_before = errors.count();
    let mut cases = cases::read(data, Place::Item, errors, |variant| {
        if matches!(variant.fields, Fields::Unnamed(_)) {
            errors.add(
                Blame::of(&variant.fields),
                "these fields need names, as they give the mnemonics; write `{ name: Type }`",
            );
            return None;
        }
        Some(fixed::packed_fields(&variant.ident, &variant.fields, errors))
    });
    let widths: Vec<_> = cases.iter_mut().filter_map(|case| take_keeper(case, &tag, errors)).collect();
    sort_by_key(&mut cases, |case| case.value.value);
    let bits = match widths.first() {
        Some(first) => {
            for other in widths.iter().filter(|other| other.value != first.value) {
                errors.add(
                    other.blame,
                    format!("{tag} has {} bits in an earlier variant; give it the same here", first.value),
                );
            }
            cases::confine(&mut cases, &tag, first.value, errors);
            first.value
        }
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
    let is_known = missing.is_none()
        && widths.iter().all(|width| width.value == bits)
        && cases.iter().all(|case| case.keeper.is_some() || !case.has_several_codes());
    Tagged { width, tag, tag_bits: is_known.then_some(bits), cases }
}

/// Takes the field that keeps the code off the front of a variant that has several, and gives its width.
fn take_keeper(case: &mut Case<'_, Vec<Field<'_>>>, tag: &str, errors: &Errors) -> Option<Given<u32>> {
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
    let width = field.bits.clone().unwrap_or(Given { value: 8, blame: field.name.blame });
    let has_words = field.extra_bits() > 0
        || [field.signed, field.unsigned, field.inverted].iter().any(Option::is_some)
        || field.lsb.is_some()
        || field.range.is_some()
        || field.unit.is_some()
        || field.validity.is_some();
    if has_words || width.value > 8 || !is_named(field.ty, "u8") {
        let message = format!("the field that keeps {tag} is a `u8` with only `bits` and `name`; write {example}");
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
