//! Extended items.

use quote::ToTokens;
use syn::{Fields, Ident};

use super::field::{Draft, inside, is_named, report_repeated_mnemonics, report_unknown_flags};
use crate::errors::{Blame, Errors};
use crate::model::Extended;
use crate::values;
use crate::words::Words;

pub fn item<'a>(name: &Ident, words: &mut Words<'_>, fields: &'a Fields, errors: &Errors) -> Extended<'a> {
    words.flag("extended");
    let mut item = Extended { first: Vec::new(), extents: Vec::new(), tail: None, unknown_octets: 1, closed: false };
    for (index, source) in fields.iter().enumerate() {
        let mut draft = Draft::new(source, "", errors);
        let (label, blame) = (draft.field.label.clone(), draft.field.name.blame);
        let is_last = index + 1 == fields.len();
        let is_optional = inside(&source.ty, "Option").is_some();
        let is_chained = draft.words.flag("fx").is_some() || draft.words.blame("no_fx").is_some();
        let is_extent = is_chained || (is_optional && draft.words.blame("status").is_none());
        if !is_extent && item.extents.is_empty() && !is_named(&source.ty, "Extents") {
            draft.take_name();
            draft.take_spare();
            draft.take_status();
            draft.take_validity();
            item.first.push(draft.finish("a field in the first part of an extended item"));
            continue;
        }
        if draft.field.is_fx_bit() && is_named(&source.ty, "bool") {
            errors.add(
                blame,
                "the FX bit after each part is implied, and the word `fx` marks an extent; remove this field",
            );
            continue;
        }
        if draft.words.lacks("fx") {
            errors.add(
                blame,
                format!("`{label}` follows an FX bit; mark it `#[asterix(fx)]`, or move it into the part before"),
            );
        }
        if !is_optional && is_last && !has_value_words(&draft.words) {
            item.tail = Some((draft.field.member.to_token_stream(), &source.ty));
            item.unknown_octets = draft.words.value("chunk", values::chunk).map_or(1, |given| given.value);
            draft.words.finish("the unknown extents");
            continue;
        }
        if is_named(&source.ty, "Extents") {
            errors.add(blame, format!("`{label}` holds all the extents that are left; make it the last field"));
            item.tail = Some((draft.field.member.to_token_stream(), &source.ty));
            continue;
        }
        if is_chained || is_optional {
            draft.unwrap_option("an extent may be absent");
        }
        if let Some(no_fx) = draft.words.flag("no_fx") {
            item.closed = true;
            if !is_last {
                errors.add(
                    no_fx,
                    "nothing can follow an extent that has no FX bit; make it the last field, or remove `no_fx`",
                );
            }
        }
        draft.take_name();
        draft.take_spare();
        draft.take_validity();
        let mut extent = draft.finish("an extent");
        extent.broken |= !is_optional || (item.closed && !is_last);
        item.extents.push(extent);
    }
    if item.first.is_empty() {
        errors.add(Blame::of(name), format!("`{name}` has no first part; put its fields before the first `fx` field"));
    }
    if item.tail.is_none() && !item.closed {
        errors.add(
            Blame::of(name),
            format!(
                "`{name}` would lose the extents of a newer edition; end it with `#[asterix(fx)] unknown: Extents`"
            ),
        );
    }
    report_repeated_mnemonics(&item.first, errors);
    report_unknown_flags(&item.first, &item.first, errors);
    report_unknown_flags(&item.extents, &item.first, errors);
    item
}

fn has_value_words(words: &Words<'_>) -> bool {
    ["bits", "lsb", "no_fx"].iter().any(|word| words.blame(word).is_some())
}
