//! Enums of codes.

use quote::ToTokens;
use syn::{DataEnum, Fields, Ident, Variant};

use crate::errors::{Blame, Errors};
use crate::model::{Code, Table, Width};
use crate::numbers::{self, Fraction};
use crate::values;
use crate::words::{Words, doc_line, split_at_commas};

pub fn item<'a>(name: &Ident, width: Option<Width>, data: &'a DataEnum, errors: &Errors) -> Table<'a> {
    let errors_before = errors.count();
    if let Some(width) = width.as_ref().filter(|width| width.bits > 32) {
        errors.add(width.blame, "a code has at most 32 bits; use an integer for a wider field");
    }
    let bits = width.map(|width| width.bits).filter(|&bits| bits <= 32);
    let mut table = Table { bits: bits.unwrap_or(32), codes: Vec::new(), other: None, private: None };
    let mut next = Some(0);
    for variant in &data.variants {
        let mut words = Words::read(&variant.attrs, errors);
        let value = discriminant(variant, next, errors);
        next = value.and_then(|value| value.checked_add(1));
        if let Some(blame) = words.flag("other") {
            if let Some(earlier) = table.other.replace(&variant.ident) {
                errors.add(blame, format!("`{earlier}` already holds the other codes; remove one `other`"));
            }
            check_other(variant, bits, errors);
            table.private = words.value("private", |tokens| private_codes(tokens, table.bits)).map(|given| given.value);
            words.finish("the `other` variant");
            continue;
        }
        if !matches!(variant.fields, Fields::Unit) && words.lacks("other") {
            errors.add(
                Blame::of(&variant.fields),
                "a named code holds no data; mark this variant `#[asterix(other)]`, or give the enum `select`",
            );
        }
        words.exclusive(&["reserved", "forbidden"]);
        let (reserved, forbidden) = (words.flag("reserved").is_some(), words.flag("forbidden").is_some());
        words.finish("a named code");
        let Some(value) = value else { continue };
        if u64::from(value) >> table.bits != 0 {
            let blame =
                variant.discriminant.as_ref().map_or_else(|| Blame::of(&variant.ident), |(_, code)| Blame::of(code));
            let digits = value.to_string();
            let is_binary = digits.len() <= table.bits as usize && digits.chars().all(|digit| "01".contains(digit));
            let binary =
                if is_binary { format!(", or write `0b{digits}` if these are its bits") } else { String::new() };
            errors.add(
                blame,
                format!(
                    "code {value} needs {} bits, but `{name}` has {}; correct the code or the width{binary}",
                    value.ilog2() + 1,
                    table.bits
                ),
            );
        }
        table.codes.push(Code { variant: &variant.ident, value, doc: doc_line(&variant.attrs), reserved, forbidden });
    }
    let unnamed = (0..1u64 << table.bits).find(|&value| table.codes.iter().all(|code| u64::from(code.value) != value));
    if let (Some(value), None, Some(_)) = (unnamed, table.other, bits.filter(|_| errors.count() == errors_before)) {
        let holder = holder(table.bits);
        errors.add(Blame::of(name), format!("`{name}` has no variant for code {value}; name every code, or add `#[asterix(other)] Reserved({holder})`"));
    }
    table
}

fn discriminant(variant: &Variant, implied: Option<u32>, errors: &Errors) -> Option<u32> {
    let Some((_, expression)) = &variant.discriminant else { return implied };
    let tokens = split_at_commas(expression.to_token_stream()).concat();
    values::code(&tokens)
        .inspect_err(|_| errors.add(Blame::of(expression), "write a code as a plain number from 0, of at most 32 bits"))
        .ok()
}

/// The smallest integer type for a code.
fn holder(bits: u32) -> String {
    format!("u{}", bits.next_power_of_two().max(8))
}

fn check_other(variant: &Variant, bits: Option<u32>, errors: &Errors) {
    let (name, bits) = (&variant.ident, bits.unwrap_or(1));
    let held = match &variant.fields {
        Fields::Unnamed(fields) if fields.unnamed.len() == 1 => {
            fields.unnamed[0].ty.to_token_stream().into_iter().last().map(|ty| ty.to_string())
        }
        _ => None,
    };
    if [8, 16, 32].iter().all(|&size| size < bits || held != Some(format!("u{size}"))) {
        let blame = if variant.fields.is_empty() { Blame::of(name) } else { Blame::of(&variant.fields) };
        errors.add(
            blame,
            format!("the `other` variant must keep a code of {bits} bits; write `{name}({})`", holder(bits)),
        );
    }
}

fn private_codes(tokens: &[proc_macro2::TokenTree], bits: u32) -> values::Parsed<(u32, u32)> {
    let most = (1i128 << bits) - 1;
    let (first, last) = numbers::range(tokens)?.steps(Fraction::ONE);
    match (first.unwrap_or(0), last.unwrap_or(most)) {
        (first, last) if 0 <= first && first <= last && last <= most => Ok((first as u32, last as u32)),
        _ => Err(format!("the codes of this enum run from 0 to {most}; give a range within them")),
    }
}
