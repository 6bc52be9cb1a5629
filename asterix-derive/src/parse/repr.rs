//! Rust numbers the `other` variant too, though that number is never sent. Its own errors about that give no remedy.

use quote::ToTokens;
use syn::{Attribute, DataEnum};

use crate::errors::{Blame, Errors};
use crate::model::Table;

/// Reports an `other` variant whose implied number is past the enum's `repr`, or is a named code.
pub fn check_other(attributes: &[Attribute], data: &DataEnum, table: &Table<'_>, errors: &Errors) {
    let Some(index) = data.variants.iter().position(|variant| Some(&variant.ident) == table.other) else { return };
    let other = &data.variants[index];
    let implied = match index.checked_sub(1) {
        _ if other.discriminant.is_some() => return,
        None => 0,
        Some(before) => match table.codes.iter().find(|code| *code.variant == data.variants[before].ident) {
            Some(code) => u64::from(code.value) + 1,
            None => return,
        },
    };
    let holder = |number| table.codes.iter().find(|code| u64::from(code.value) == number);
    let greatest = greatest_number(attributes);
    let fault = match holder(implied) {
        Some(code) => format!("which `{}` has", code.variant),
        None if implied > greatest => "which its `repr` cannot hold".to_owned(),
        None => return,
    };
    let (name, fields) = (&other.ident, other.fields.to_token_stream());
    let remedy = match (0..=greatest).find(|&number| holder(number).is_none()) {
        Some(free) => format!("give it one that is free, which is never sent: `{name}{fields} = {free}`"),
        None => "no number is free, so remove the variant, or widen the `repr`".to_owned(),
    };
    errors.add(Blame::of(name), format!("Rust gives `{name}` the number {implied}, {fault}; {remedy}"));
}

/// The greatest number that the enum's `repr` holds.
fn greatest_number(attributes: &[Attribute]) -> u64 {
    let reprs = attributes.iter().filter(|attribute| attribute.path().is_ident("repr"));
    let mut words = reprs.filter_map(|repr| repr.meta.require_list().ok()).flat_map(|list| list.tokens.clone());
    let greatest = words.find_map(|word| {
        let word = word.to_string();
        let bits = word.strip_prefix(['u', 'i'])?.parse::<u32>().ok().filter(|bits| (8..=32).contains(bits))?;
        Some((1 << (bits - u32::from(word.starts_with('i')))) - 1)
    });
    greatest.unwrap_or(u64::MAX)
}
