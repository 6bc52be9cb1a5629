//! The words that any field can have.

use syn::ext::IdentExt;
use syn::{GenericArgument, Member, PathArguments, Type};

use super::report_repeats;
use crate::errors::{Blame, Errors, Given};
use crate::model::{Field, Framing, Validity};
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
            attributes: &source.attrs,
            name: Given { value: label.to_uppercase(), blame },
            label,
            doc: doc_line(&source.attrs),
            ty: &source.ty,
            lengths: Vec::new(),
            wire: None,
            framing: Framing::Packed,
            may_be_empty: false,
            bits: None,
            signed: None,
            sign_magnitude: None,
            little_endian: None,
            float: None,
            is_float: false,
            unsigned: None,
            inverted: None,
            lsb: None,
            offset: None,
            range: None,
            unit: None,
            spare: 0,
            spare_after: 0,
            inner_name: None,
            status: None,
            validity: None,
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

    /// Takes the spare bits of an item or subfield whose framing is known. They make it a group of one field.
    pub fn take_spare_around(&mut self) {
        if matches!(self.field.framing, Framing::Chunked(_)) {
            return;
        }
        let Some(blame) = self.words.blame("spare").or(self.words.blame("spare_after")) else { return };
        self.take_spare();
        let inner = match self.words.value("name", values::mnemonic) {
            Some(name) => Ok(name.value),
            None => values::check_mnemonic(self.field.label.to_uppercase()),
        };
        self.field.inner_name = inner.map_err(|message| self.errors.add(blame, message)).ok();
        if self.field.framing == Framing::Prefixed || self.words.blame("register").is_some() {
            let message = "spare bits cannot stand beside `explicit` or `register`; put them in the field's type";
            self.errors.add(blame, message);
        }
    }

    /// Takes `status`, and steps inside its `Option`.
    pub fn take_status(&mut self) {
        self.words.exclusive(&["status", "valid_if", "valid_unless"]);
        self.field.status = self.words.flag("status");
        if self.field.status.is_some() {
            self.unwrap_option("a value whose status is 0 is absent");
        }
    }

    /// Takes `valid_if` or `valid_unless`.
    pub fn take_validity(&mut self) {
        self.words.exclusive(&["valid_if", "valid_unless"]);
        let mut read = |word, when| self.words.value(word, values::mnemonic).map(|flag| Validity { flag, when });
        self.field.validity = read("valid_if", true).or(read("valid_unless", false));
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

    /// Takes `rest`, and steps inside its `Vec`. Any other type but a `String` must itself take what is left.
    pub fn take_rest(&mut self) -> Option<Blame> {
        self.words.blame("rest")?;
        self.words.exclusive(&["rest", "rep", "explicit"]);
        let Field { ty, label, .. } = &self.field;
        let blame = self.words.flag("rest")?;
        (self.field.framing, self.field.ty) = match inside(ty, "Vec") {
            Some(element) => (Framing::Rest, element),
            None if is_named(ty, "String") => (Framing::Characters, *ty),
            None if is_named(ty, "Bytes") || inside(ty, "Content").is_some() => (Framing::Bare, *ty),
            None => {
                let remedy = "make it a `Vec<...>`, a `String` or `Bytes`, or remove `rest`";
                self.errors.add(blame, format!("`rest` is for lists, and `{label}` is none; {remedy}"));
                (Framing::Bare, *ty)
            }
        };
        Some(blame)
    }

    /// Takes `rep` and `explicit`.
    pub fn take_framing(&mut self) {
        if let Some(rest) = self.words.flag("rest") {
            let message = "`rest` is for the last part of a sequence; put the list in a `sequence` or a tuple struct, and \
                           make that the content of an `explicit` item";
            self.errors.add(rest, message);
            self.words.flag("explicit");
            self.field.framing = Framing::Bare;
            return;
        }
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
        let is_chained = rep.as_ref().is_some_and(|rep| rep.value == Framing::Chained);
        if !is_chained && !self.words.lacks("rep") {
            self.field.may_be_empty = self.words.flag("may_be_empty").is_some();
            if self.take_chunk() {
                return;
            }
        }
        let label = &self.field.label;
        let needs_explicit = self.field.has_length_octet() && self.words.blame("item").is_some();
        let length_octet = |remedy| format!("{} starts with a length octet; {remedy}", self.field.name.value);
        match (rep, list) {
            (Some(rep), None) if needs_explicit => {
                self.errors.add(rep.blame, length_octet("write `explicit` in place of `rep`"));
            }
            (None, Some(_)) if needs_explicit && self.words.lacks("rep") => {
                self.errors.add(Blame::of(self.field.ty), length_octet("add `explicit`"));
            }
            (Some(rep), Some(element)) => (self.field.framing, self.field.ty) = (rep.value, element),
            (Some(rep), None) => self.errors.add(
                rep.blame,
                format!("`rep` is for lists, and `{label}` is none; make it a `Vec<...>`, or remove `rep`"),
            ),
            (None, Some(_)) if self.words.lacks("rep") && self.words.lacks("wire") => {
                self.errors.add(
                    Blame::of(self.field.ty),
                    format!("say how the list `{label}` ends: add `rep` for a REP octet, or `rep = fx` for FX bits"),
                );
            }
            (None, _) => {}
        }
    }

    /// Takes `chunk` beside `rep`, and says whether the field is one string.
    fn take_chunk(&mut self) -> bool {
        let Field { ty, label, .. } = &self.field;
        let blame = self.words.blame("chunk");
        if blame.is_none() && !is_string(ty) {
            return false;
        }
        let holds_octets = is_string(ty) || inside(ty, "Vec").is_some_and(|element| is_named(element, "u8"));
        if let Some(blame) = blame.filter(|_| !holds_octets) {
            self.errors.add(
                blame,
                format!(
                    "`chunk` is for octets or characters; make `{label}` a `Bytes` or a `String`, or remove `chunk`"
                ),
            );
        }
        self.field.framing = Framing::Chunked(self.words.value("chunk", values::chunk).map_or(1, |given| given.value));
        true
    }

    /// Takes the words about the value, and reports those that mean nothing on `place`.
    pub fn finish(mut self, place: &str) -> Field<'a> {
        let (field, words) = (&mut self.field, &mut self.words);
        if matches!(field.framing, Framing::Chunked(_) | Framing::Characters) {
            self.words.finish("a string of characters or octets");
            field.broken = self.errors.count() > self.errors_before;
            return self.field;
        }
        words.exclusive(&["signed", "unsigned"]);
        field.bits = words.value("bits", values::width(1));
        take_notation(field, words);
        field.lsb = words.value("lsb", numbers::lsb);
        field.unsigned = words.flag("unsigned");
        field.inverted = words.flag("inverted");
        field.offset = words.value("offset", numbers::offset);
        let offset = field.offset.as_ref().map_or(numbers::Fraction::ZERO, |offset| offset.value);
        field.range = words.value("range", |tokens| numbers::range(tokens)?.before(offset));
        check_offset(field, words, self.errors);
        field.unit = words.value("unit", values::string);
        step_inside_arrays(field);
        field.is_float = field.float.is_some() || is_named(field.sent_type(), "f32");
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

/// Takes the words that say how a number is written, and as which type.
fn take_notation(field: &mut Field<'_>, words: &mut Words<'_>) {
    words.exclusive(&["sign_magnitude", "unsigned"]);
    for other in ["lsb", "offset", "signed", "unsigned", "sign_magnitude"] {
        words.exclusive(&["float", other]);
    }
    field.wire = words.value("wire", values::ty).map(|given| given.value);
    field.sign_magnitude = words.flag("sign_magnitude");
    field.signed = words.flag("signed").or(field.sign_magnitude);
    field.little_endian = words.flag("little_endian");
    field.float = words.flag("float");
}

/// Makes `ty` one element, which the words describe. An array of `u8` is one value, unless they can only mean a number.
fn step_inside_arrays(field: &mut Field<'_>) {
    let has_numbers =
        field.wire.is_some() || field.range.is_some() || field.bits.as_ref().is_some_and(|bits| bits.value <= 8);
    while let Type::Array(array) = bare(field.ty)
        && (has_numbers || !is_named(&array.elem, "u8"))
    {
        field.lengths.insert(0, &array.len);
        field.ty = &array.elem;
    }
}

/// A type without the parentheses around it, or the invisible ones of a `macro_rules!` fragment.
fn bare(ty: &Type) -> &Type {
    match ty {
        Type::Group(group) => bare(&group.elem),
        Type::Paren(paren) => bare(&paren.elem),
        other => other,
    }
}

fn misplaced_wrapper(field: &Field<'_>) -> Option<String> {
    let label = &field.label;
    if field.wire.is_some() {
        return None;
    }
    if inside(field.ty, "Option").is_some() {
        return Some(format!(
            "nothing on the wire says whether `{label}` is present; remove this `Option`, or make it an `fx` extent or a subfield"
        ));
    }
    (field.framing != Framing::Prefixed && inside(field.ty, "Vec").is_some())
        .then(|| format!("a list cannot stand here; make `{label}` an item, a subfield or a part of a `sequence`, with `rep`, or use a tuple struct around the list"))
}

/// An offset belongs to a quantity, and leaves its steps apart in an `f64`.
fn check_offset(field: &Field<'_>, words: &Words<'_>, errors: &Errors) {
    let Some(Given { value: offset, blame }) = &field.offset else { return };
    if words.lacks("lsb") {
        errors.add(*blame, "`offset` is added after the scale, so it is for a quantity with an `lsb`; for spare bits before a field, use `spare`");
    } else if offset.steps(field.scale()).0.abs() > 1 << 40 {
        errors.add(*blame, "this offset is over 2^40 steps, so `f64` would lose some; check `offset` and `lsb`");
    }
}

/// A range must hold a value, and a scaled one must be within a step of what the bits reach.
fn check_range(field: &Field<'_>, errors: &Errors) {
    let Some(Given { value: range, blame }) = &field.range else { return };
    let lsb = field.scale();
    if matches!(field.allowed_steps(), (Some(least), Some(greatest)) if least > greatest) {
        return errors.add(*blame, "this range holds no value; put the lower end first");
    }
    let (Some(Given { value: bits, .. }), Some((least, greatest))) = (&field.bits, field.reach()) else { return };
    let misses = |end: numbers::Fraction| end.steps(lsb).0 < least - 1 || end.steps(lsb).1 > greatest + 1;
    if range.low.into_iter().chain(range.high).any(misses) {
        let sign = if field.signed.is_some() { "signed" } else { "unsigned" };
        let offset = field.offset.as_ref().map_or(0.0, |offset| offset.value.approximate());
        let [low, high] = [least, greatest].map(|steps| steps as f64 * lsb.approximate() + offset);
        let (label, text) = (&field.label, &range.text);
        errors.add(*blame, format!("`{label}` has the range {text}, but {bits} {sign} bits at this LSB hold {low} to {high}; check `lsb`, `bits` and `signed`"));
    }
}

/// The `T` of `wrapper<T>`, by whatever path the wrapper is named.
pub fn inside<'a>(ty: &'a Type, wrapper: &str) -> Option<&'a Type> {
    match bare(ty) {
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

/// Whether a type has this name, by whatever path.
pub fn is_named(ty: &Type, name: &str) -> bool {
    matches!(bare(ty), Type::Path(path) if path.path.segments.last().is_some_and(|last| last.ident == name))
}

/// Whether a type holds characters or octets as one value.
pub fn is_string(ty: &Type) -> bool {
    is_named(ty, "String") || is_named(ty, "Bytes")
}

/// Reports each `valid_if` and `valid_unless` in `fields` that names none of `flags` that is always present.
pub fn report_unknown_flags(fields: &[Field<'_>], flags: &[Field<'_>], errors: &Errors) {
    for field in fields {
        let Some(Validity { flag: Given { value: name, blame }, .. }) = &field.validity else { continue };
        let others = || flags.iter().filter(|flag| flag.member != field.member && flag.status.is_none());
        if others().all(|flag| flag.name.value != *name) {
            let known: Vec<_> =
                others().filter(|flag| is_named(flag.ty, "bool")).map(|flag| &*flag.name.value).collect();
            let remedy = match known.as_slice() {
                [] => "give the mnemonic of a `bool` in the same struct".to_owned(),
                known => format!("its flags are {}", known.join(", ")),
            };
            errors.add(*blame, format!("this item has no other field {name} that is always present; {remedy}"));
        }
    }
}

pub fn report_repeated_mnemonics<'f, 'a: 'f>(fields: impl IntoIterator<Item = &'f Field<'a>>, errors: &Errors) {
    let names = fields.into_iter().map(|field| (&field.name.value, field.name.blame, &field.label));
    report_repeats(names, errors, |name, earlier| {
        format!("`{earlier}` already has the mnemonic {name}; rename one with `name = \"...\"`")
    });
}
