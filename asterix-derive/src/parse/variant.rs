//! The base of a variant, and what the variant takes away from it.

use proc_macro2::TokenTree;
use syn::{Data, DeriveInput, Fields, Member};

use super::report_repeats;
use crate::errors::{Blame, Errors, Given};
use crate::model::Base;
use crate::values::{self, Parsed};
use crate::words::Words;
use crate::written::Written;

pub fn is_base(field: &syn::Field) -> bool {
    Written::find(&field.attrs, "base").is_some()
}

pub fn has_base(input: &DeriveInput) -> bool {
    matches!(&input.data, Data::Struct(data) if data.fields.iter().any(is_base))
}

/// The field with `base`, if there is one, with the `removes` among the `words` of its struct.
pub fn base<'a>(words: &mut Words<'_>, fields: &'a Fields, errors: &Errors) -> Option<Base<'a>> {
    let mut base = None;
    for source in fields.iter().filter(|source| is_base(source)) {
        let mut own = Words::read(&source.attrs, errors);
        let blame = own.flag("base")?;
        own.finish("a base");
        if base.is_some() {
            errors.add(blame, "a variant has one base; to build on two, make a variant of a variant");
        } else {
            base = Some((Member::from(source.ident.clone()?), &source.ty));
        }
    }
    let (member, ty) = base?;
    let removes = words.value("removes", values::list(removed)).map_or(Vec::new(), |given| given.value);
    report_repeats(removes.iter().map(|item| (&item.value, item.blame, ())), errors, |item, ()| {
        format!("item {item} is listed twice; correct one of the two")
    });
    Some(Base { member, ty, removes })
}

/// An item number, or the name of the FRN that `rfs` gives.
fn removed(tokens: &[TokenTree]) -> Parsed<Given<String>> {
    let value = values::string(tokens).ok().filter(|name| name == "RFS").map_or_else(|| values::item(tokens), Ok)?;
    Ok(Given { value, blame: Blame::of(&tokens[0]) })
}
