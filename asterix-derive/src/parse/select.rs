//! Enums whose variant is chosen by a field: a value whose unit depends on a bit, or a record with several UAPs.

use syn::{DataEnum, Fields, Ident, Variant};

use super::{fixed, report_repeats};
use crate::errors::{Blame, Errors};
use crate::model::{Case, Profiles, Tagged, Width};
use crate::values;
use crate::words::{Words, doc_line};

pub fn tagged<'a>(
    name: &Ident,
    width: Option<Width>,
    words: &mut Words<'_>,
    data: &'a DataEnum,
    errors: &Errors,
) -> Tagged<'a> {
    let tag = words.value("select", values::mnemonic).map(|given| given.value).unwrap_or_default();
    let errors_before = errors.count();
    let mut cases = cases(data, errors, |variant| {
        if matches!(variant.fields, Fields::Unnamed(_)) {
            errors.add(
                Blame::of(&variant.fields),
                "these fields need names, as they give the mnemonics; write `{ name: Type }`",
            );
            return None;
        }
        let fields = fixed::packed_fields(&variant.ident, &variant.fields, errors);
        for field in fields.iter().filter(|field| field.name.value == tag) {
            errors.add(
                field.name.blame,
                format!("{tag} is the selecting field, which the variant stands for; remove this field, or rename it"),
            );
        }
        Some(fields)
    });
    cases.sort_by_key(|case| case.value.value);
    let bits = cases.last().map_or(1, |last| last.value.value.max(1).ilog2() + 1);
    let missing = (0..1u64 << bits).find(|&value| cases.iter().all(|case| u64::from(case.value.value) != value));
    if let Some(value) = missing.filter(|_| errors.count() == errors_before) {
        errors.add(
            Blame::of(name),
            format!("`{name}` has no variant for {tag} = {value}; add one with `case = {value}`"),
        );
    }
    Tagged { width, tag, tag_bits: missing.is_none().then_some(bits), cases }
}

pub fn profiles<'a>(name: &Ident, words: &mut Words<'_>, data: &'a DataEnum, errors: &Errors) -> Profiles<'a> {
    if words.lacks("select") {
        errors.add(
            Blame::of(name),
            format!("say which field chooses among the UAPs of `{name}`, as in `select = \"020/TYP\"`"),
        );
    }
    let cases = cases(data, errors, |variant| match &variant.fields {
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

fn cases<'a, T>(data: &'a DataEnum, errors: &Errors, content: impl Fn(&'a Variant) -> Option<T>) -> Vec<Case<'a, T>> {
    let parse = |variant: &'a Variant| {
        let mut words = Words::read(&variant.attrs, errors);
        if words.lacks("case") {
            errors.add(
                Blame::of(&variant.ident),
                format!("say which value selects `{}`: add `#[asterix(case = N)]`", variant.ident),
            );
        }
        let value = words.value("case", values::code);
        words.finish("a variant of an enum with `select`");
        let content = content(variant)?;
        Some(Case { variant: &variant.ident, value: value?, doc: doc_line(&variant.attrs), content })
    };
    let cases: Vec<_> = data.variants.iter().filter_map(parse).collect();
    let values = cases.iter().map(|case| (case.value.value, case.value.blame, case.variant));
    report_repeats(values, errors, |value, earlier| {
        format!("`{earlier}` is already case {value}; correct one of the two")
    });
    cases
}
