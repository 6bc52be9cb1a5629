//! Slips in what says where an item ends: length octets, REP, FX and the items before a UAP is chosen.

use quote::quote;
use syn::spanned::Spanned;
use syn::{Data, DeriveInput};

use super::warnings::{At, Warnings};
use crate::lint_names::Lint;
use crate::model::{Extended, Field, Framing, Profiles};
use crate::parse::is_named;
use crate::written::Written;

/// A length octet that is left out, or declared twice.
pub fn length_octet(field: &Field<'_>, is_item: bool, out: &mut Warnings<'_>) {
    let (Field { label, attributes, .. }, ty) = (field, field.sent_type());
    if field.framing == Framing::Prefixed {
        let message = format!(
            "`explicit` reads the length octet, and the content of `{label}` starts with a length again; remove that \
             field"
        );
        let condition = quote!(starts_with_length(<#ty as __p::Codec>::FORM));
        if let Some(explicit) = Written::find(attributes, "explicit") {
            out.add_if(condition, Lint::FramingField, At(explicit.span, attributes), message);
        }
    } else if is_item
        && field.has_length_octet()
        && let Some(item) = Written::find(attributes, "item")
    {
        let remedy =
            if field.framing == Framing::Bare { "add `explicit`" } else { "write `explicit` in place of `rep`" };
        let name = &field.name.value;
        let message =
            format!("{name} starts with a length octet that counts itself, which `{label}` misreads; {remedy}");
        out.add(Lint::MissingExplicit, At(item.last(), attributes), message);
    }
}

/// Fields for the parts of a figure that the codec reads by itself.
pub fn copied_fields(fields: &[Field<'_>], out: &mut Warnings<'_>) {
    for (index, field) in fields.iter().enumerate() {
        let is_first_octet = index == 0 && field.spare == 0 && field.bits.as_ref().is_none_or(|bits| bits.value == 8);
        let message = match field.name.value.as_str() {
            _ if field.is_fx_bit() => {
                "as a field, an FX bit chains nothing; remove it, as it is implied after each part of an `extended` \
                 item and each element of a list with `rep = fx`"
            }
            "REP" if is_first_octet && is_named(field.ty, "u8") => {
                "as a field, REP counts nothing, so a list is misread; remove it, and put `rep` on a `Vec` of the \
                 repeated part"
            }
            "FSPEC" if index == 0 => {
                "as a field, presence bits select nothing, so what follows them is misread; remove it, and make the \
                 item `compound`"
            }
            _ => continue,
        };
        out.add(Lint::FramingField, At::name(field), message);
    }
}

/// Extents of several octets, followed by unknown ones that are taken to have one.
pub fn unknown_extents(input: &DeriveInput, item: &Extended<'_>, out: &mut Warnings<'_>) {
    let (Data::Struct(data), name) = (&input.data, &input.ident) else { return };
    let Some(tail) = data.fields.iter().next_back().filter(|_| item.tail.is_some()) else { return };
    if !item.extents.is_empty() && Written::find(&tail.attrs, "chunk").is_none() {
        let message = format!(
            "the parts of `{name}` are all several octets long, but unknown extents are read as one octet each; add \
             `chunk = N` with their length"
        );
        let condition = quote!(has_long_parts(<#name as __p::Codec>::FORM));
        out.add_if(condition, Lint::ExtentLength, At(tail.ident.span(), &tail.attrs), message);
    }
}

/// UAPs that disagree on the way to the field that chooses among them.
pub fn shared_items(input: &DeriveInput, Profiles { select, cases }: &Profiles<'_>, out: &mut Warnings<'_>) {
    let (Some(select), [first, others @ ..]) = (select, cases.as_slice()) else { return };
    let (path, first_uap) = (&select.value, first.content);
    for case in others {
        let (uap, name, first_name) = (case.content, case.variant, first.variant);
        let message = format!(
            "an item up to {path:?} has another length in `{name}` than in `{first_name}`, by whose items that field \
             is looked for; give those items the same types in both"
        );
        let condition = quote!(hides_selector(<#first_uap as __p::Codec>::FORM, <#uap as __p::Codec>::FORM, #path));
        out.add_if(condition, Lint::UapsDiffer, At::variant(input, name, uap.span()), message);
    }
}
