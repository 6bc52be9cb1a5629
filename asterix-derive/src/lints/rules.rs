//! Rules that never apply, that no record can keep, or that are the wrong way round.

use quote::quote;
use syn::Ident;

use super::warnings::{At, Warnings};
use crate::lint_names::Lint;
use crate::model::{Compound, Field, Rule, Slot, Validity};
use crate::values;
use crate::written::Written;

pub fn presence(record: &Ident, Compound { slots, uap, .. }: &Compound<'_>, out: &mut Warnings<'_>) {
    let report_type = uap.as_ref().and_then(|uap| uap.report_type.as_ref());
    for slot in slots {
        if let Some(path) = report_type {
            report_types(record, &path.value, slot, out);
        }
        for rule in &slot.rules {
            if let Some((word, fault)) = clash(rule, slot, slots)
                && let Some(written) = Written::find(slot.field.attributes, word)
            {
                out.add(Lint::IdleRule, At(written.span, slot.field.attributes), fault);
            }
        }
    }
}

fn report_types(record: &Ident, path: &str, Slot { field, rules, .. }: &Slot<'_>, out: &mut Warnings<'_>) {
    for word in ["required_for", "forbidden_for"] {
        let Some(list) = Written::find(field.attributes, word) else { continue };
        let (mut codes, mut greatest) = (Vec::new(), (0, list.span));
        for token in list.entries() {
            let Ok(code) = values::code(std::slice::from_ref(&token)) else { continue };
            if codes.contains(&code) {
                let message = format!("report type {code} is listed twice; correct one of the two");
                out.add(Lint::IdleRule, At(token.span(), field.attributes), message);
            }
            if code >= greatest.0 {
                greatest = (code, token.span());
            }
            codes.push(code);
        }
        // If the greatest code fits, all do.
        if let (code @ 2.., span) = greatest {
            let message = format!(
                "the report type {path:?} has too few bits to be {code}, so that never applies; correct the code"
            );
            let condition = quote!(is_past_report_type(<#record as __p::Codec>::FORM, #path, #code));
            out.add_if(condition, Lint::ImpossibleCode, At(span, field.attributes), message);
        }
    }
    if path.split('/').next() == Some(&field.name.value)
        && rules.iter().any(|rule| matches!(rule, Rule::RequiredFor(_)))
        && let Some(written) = Written::find(field.attributes, "required_for")
    {
        let message = "a record without this item has no report type, so this never applies; write `required`";
        out.add(Lint::IdleRule, At(written.span, field.attributes), message);
    }
}

/// The word of a `rule` of `slot` that another rule defeats, and how.
fn clash(rule: &Rule, slot: &Slot<'_>, slots: &[Slot<'_>]) -> Option<(&'static str, String)> {
    let rules_of =
        |item: &str| slots.iter().find(|slot| slot.field.name.value == item).map_or(&[][..], |slot| &slot.rules);
    let own = &slot.field.name.value;
    match rule {
        Rule::OneOf { items, exactly, .. } => {
            let is_required = |item: &&String| rules_of(item).iter().any(|rule| matches!(rule, Rule::Required));
            let required = items.value.iter().find(is_required)?;
            let fault = format!("item {required} is `required`, so no other can stand in for it; remove that word");
            Some((if *exactly { "exactly_one_of" } else { "at_least_one_of" }, fault))
        }
        Rule::Needs(needed) => {
            let needed = &needed.value;
            let excludes = |rule: &Rule| {
                matches!(rule, Rule::OneOf { items, exactly: true, need }
                    if matches!(**need, Rule::Required) && items.value.contains(own) && items.value.contains(needed))
            };
            if slots.iter().flat_map(|slot| &slot.rules).any(excludes) {
                let fault =
                    format!("`exactly_one_of` forbids item {needed} beside this one; correct one of the two rules");
                return Some(("needs", fault));
            }
            let forbidden = rules_of(needed).iter().find_map(|rule| match rule {
                Rule::ForbiddenFor(codes) => codes.iter().find(|code| is_required_in(&slot.rules, **code)),
                _ => None,
            })?;
            let fault = format!(
                "report type {forbidden} requires this item and forbids item {needed}, so no record of it is valid; \
                 correct one of the rules"
            );
            Some(("needs", fault))
        }
        _ => None,
    }
}

fn is_required_in(rules: &[Rule], code: u32) -> bool {
    rules
        .iter()
        .any(|rule| matches!(rule, Rule::Required) || matches!(rule, Rule::RequiredFor(codes) if codes.contains(&code)))
}

/// `valid_if` on a flag that is called `invalid`, and the reverse.
pub fn validity(field: &Field<'_>, flags: &[Field<'_>], out: &mut Warnings<'_>) {
    let Some(Validity { flag, when }) = &field.validity else { return };
    let Some(Field { label, .. }) = flags.iter().find(|other| other.name.value == flag.value) else { return };
    let has = |wanted: &[&str]| label.split('_').any(|word| wanted.contains(&word));
    let says_valid = if has(&["invalid", "unvalidated", "unavailable", "garbled"]) {
        has(&["no", "not"])
    } else if has(&["valid", "validated", "available"]) {
        !has(&["no", "not"])
    } else {
        return;
    };
    let (word, opposite) = if *when { ("valid_if", "valid_unless") } else { ("valid_unless", "valid_if") };
    if says_valid != *when
        && let Some(written) = Written::find(field.attributes, word)
    {
        let message = format!("this makes `{}` valid while `{label}` is {when}; write `{opposite}`", field.label);
        out.add(Lint::ReversedFlag, At(written.span, field.attributes), message);
    }
}
