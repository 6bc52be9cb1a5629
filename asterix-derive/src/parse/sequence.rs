//! Sequences: parts one after another, each of any length.

use syn::{Fields, Ident};

use super::field::{Draft, report_repeated_mnemonics};
use crate::errors::Errors;
use crate::model::{Field, Framing};

/// The parts of a struct with `sequence`, or of a variant of an enum with `select` and no width.
pub fn parts<'a>(owner: &Ident, fields: &'a Fields, errors: &Errors) -> Vec<Field<'a>> {
    let parse = |(index, source): (usize, &'a syn::Field)| {
        let mut draft = Draft::new(source, &owner.to_string(), errors);
        draft.take_name();
        draft.take_spare();
        match draft.take_rest() {
            Some(rest) if index + 1 < fields.len() => {
                errors.add(rest, "`rest` takes all the octets that are left; make this the last field, or use `rep`");
            }
            Some(_) => {}
            None => draft.take_framing(),
        }
        let spare = draft.words.blame("spare").or(draft.words.blame("spare_after"));
        if let Some(spare) = spare.filter(|_| draft.field.framing != Framing::Bare) {
            errors.add(
                spare,
                "here, spare bits could be outside the field or in each of its values; put them on the field beside \
                 it, or in a struct for one value",
            );
        }
        draft.finish("a part of a sequence")
    };
    let parts: Vec<_> = fields.iter().enumerate().map(parse).collect();
    report_repeated_mnemonics(&parts, errors);
    parts
}
