//! Compound items and UAPs.

use proc_macro2::TokenTree;
use syn::Fields;

use super::cases;
use super::field::{Draft, report_repeated_mnemonics};
use super::{carrier, report_repeats, variant};
use crate::errors::{Errors, Given};
use crate::model::{Compound, Rule, Slot, Uap};
use crate::order::sort_by_key;
use crate::values::{self, Parsed};
use crate::words::Words;

/// Presence bits are held in one 64-bit word, eight of which are FX bits in a chain.
const MAX_CHAINED: u32 = 56;
const FRN_BOUNDS: &str = "FRNs count from 1 to at most 56";

pub fn item<'a>(words: &mut Words<'_>, fields: &'a Fields, errors: &Errors) -> Compound<'a> {
    words.flag("compound");
    let octets = words.value("presence_octets", values::bounded(1, 8, "a compound has 1 to 8 presence octets"));
    let presence_octets = octets.map_or(0, |given| given.value);
    let most = if presence_octets == 0 { MAX_CHAINED } else { presence_octets * 8 };
    let bounds = format!("the subfields of this item count from 1 to at most {most}");
    let parse = |source| {
        let mut draft = Draft::new(source, "", errors);
        if draft.words.lacks("subfield") {
            errors.add(
                draft.field.name.blame,
                format!("`{}` has no presence bit; add `subfield = N`, counting from 1", draft.field.label),
            );
        }
        let number = draft.words.value("subfield", values::bounded(1, most, &bounds));
        draft.take_name();
        draft.unwrap_option("any subfield may be absent");
        draft.take_framing();
        draft.take_spare_around();
        let carries = carrier::take(&mut draft, errors);
        Slot { field: draft.finish("a subfield"), number, rules: Vec::new(), carries }
    };
    let slots: Vec<_> = fields.iter().map(parse).collect();
    report_repeated_mnemonics(slots.iter().map(|slot| &slot.field), errors);
    carrier::report_unknown_addresses(&slots, false, errors);
    Compound { slots: in_order(slots, "subfield", errors), presence_octets, uap: None, base: None }
}

pub fn uap<'a>(words: &mut Words<'_>, fields: &'a Fields, errors: &Errors) -> Compound<'a> {
    words.flag("uap");
    let uap = Uap {
        report_type: words.value("report_type", values::string),
        rfs: words.value("rfs", values::bounded(1, MAX_CHAINED, FRN_BOUNDS)),
        check: words.value("check", values::path).map(|given| given.value),
        declarations: super::target::declarations(words, errors),
    };
    let base = variant::base(words, fields, errors);
    let has_report_type = base.is_some() || !words.lacks("report_type");
    let sources = fields.iter().filter(|source| !variant::is_base(source));
    let slots: Vec<_> = sources.map(|source| record_item(source, has_report_type, errors)).collect();
    let items = || slots.iter().map(|slot| &slot.field).filter(|field| !field.name.value.is_empty());
    let numbers = items().map(|field| (&field.name.value, field.name.blame, &field.label));
    report_repeats(numbers, errors, |item, earlier| {
        let more =
            if values::is_expansion(item) { format!(", or call this one \"{}2\"", &item[..2]) } else { String::new() };
        format!("`{earlier}` is already item {item}; correct one of the two{more}")
    });
    // What a variant's rules name may be in its base, which only its checks can see.
    let knows_all_items = base.is_none() && items().count() == slots.len();
    for slot in &slots {
        for rule in &slot.rules {
            let is_unknown = |name: &String| match rule {
                Rule::Needs(_) if *name == slot.field.name.value => true,
                _ => knows_all_items && items().all(|field| field.name.value != *name),
            };
            if let Some(Given { value, blame }) = rule.named_items().into_iter().find(|name| is_unknown(name.value)) {
                errors.add(blame, format!("this record has no other item {value:?}; name one that it has"));
            }
        }
        if let (Some(rfs), Some(frn)) = (&uap.rfs, &slot.number)
            && rfs.value == frn.value
        {
            errors.add(
                rfs.blame,
                format!("`{}` already has FRN {}; correct one of the two", slot.field.label, frn.value),
            );
        }
    }
    carrier::report_unknown_addresses(&slots, base.is_some(), errors);
    Compound { slots: in_order(slots, "FRN", errors), presence_octets: 0, uap: Some(uap), base }
}

