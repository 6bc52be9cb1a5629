//! Fixed items, and tuple structs around a list.

use syn::{Fields, Ident};

use super::field::{Draft, inside, is_string, report_repeated_mnemonics, report_unknown_flags};
use crate::errors::{Blame, Errors};
use crate::model::{Field, Fixed, Width};

pub fn item<'a>(name: &Ident, width: Option<Width>, fields: &'a Fields, errors: &Errors) -> Fixed<'a> {
    Fixed { width, fields: packed_fields(name, fields, errors) }
}

pub fn packed_fields<'a>(owner: &Ident, fields: &'a Fields, errors: &Errors) -> Vec<Field<'a>> {
    let parse = |source: &'a syn::Field| {
        let mut draft = Draft::new(source, &owner.to_string(), errors);
        draft.take_spare();
        draft.take_status();
        draft.take_validity();
        // A tuple struct's value is the item itself, unless spare bits, a status or a name make the item a group.
        if source.ident.is_some() || draft.field.extra_bits() > 0 || draft.words.blame("name").is_some() {
            draft.take_name();
        } else {
            draft.field.name.value.clear();
        }
        draft.finish("a field of a fixed item")
    };
    let fields: Vec<_> = fields.iter().map(parse).collect();
    report_repeated_mnemonics(&fields, errors);
    report_unknown_flags(&fields, &fields, errors);
    fields
}

/// The field of a tuple struct around a `Vec`, `String` or `Bytes`, if the struct is one.
pub fn list<'a>(name: &Ident, fields: &'a Fields, errors: &Errors) -> Option<Field<'a>> {
    let is_list = |ty| inside(ty, "Vec").is_some() || is_string(ty);
    let source = fields.iter().find(|source| source.ident.is_none() && is_list(&source.ty))?;
    let mut draft = Draft::new(source, &name.to_string(), errors);
    if let Some(blame) = draft.words.blame("explicit") {
        errors.add(blame, "a tuple struct cannot hold the length octet; put `explicit` on the record's field");
    } else if is_string(&source.ty) && draft.words.lacks("rep") && draft.words.lacks("rest") {
        errors.add(Blame::of(&source.ty), format!("say how `{name}` ends: add `#[asterix(rep)]` for a REP octet"));
    }
    if draft.take_rest().is_none() {
        draft.take_framing();
    }
    Some(draft.finish("a list"))
}
