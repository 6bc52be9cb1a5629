//! The checks of a variant against its base. The macro calls each in a free `const _`, at the token to blame.
//!
//! `record` is the merged form. Where the base has errors of its own, that is invalid, and the checks pass over it.

use super::form::Form;
use super::lookup::{find, same};
use super::message::fail;
use super::target::misfit;
use super::variant::{RFS, Variant, at_frn};
use crate::layout::selector::Selector;
use crate::layout::structure::Carries;
use crate::layout::{Compound, Layout};

/// The base has a category, unless the variant gives it, and another edition.
#[track_caller]
#[inline]
pub const fn edition(Variant { name, base, .. }: &Variant, category: Option<u8>, edition: &str) {
    match (base.form.category, category, base.edition) {
        (None, None, _) => fail!(
            "`",
            (base.form.name),
            "` is one UAP of several, and has no category; write `uap` in place of `edition` on `",
            name,
            "`, and list the UAPs in an enum with `category`, `edition` and `select`"
        ),
        (Some(theirs), Some(ours), _) if theirs != ours => {
            fail!("the base is of category ", [theirs], ", and so is its variant; remove `category = ", [ours], "`")
        }
        (.., Some((theirs, _))) if same(theirs, edition) => fail!(
            "the base is edition ",
            edition,
            " too, so lines of `",
            name,
            "` would be encoded as the base; add a suffix, as in `edition = \"",
            edition,
            "-acme\"`"
        ),
        _ => {}
    }
}

/// The base gives the FRN to no other item that stays.
#[track_caller]
#[inline]
pub const fn frn(variant: &Variant, frn: u32, item: &str) {
    let (other, what) = match at_frn(variant.base.items(), frn) {
        Some(other) if !same(other.name, item) && !variant.removes(other.name) => (other.name, "item "),
        _ if frn == variant.rfs() && !same(item, RFS) => (RFS, ""),
        _ => return,
    };
    fail!(
        "the base gives FRN ",
        [frn],
        " to ",
        what,
        other,
        "; correct `frn`, or if ",
        item,
        " is meant to take its place, add `removes = [\"",
        other,
        "\"]` to `",
        (variant.name),
        "`"
    );
}

/// The base has the item at no other FRN, unless it is taken away from there.
#[track_caller]
#[inline]
pub const fn item(variant: &Variant, frn: u32, item: &str) {
    if let Some(other) = find(variant.base.items(), item)
        && other.position != frn
        && !variant.removes(item)
    {
        fail!(
            "the base has item ",
            item,
            " at FRN ",
            [other.position],
            "; write `frn = ",
            [other.position],
            "` to replace it, or add `removes = [\"",
            item,
            "\"]` to `",
            (variant.name),
            "` to move it"
        );
    }
}

/// The base has the item that is taken away.
#[track_caller]
#[inline]
pub const fn removal(Variant { base, .. }: &Variant, item: &str) {
    let is_there = find(base.items(), item).is_some() || (same(item, RFS) && base.rules().rfs != 0);
    if !is_there && !base.is_invalid() {
        fail!("the base has no item ", item, " to take away; name one that it has");
    }
}

/// An item that a rule names is in the variant or its base.
#[track_caller]
#[inline]
pub const fn named_item(record: &Form, item: &str) {
    if matches!(record.layout, Layout::Compound(uap) if find(uap.fields, item).is_none()) {
        fail!("`", (record.name), "` has no item \"", item, "\", of its own or from its base; name one that it has");
    }
}

/// The variant or its base says which field is the report type.
#[track_caller]
#[inline]
pub const fn has_report_type(record: &Form) {
    if matches!(record.layout, Layout::Compound(Compound { rules: Some(rules), .. }) if rules.report_type.is_empty()) {
        fail!("this rule depends on the report type; name that field on the record, as in `report_type = \"000\"`");
    }
}

/// All that refers to `item`, which the variant changes or takes away, still fits it.
#[track_caller]
#[inline]
pub const fn references(variant: &Variant, record: &Form, item: &str) {
    let Layout::Compound(uap @ Compound { rules: Some(rules), .. }) = &record.layout else { return };
    if matches!(find(uap.fields, item), Some(changed) if matches!(changed.layout.content(), Layout::Invalid)) {
        return;
    }
    inherited_declarations(variant, record, item);
    register_addresses(uap, item);
    if variant.rules.report_type.is_empty()
        && same(variant.base.item_of(rules.report_type), item)
        && Selector::find(&record.layout, rules.report_type).is_none()
    {
        fail!(
            "the base has its report type in \"",
            (rules.report_type),
            "\", which is no code in this item; say where it is now with `report_type` on `",
            (variant.name),
            "`"
        );
    }
}

#[track_caller]
#[inline]
const fn inherited_declarations(variant: &Variant, record: &Form, item: &str) {
    let mut declarations = record.layout.declarations();
    while let [declaration, rest @ ..] = declarations {
        // The variant's own entries have their own check.
        if let Some(path) = misfit(&record.layout, declaration)
            && same(variant.base.item_of(path), item)
            && !variant.declares_anew(declaration)
        {
            let (word, within) =
                (declaration.role.word(), if declaration.role.is_of_site() { "site" } else { "target" });
            let (or, removed, end) = if variant.removes(item) {
                ("", "", "")
            } else {
                (", or add `removes = [\"", item, "\"]` to drop what the base declares about this item")
            };
            fail!(
                "the base takes its `",
                word,
                "` from \"",
                path,
                "\", which `",
                (variant.name),
                "` lacks or has in another type or unit; declare `",
                word,
                "` anew in `",
                within,
                "(...)`",
                or,
                removed,
                end
            );
        }
        declarations = rest;
    }
}

/// Where `item` is a register or gives the address of one, that address is an item of one octet.
#[track_caller]
#[inline]
const fn register_addresses(uap: &Compound, item: &str) {
    let mut carriers = uap.fields;
    while let [carrier, rest @ ..] = carriers {
        if let Some(Carries::AddressedBy(frn)) = carrier.carries {
            let is_wrong = match at_frn(uap.fields, frn as u32) {
                Some(address) if matches!(address.layout.bits(), Some(8)) => false,
                Some(address) => same(address.name, item) || same(carrier.name, item),
                None => same(carrier.name, item),
            };
            if is_wrong {
                fail!(
                    "the register in item ",
                    (carrier.name),
                    " needs an item of one octet for its address; keep that item so, or declare item ",
                    (carrier.name),
                    " with another `register`"
                );
            }
        }
        carriers = rest;
    }
}
