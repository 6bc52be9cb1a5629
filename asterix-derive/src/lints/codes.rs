//! Slips in the codes of an enum.

use proc_macro2::{Delimiter, TokenTree};
use quote::ToTokens;
use syn::spanned::Spanned;
use syn::{DeriveInput, Variant};

use super::warnings::{At, Warnings};
use crate::lint_names::Lint;
use crate::model::{Case, Table};
use crate::numbers::{self, Fraction};
use crate::words::split_at_commas;
use crate::written::{Written, variants};

pub fn table(input: &DeriveInput, table: &Table<'_>, out: &mut Warnings<'_>) {
    let Some(other) = variants(input).find(|variant| Some(&variant.ident) == table.other) else { return };
    implicit_codes(input, other, out);
    binary_codes(input, table, out);
    let last = u32::MAX >> (32 - table.bits);
    if let Some(private) = Written::find(&other.attrs, "private")
        && excluded_end(&private.value) == Some(last)
    {
        let message = format!("this range leaves out {last}, the last code; write `..={last}` to include it");
        out.add(Lint::OpenRange, At(private.last(), &other.attrs), message);
    }
}

/// Without `other`, the variants have to cover the width, so counting them from 0 is right.
fn implicit_codes(input: &DeriveInput, other: &Variant, out: &mut Warnings<'_>) {
    let named = || variants(input).filter(|variant| variant.ident != other.ident);
    let next = variants(input).skip_while(|variant| variant.ident != other.ident).nth(1);
    let (variant, why) = if named().all(|variant| variant.discriminant.is_none()) {
        (named().next(), "no variant gives its code, so they are numbered from 0".to_owned())
    } else {
        let why = format!("this variant is numbered on from `{}`, which takes a number too", other.ident);
        (next.filter(|next| next.discriminant.is_none()), why)
    };
    if let Some(Variant { ident, attrs, .. }) = variant {
        let message = format!("{why}; give each its code from the specification, as `{ident} = N`");
        out.add(Lint::ImplicitCodes, At(ident.span(), attrs), message);
    }
}

/// `0010` for 2. Without `other`, such codes do not cover the width.
fn binary_codes(input: &DeriveInput, table: &Table<'_>, out: &mut Warnings<'_>) {
    let mut first_misread = None;
    for variant in variants(input) {
        let (Some((_, code)), false) = (&variant.discriminant, Some(&variant.ident) == table.other) else { continue };
        let text = code.to_token_stream().to_string().replace('_', "");
        if text.len() != table.bits as usize || !text.trim_start_matches(['0', '1']).is_empty() {
            return;
        }
        if first_misread.is_none() && text.trim_start_matches('0').len() > 1 {
            first_misread = Some((variant, code, text));
        }
    }
    if let Some((variant, code, text)) = first_misread {
        let message = format!("this code is decimal, but the codes look like bits; write `0b{text}`");
        out.add(Lint::BinaryCodes, At(code.span(), &variant.attrs), message);
    }
}

/// `case = 0..4` where no variant lists 4, in a selecting field that has about so many `bits`.
pub fn cases<T>(input: &DeriveInput, cases: &[Case<'_, T>], bits: u32, out: &mut Warnings<'_>) {
    let is_listed = |code| cases.iter().any(|case| !case.is_other && case.codes.iter().any(|set| set.contains(&code)));
    for Variant { attrs, .. } in variants(input) {
        let Some(Written { value, .. }) = Written::find(attrs, "case") else { continue };
        let ranges = match value.as_slice() {
            [TokenTree::Group(list)] if list.delimiter() == Delimiter::Bracket => split_at_commas(list.stream()),
            _ => vec![value],
        };
        for range in ranges {
            if let (Some(end), Some(token)) = (excluded_end(&range), range.last())
                && u64::from(end) != 1 << bits
                && !is_listed(end)
            {
                let message =
                    format!("this range leaves out {end}, which no variant lists; write `..={end}` to include it");
                out.add(Lint::OpenRange, At(token.span(), attrs), message);
            }
        }
    }
}

/// The 4 of `0..4`.
fn excluded_end(tokens: &[TokenTree]) -> Option<u32> {
    u32::try_from(numbers::range(tokens).ok()?.excluded_end(Fraction::ONE)?).ok()
}
