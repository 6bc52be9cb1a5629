//! Warns of definitions that compile and are most likely wrong. These cannot be errors, as they once compiled.
//!
//! A warning must be rare on a right definition: each asks for the very pattern that a slip leaves.

mod codes;
mod framing;
mod numbering;
mod rules;
mod scales;
mod signs;
mod warnings;

use proc_macro2::TokenStream;

use crate::model::{Body, Definition, Field};
use warnings::Warnings;

/// The warnings of a definition that has no errors.
pub fn definition(Definition { input, record, body, .. }: &Definition<'_>) -> TokenStream {
    let mut warnings = Warnings::new(input);
    let out = &mut warnings;
    if let Some(record) = record {
        numbering::editions(record, &input.attrs, out);
    }
    match body {
        Some(Body::Fixed(item)) => packed(&item.fields, out),
        Some(Body::List(field)) => {
            value(field, out);
            signs::among_neighbours(&[field], out);
        }
        Some(Body::Table(item)) => codes::table(input, item, out),
        Some(Body::Sequence(parts)) => packed(parts, out),
        Some(Body::Tagged(item) | Body::Choice(item)) => {
            codes::cases(input, &item.cases, item.tag_bits.unwrap_or(8), out);
            item.cases.iter().for_each(|case| packed(&case.content, out));
        }
        Some(Body::Extended(item)) => {
            packed(&item.first, out);
            signs::among_neighbours(&item.extents.iter().collect::<Vec<_>>(), out);
            for extent in &item.extents {
                value(extent, out);
                rules::validity(extent, &item.first, out);
            }
            framing::unknown_extents(input, item, out);
        }
        Some(Body::Compound(item)) => {
            numbering::slots(input, item, out);
            rules::presence(&input.ident, item, out);
            signs::among_neighbours(&item.slots.iter().map(|slot| &slot.field).collect::<Vec<_>>(), out);
            for slot in &item.slots {
                value(&slot.field, out);
                framing::length_octet(&slot.field, item.uap.is_some(), out);
            }
        }
        Some(Body::Profiles(item)) => {
            codes::cases(input, &item.cases, 8, out);
            framing::shared_items(input, item, out);
        }
        None => {}
    }
    warnings.into_tokens()
}

/// The fields of a fixed item, of a variant, or of the first part of an extended item.
fn packed(fields: &[Field<'_>], out: &mut Warnings<'_>) {
    framing::copied_fields(fields, out);
    signs::sign_bits(fields, out);
    signs::among_neighbours(&fields.iter().collect::<Vec<_>>(), out);
    for field in fields {
        value(field, out);
        rules::validity(field, fields, out);
    }
}

fn value(field: &Field<'_>, out: &mut Warnings<'_>) {
    scales::field(field, out);
    signs::field(field, out);
}
