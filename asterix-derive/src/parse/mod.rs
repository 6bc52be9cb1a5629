//! Builds the model of a type, and reports every mistake that its tokens show.

mod carrier;
mod cases;
mod compound;
mod extended;
mod field;
mod fixed;
mod repr;
mod select;
mod sequence;
mod table;
mod target;
mod variant;

use syn::{Data, DeriveInput, Fields};

use crate::errors::{Blame, Errors};
use crate::model::{Body, Definition, Record, Width};
use crate::values;
use crate::words::{Words, doc_line};
pub use field::is_named;

pub fn definition<'a>(input: &'a DeriveInput, errors: &Errors) -> Definition<'a> {
    let mut words = Words::read(&input.attrs, errors);
    let core = words.value("crate", values::path).map_or_else(|| syn::parse_quote!(::asterix_core), |path| path.value);
    let without = words.value("without", values::list(interop)).map(|list| list.value).unwrap_or_default();
    let kind = words.exclusive(&["octets", "bits", "extended", "compound", "sequence", "uap", "category"]);
    // A record that lacks its `category` is still read as one: a variant needs none, and another's fields raise no errors.
    let kind = kind.or_else(|| (words.blame("edition").is_some() || variant::has_base(input)).then_some("category"));
    let record = (kind == Some("category")).then(|| record(input, &mut words, errors));
    let builder = matches!(kind, Some("category" | "uap")) && words.flag("builder").is_some();
    if builder {
        report_field_named_build(input, errors);
    }
    let body = body(input, kind, &mut words, errors);
    if body.is_some() {
        words.finish(match (kind, &input.data) {
            (Some("category"), Data::Enum(_)) => "a record with several UAPs",
            (Some("category"), _) => "a record",
            (Some("uap"), _) => "a UAP",
            (Some("extended"), _) => "an extended item",
            (Some("compound"), _) => "a compound item",
            (_, Data::Enum(_)) => "an enum",
            (Some("sequence"), _) => "a sequence",
            (Some(_), _) => "a fixed item",
            (None, _) => "a list",
        });
    }
    let is_generic = !input.generics.params.is_empty();
    if is_generic {
        errors.add(
            Blame::of(&input.generics),
            "an item cannot be generic, as its widths are checked where it is defined; write a type for each use",
        );
    }
    Definition {
        input,
        core,
        serde: !without.contains(&"serde"),
        deku: !without.contains(&"deku"),
        builder,
        record,
        body: body.filter(|_| !is_generic),
    }
}

fn report_field_named_build(input: &DeriveInput, errors: &Errors) {
    let Data::Struct(data) = &input.data else { return };
    for name in data.fields.iter().filter_map(|field| field.ident.as_ref()).filter(|name| *name == "build") {
        errors
            .add(Blame::of(name), "the setter of this field would clash with the builder's `build`; rename the field");
    }
}

fn interop(tokens: &[proc_macro2::TokenTree]) -> values::Parsed<&'static str> {
    let path = values::path(tokens)?;
    ["serde", "deku"].into_iter().find(|name| path.is_ident(name)).ok_or_else(String::new)
}