fn record_item<'a>(source: &'a syn::Field, has_report_type: bool, errors: &Errors) -> Slot<'a> {
    let mut draft = Draft::new(source, "", errors);
    let (label, blame) = (&draft.field.label, draft.field.name.blame);
    match (draft.words.lacks("frn"), draft.words.lacks("item")) {
        (true, true) => {
            errors.add(blame, format!("`{label}` has no place in the UAP; add `#[asterix(frn = N, item = \"010\")]`"))
        }
        (true, false) => errors.add(blame, format!("`{label}` has no FRN; add `frn = N`, its place in the UAP")),
        (false, true) => errors.add(blame, format!("`{label}` has no item number; add one like `item = \"010\"`")),
        (false, false) => {}
    }
    let number = draft.words.value("frn", values::bounded(1, MAX_CHAINED, FRN_BOUNDS));
    match draft.words.value("item", values::item) {
        Some(item) => draft.field.name = item,
        None => draft.field.name.value.clear(),
    }
    draft.unwrap_option("real feeds leave out even mandatory items");
    draft.take_framing();
    draft.take_spare_around();
    let rules = rules(&mut draft.words, &draft.field.name.value, has_report_type, errors);
    let carries = carrier::take(&mut draft, errors);
    Slot { field: draft.finish("an item of a record"), number, rules, carries }
}

/// `[1, 3..=5]`, code by code.
fn report_types(tokens: &[TokenTree]) -> Parsed<Vec<u32>> {
    let ranges = values::list(cases::codes)(tokens)?;
    let mut codes = Vec::new();
    for range in ranges {
        if range.end() - range.start() > u8::MAX.into() {
            return Err("a range of report types has at most 256 codes; use a `check` function for more".to_owned());
        }
        codes.extend(range);
    }
    Ok(codes)
}

fn rules(words: &mut Words<'_>, item: &str, has_report_type: bool, errors: &Errors) -> Vec<Rule> {
    words.exclusive(&["required", "expected", "required_for"]);
    words.exclusive(&["required", "expected", "forbidden_for"]);
    let required_for = words.value("required_for", report_types);
    let forbidden_for = words.value("forbidden_for", report_types);
    if let Some(first) = required_for.as_ref().or(forbidden_for.as_ref()).filter(|_| !has_report_type) {
        errors.add(
            first.blame,
            "this rule depends on the report type; name that field on the record, as in `report_type = \"000\"`",
        );
    }
    if let (Some(required), Some(forbidden)) = (&required_for, &forbidden_for)
        && let Some(both) = forbidden.value.iter().find(|code| required.value.contains(code))
    {
        errors.add(
            forbidden.blame,
            format!("report type {both} both requires and forbids this item; remove it from one list"),
        );
    }
    let (required, expected) = (words.flag("required"), words.flag("expected"));
    let need = required_for.map(|given| Rule::RequiredFor(given.value));
    let need = need.or(required.map(|_| Rule::Required)).or(expected.map(|_| Rule::Expected));
    let rules = [
        match one_of(words, item) {
            Some((items, exactly)) => {
                Some(Rule::OneOf { items, need: Box::new(need.unwrap_or(Rule::Required)), exactly })
            }
            None => need,
        },
        forbidden_for.map(|given| Rule::ForbiddenFor(given.value)),
        words.value("needs", values::item).map(Rule::Needs),
    ];
    rules.into_iter().flatten().collect()
}

/// The items that may stand in for each other, of which `item` is one, and whether two are too many.
fn one_of(words: &mut Words<'_>, item: &str) -> Option<(Given<Vec<String>>, bool)> {
    words.exclusive(&["exactly_one_of", "at_least_one_of"]);
    let parse = |tokens: &[_]| {
        let items = values::list(values::item)(tokens)?;
        if let Some((_, twice)) = items.iter().enumerate().find(|(index, name)| items[..*index].contains(name)) {
            return Err(format!("item {twice} is listed twice; correct one of the two"));
        }
        if items.len() < 2 || !(item.is_empty() || items.iter().any(|name| name == item)) {
            return Err(format!("list this item, {item:?}, and at least one other that can stand in for it"));
        }
        Ok(items)
    };
    let (exactly, at_least) = (words.value("exactly_one_of", parse), words.value("at_least_one_of", parse));
    exactly.map(|items| (items, true)).or(at_least.map(|items| (items, false)))
}

fn in_order<'a>(mut slots: Vec<Slot<'a>>, what: &str, errors: &Errors) -> Vec<Slot<'a>> {
    let numbers = slots
        .iter()
        .filter_map(|slot| slot.number.as_ref().map(|number| (number.value, number.blame, &slot.field.label)));
    report_repeats(numbers, errors, |number, earlier| {
        format!("`{earlier}` already has {what} {number}; correct one of the two")
    });
    sort_by_key(&mut slots, |slot| slot.number.as_ref().map(|number| number.value));
    slots
}
