//! The words that any field can have.

use syn::ext::IdentExt;
use syn::{GenericArgument, Member, PathArguments, Type};

use super::report_repeats;
use crate::errors::{Blame, Errors, Given};
use crate::model::{Field, Framing};
use crate::words::{Words, doc_line};
use crate::{numbers, values};

/// A field whose words are still being taken.
pub struct Draft<'a, 'e> {
    pub field: Field<'a>,
    pub words: Words<'e>,
    errors: &'e Errors,
    errors_before: usize,
}

impl<'a, 'e> Draft<'a, 'e> {
    /// Starts on a field. `owner` is what messages call a field with no name.
    pub fn new(source: &'a syn::Field, owner: &str, errors: &'e Errors) -> Self {
        let errors_before = errors.count();
        let label = source.ident.as_ref().map_or_else(|| owner.to_owned(), |ident| ident.unraw().to_string());
        let blame = source.ident.as_ref().map_or_else(|| Blame::of(&source.ty), Blame::of);
        let field = Field {
            member: source.ident.clone().map_or_else(|| Member::from(0), Member::from),
            name: Given { value: label.to_uppercase(), blame },
            label,
            doc: doc_line(&source.attrs),
            ty: &source.ty,
            framing: Framing::Packed,
            bits: None,
            signed: None,
            lsb: None,
            range: None,
            unit: None,
            spare: 0,
            spare_after: 0,
            broken: false,
        };
        Self { field, words: Words::read(&source.attrs, errors), errors, errors_before }
    }

    pub fn take_name(&mut self) {
        match self.words.value("name", values::mnemonic) {
            Some(name) => self.field.name = name,
            None if self.words.lacks("name") => {
                if let Err(message) = values::check_mnemonic(self.field.name.value.clone()) {
                    self.errors.add(self.field.name.blame, message);
                }
            }
            None => {}
        }
    }

    pub fn take_spare(&mut self) {
        let mut read = |word| self.words.value(word, values::width(1)).map_or(0, |given| given.value);
        (self.field.spare, self.field.spare_after) = (read("spare"), read("spare_after"));
    }

    /// Steps inside the field's `Option`, or says why it needs one.
    pub fn unwrap_option(&mut self, why: &str) {
        match inside(self.field.ty, "Option") {
            Some(inner) => self.field.ty = inner,
            None => self
                .errors
                .add(Blame::of(self.field.ty), format!("{why}, so `{}` must be an `Option<...>`", self.field.label)),
        }
    }

    /// Takes `rep` and `explicit`.
    pub fn take_framing(&mut self) {
        let word = self.words.exclusive(&["rep", "explicit"]);
        let list = inside(self.field.ty, "Vec");
        self.field.framing = Framing::Bare;
        if word == Some("explicit") {
            self.words.flag("explicit");
            self.field.framing = Framing::Prefixed;
            return;
        }
        let rep = self.words.optional_value("rep", |value| match value {
            None => Ok(Framing::Counted),
            Some([word]) if word.to_string() == "fx" => Ok(Framing::Chained),
            Some(_) => {
                Err("write `rep` for a list that a REP octet counts, or `rep = fx` for one chained by FX".to_owned())
            }
        });
        let label = &self.field.label;
        match (rep, list) {
            (Some(rep), Some(element)) => (self.field.framing, self.field.ty) = (rep.value, element),
            (Some(rep), None) => self.errors.add(
                rep.blame,
                format!("`rep` is for lists, and `{label}` is none; make it a `Vec<...>`, or remove `rep`"),
            ),
            (None, Some(_)) if self.words.lacks("rep") => {
                self.errors.add(
                    Blame::of(self.field.ty),
                    format!("say how the list `{label}` ends: add `rep` for a REP octet, or `rep = fx` for FX bits"),
                );
            }
            (None, _) => {}
        }
    }

    /// Takes the words about the value, and reports those that mean nothing on `place`.
    pub fn finish(mut self, place: &str) -> Field<'a> {
        let (field, words) = (&mut self.field, &mut self.words);
        field.bits = words.value("bits", values::width(1));
        field.signed = words.flag("signed");
        field.lsb = words.value("lsb", numbers::lsb);
        field.range = words.value("range", numbers::range);
        field.unit = words.value("unit", values::string);
        let is_whole = self.errors.count() == self.errors_before;
        if is_whole && let Some(message) = misplaced_wrapper(field) {
            self.errors.add(Blame::of(field.ty), message);
        }
        self.words.finish(place);
        field.broken = self.errors.count() > self.errors_before;
        if !field.broken {
            check_range(field, self.errors);
        }
        self.field
    }
}

fn misplaced_wrapper(field: &Field<'_>) -> Option<String> {
    let label = &field.label;
    if inside(field.ty, "Option").is_some() {
        return Some(format!(
            "nothing on the wire says whether `{label}` is present; remove this `Option`, or make it an `fx` extent or a subfield"
        ));
    }
    (field.framing != Framing::Prefixed && inside(field.ty, "Vec").is_some())
        .then(|| format!("a list cannot stand here; make `{label}` a subfield or item with `rep`, or use a tuple struct around the list"))
}

/// A range must hold a value, and a scaled one must be within a step of what the bits reach.
fn check_range(field: &Field<'_>, errors: &Errors) {
    let Some(Given { value: range, blame }) = &field.range else { return };
    let lsb = field.lsb.as_ref().map_or(numbers::Fraction::ONE, |lsb| lsb.value);
    if matches!(range.steps(lsb), (Some(least), Some(greatest)) if least > greatest) {
        return errors.add(*blame, "this range holds no value; put the lower end first");
    }
    let (Some(Given { value: bits @ ..=64, .. }), Some(_)) = (&field.bits, &field.lsb) else { return };
    let (least, greatest) = if field.signed.is_some() {
        (-1i128 << (bits - 1), (1i128 << (bits - 1)) - 1)
    } else {
        (0, (1i128 << bits) - 1)
    };
    let misses = |end: numbers::Fraction| end.steps(lsb).0 < least - 1 || end.steps(lsb).1 > greatest + 1;
    if range.low.into_iter().chain(range.high).any(misses) {
        let sign = if field.signed.is_some() { "signed" } else { "unsigned" };
        let (low, high) = (least as f64 * lsb.approximate(), greatest as f64 * lsb.approximate());
        let (label, text) = (&field.label, &range.text);
        errors.add(*blame, format!("`{label}` has the range {text}, but {bits} {sign} bits at this LSB hold {low} to {high}; check `lsb`, `bits` and `signed`"));
    }
}

/// The `T` of `wrapper<T>`, by whatever path the wrapper is named.
pub fn inside<'a>(ty: &'a Type, wrapper: &str) -> Option<&'a Type> {
    match ty {
        Type::Group(group) => inside(&group.elem, wrapper),
        Type::Paren(paren) => inside(&paren.elem, wrapper),
        Type::Path(path) => match &path.path.segments.last().filter(|last| last.ident == wrapper)?.arguments {
            PathArguments::AngleBracketed(generics) => match generics.args.first()? {
                GenericArgument::Type(inner) => Some(inner),
                _ => None,
            },
            _ => None,
        },
        _ => None,
    }
}

pub fn report_repeated_mnemonics<'f, 'a: 'f>(fields: impl IntoIterator<Item = &'f Field<'a>>, errors: &Errors) {
    let names = fields.into_iter().map(|field| (&field.name.value, field.name.blame, &field.label));
    report_repeats(names, errors, |name, earlier| {
        format!("`{earlier}` already has the mnemonic {name}; rename one with `name = \"...\"`")
    });
}