fn body<'a>(input: &'a DeriveInput, kind: Option<&str>, words: &mut Words<'_>, errors: &Errors) -> Option<Body<'a>> {
    let name = &input.ident;
    let refuse = |message: String| {
        errors.add(Blame::of(name), message);
        None
    };
    match (&input.data, kind) {
        (Data::Union(_), _) => {
            refuse(format!("`{name}` is a union, which has no ASTERIX form; use a struct or an enum"))
        }
        (Data::Struct(data), _) if data.fields.is_empty() => {
            refuse(format!("`{name}` has no fields; an item needs at least one"))
        }
        (Data::Enum(data), _) if data.variants.is_empty() => {
            refuse(format!("`{name}` has no variants; an enum needs at least one"))
        }
        (Data::Struct(data), _)
            if matches!(data.fields, Fields::Unnamed(_))
                && (data.fields.len() > 1 || !matches!(kind, None | Some("octets" | "bits"))) =>
        {
            refuse(format!(
                "the fields of `{name}` need names, as they give the mnemonics; a tuple struct holds just one value or list"
            ))
        }
        (Data::Struct(data), Some("octets" | "bits")) => {
            Some(Body::Fixed(fixed::item(name, width(words), &data.fields, errors)))
        }
        (Data::Struct(data), Some("extended")) => {
            Some(Body::Extended(extended::item(name, words, &data.fields, errors)))
        }
        (Data::Struct(data), Some("compound")) => Some(Body::Compound(compound::item(words, &data.fields, errors))),
        (Data::Struct(data), Some("sequence")) => {
            words.flag("sequence");
            Some(Body::Sequence(sequence::parts(name, &data.fields, errors)))
        }
        (Data::Struct(data), Some(_)) => Some(Body::Compound(compound::uap(words, &data.fields, errors))),
        (Data::Struct(data), None) => match fixed::list(name, &data.fields, errors) {
            Some(field) => Some(Body::List(Box::new(field))),
            None if words.lacks("octets") => refuse(format!(
                "say what `{name}` is: `#[asterix(octets = N)]`, `bits = N`, `extended`, `compound`, `sequence`, or `category` and `edition`"
            )),
            None => None,
        },
        (Data::Enum(data), Some("category")) => Some(Body::Profiles(select::profiles(name, words, data, errors))),
        (Data::Enum(data), Some("octets" | "bits")) if words.blame("select").is_some() => {
            Some(Body::Tagged(select::tagged(name, width(words), words, data, errors)))
        }
        (Data::Enum(data), Some("octets" | "bits")) => {
            let table = table::item(name, width(words), data, errors);
            repr::check_other(&input.attrs, data, &table, errors);
            Some(Body::Table(table))
        }
        (Data::Enum(_), Some("sequence")) => {
            refuse(format!("`sequence` is for structs; the variants of `{name}` are sequences if it has only `select`"))
        }
        (Data::Enum(_), Some(kind)) => {
            refuse(format!("`{kind}` is for structs, and `{name}` is an enum; give it `bits = N` instead"))
        }
        (Data::Enum(data), None) if words.blame("select").is_some() => {
            Some(Body::Choice(select::choice(words, data, errors)))
        }
        (Data::Enum(_), None) if words.lacks("bits") => {
            refuse(format!("say how wide `{name}` is: `#[asterix(bits = N)]`"))
        }
        (Data::Enum(_), None) => None,
    }
}

fn width(words: &mut Words<'_>) -> Option<Width> {
    let mut read = |word: &str, size| {
        let given = words.value(word, values::width(size))?;
        let unit = if given.value == 1 { word.trim_end_matches('s') } else { word };
        Some(Width { bits: given.value * size, text: format!("{} {unit}", given.value), blame: given.blame })
    };
    match (read("octets", 8), read("bits", 1)) {
        (Some(width), None) | (None, Some(width)) => Some(width),
        _ => None,
    }
}

fn record(input: &DeriveInput, words: &mut Words<'_>, errors: &Errors) -> Record {
    for (word, example) in [("category", "category = 20"), ("edition", "edition = \"1.9\"")] {
        if words.lacks(word) && !(word == "category" && variant::has_base(input)) {
            errors.add(Blame::of(&input.ident), format!("a record needs its {word}; add `{example}`"));
        }
    }
    let category = words.value("category", values::bounded(0, 255, "CAT is one octet, so a category is at most 255"));
    let mut editions = |word| words.value(word, values::list(values::edition)).map_or(Vec::new(), |given| given.value);
    let (reads, stands_in_for) = (editions("reads"), editions("stands_in_for"));
    Record {
        category: category.map(|given| given.value as u8),
        edition: words.value("edition", values::edition).map(|given| given.value).unwrap_or_default(),
        title: doc_line(&input.attrs),
        reads,
        stands_in_for,
        one_per_block: words.flag("one_per_block").is_some(),
    }
}

/// Reports each key that an earlier entry has. `message` gets the key and that entry's label.
fn report_repeats<K: Eq, L>(
    entries: impl IntoIterator<Item = (K, Blame, L)>,
    errors: &Errors,
    message: impl Fn(&K, &L) -> String,
) {
    let mut seen: Vec<(K, L)> = Vec::new();
    for (key, blame, label) in entries {
        match seen.iter().find(|(known, _)| *known == key) {
            Some((_, earlier)) => errors.add(blame, message(&key, earlier)),
            None => seen.push((key, label)),
        }
    }
}
