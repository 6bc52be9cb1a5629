//! The assertions that need the fields' types. Each is a free `const _`, the one form that fails under `cargo check`.
//!
//! They are written for the healthy parts of a faulty definition too, so that one build shows every mistake.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Ident;

use super::field::codec;
use super::{extended, optional, sequence, target, variant};
use crate::errors::Blame;
use crate::model::{Body, Case, Compound, Extended, Field, Framing, Profiles, Record, Slot, Width};
use crate::parse::is_named;

/// A width that every quantity may have.
const NARROW_QUANTITY: u32 = 32;

fn assert(blame: Blame, check: TokenStream, arguments: TokenStream) -> TokenStream {
    assert_in(quote!(check), blame, check, arguments)
}

/// The same for a check in another `module`.
fn assert_in(module: TokenStream, blame: Blame, check: TokenStream, arguments: TokenStream) -> TokenStream {
    let call = blame.call(quote!(__p::#module::#check), arguments);
    quote!(const _: () = #call;)
}

pub fn body(name: &Ident, record: Option<&Record>, body: &Body<'_>, is_sound: bool) -> TokenStream {
    let mut checks = TokenStream::new();
    match body {
        Body::Fixed(item) => {
            checks.extend(fields(&item.fields));
            checks.extend(sum(&name.to_string(), item.width.as_ref(), &item.fields, 0, None));
        }
        Body::List(list) => return field_at(list, quote!(LastPart)),
        Body::Table(_) => {}
        Body::Tagged(item) => {
            let (width, tag_bits) = (item.tag_bits.and(item.width.as_ref()), item.tag_bits.unwrap_or(0));
            for Case { variant, content, .. } in &item.cases {
                checks.extend(fields(content));
                checks.extend(sum(&format!("{name}::{variant}"), width, content, tag_bits, Some(Blame::of(variant))));
            }
        }
        Body::Sequence(parts) => return sequence(name, &name.to_string(), None, parts),
        Body::Choice(item) => {
            let code = |bits: u32| quote!(__p::field("", "", 0, &__p::table(#bits, &[], __p::None)));
            for Case { variant, content, .. } in &item.cases {
                checks.extend(match item.tag_bits {
                    Some(bits) => sequence(variant, &format!("{name}::{variant}"), Some((code(bits), bits)), content),
                    None => each_part(content),
                });
            }
        }
        Body::Extended(item) => return extended(name, item),
        Body::Compound(item) => {
            for slot in &item.slots {
                checks.extend(field(&slot.field));
                checks.extend(register(slot, &item.slots));
            }
            checks.extend(uap(name, record, item).filter(|_| is_sound));
        }
        Body::Profiles(item) => return profiles(item),
    }
    checks
}

/// What a UAP declares besides its items.
fn uap(name: &Ident, record: Option<&Record>, Compound { slots, uap, base, .. }: &Compound<'_>) -> Option<TokenStream> {
    let (uap, mut form) = (uap.as_ref()?, quote!(<#name as __p::Codec>::FORM));
    let mut checks = TokenStream::new();
    if let Some(crate::errors::Given { value, blame }) = &uap.report_type {
        checks.extend(assert(*blame, quote!(report_type), quote!(#form, #value)));
    }
    if let Some(base) = base {
        checks.extend(variant::checks(name, record, uap, base, slots));
        // The entries are checked by their place among the variant's own.
        let (label, layout) = (name.to_string(), variant::layout(quote!(__VARIANT.rules)));
        form = quote!(__p::Form::new(#label, #layout));
    }
    checks.extend(target::checks(&form, &uap.declarations));
    Some(checks)
}

/// The fields of a fixed item, of a variant, or of the first part of an extended item.
fn fields(fields: &[Field<'_>]) -> TokenStream {
    let mut checks = TokenStream::new();
    for one in fields {
        checks.extend(field(one));
        checks.extend(flag(one, fields));
    }
    checks.extend(joined_mnemonics(fields));
    checks
}

fn each_part(parts: &[Field<'_>]) -> TokenStream {
    let mut checks = TokenStream::new();
    for (index, part) in parts.iter().enumerate() {
        checks.extend(field_at(part, if index + 1 == parts.len() { quote!(LastPart) } else { quote!(Part) }));
    }
    checks
}

/// The parts of a sequence, after the field and width of its `code` if it has one, are in runs of whole octets.
fn sequence(name: &Ident, label: &str, code: Option<(TokenStream, u32)>, parts: &[Field<'_>]) -> TokenStream {
    let each = each_part(parts);
    if parts.iter().any(|part| part.broken) {
        return each;
    }
    let (code, bits) = code.unzip();
    let remedy = bits.map(|bits| format!(". Its code has {bits} of them, which `code_bits` sets")).unwrap_or_default();
    let starts = (usize::from(code.is_some())..).zip(parts).map(|(index, Field { name, label, .. })| {
        assert_in(quote!(sequence), name.blame, quote!(check_start), quote!(__PARTS, #index, #label))
    });
    let end = assert_in(quote!(sequence), Blame::of(name), quote!(check_end), quote!(__PARTS, #label, #remedy));
    let declared = sequence::declared(code, parts);
    quote!(#each const _: () = { #declared #(#starts)* #end };)
}

/// A register and its address have their widths.
fn register(slot: &Slot<'_>, slots: &[Slot<'_>]) -> TokenStream {
    let Some(carries) = &slot.carries else { return TokenStream::new() };
    let check = |Slot { field, .. }: &Slot<'_>, what: &str, bits: u32| {
        let (form, spec, label) = (field.whole_form(), field.spec(), &field.label);
        (!field.broken).then(|| assert(carries.blame, quote!(register), quote!(#form, #spec, #label, #what, #bits)))
    };
    let address = slot.address_among(slots).and_then(|address| check(address, "a register's address", 8));
    let content = check(slot, "a register", 56);
    quote!(#content #address)
}

/// The flag that a field depends on is one.
fn flag(field: &Field<'_>, flags: &[Field<'_>]) -> Option<TokenStream> {
    let crate::errors::Given { value: name, blame } = &field.validity.as_ref()?.flag;
    let form = flags.iter().find(|flag| flag.name.value == *name && !flag.broken)?.whole_form();
    Some(assert(*blame, quote!(flag), quote!(#form, #name)))
}

/// The fields of a group behind a status bit join the item's, so their mnemonics may clash.
fn joined_mnemonics(fields: &[Field<'_>]) -> Option<TokenStream> {
    let first = fields.iter().position(|field| field.status.is_some())?;
    let is_repeated = |index: usize| fields[..index].iter().any(|other| other.name.value == fields[index].name.value);
    let is_whole = (0..fields.len()).all(|index| !fields[index].broken && !is_repeated(index));
    let parts = fields.iter().map(|field| field.part(false));
    let checks = fields.iter().enumerate().skip(first);
    let checks = checks.map(|(index, field)| assert(field.name.blame, quote!(mnemonics), quote!(__JOINED, #index)));
    is_whole.then(|| quote!(const _: () = { const __JOINED: &[__p::Part] = &[#(#parts),*]; #(#checks)* };))
}

fn field(field: &Field<'_>) -> TokenStream {
    field_at(field, quote!(Octets))
}

/// The checks of one field, whose place is `bare` if no word frames it.
fn field_at(field: &Field<'_>, bare: TokenStream) -> TokenStream {
    if field.broken {
        return TokenStream::new();
    }
    let (codec, spec, label, has_lsb) =
        (field.codec(), field.spec(), &field.label, field.lsb.is_some() || field.is_float);
    let lengths = &field.lengths;
    let place = match field.framing {
        Framing::Packed => quote!(Packed),
        _ if field.inner_name.is_some() => quote!(Packed),
        Framing::Bare => bare,
        Framing::Counted | Framing::Rest => quote!(Octets),
        Framing::Chained => quote!(Chained),
        Framing::Prefixed => quote!(Prefixed),
        Framing::Chunked(_) | Framing::Characters => return TokenStream::new(),
    };
    let (least, greatest) = field.range_steps();
    let (least, greatest) = (optional(least), optional(greatest));
    // Each assertion costs build time, so those that cannot fail, or only together with that of `lsb`, are left out.
    let is_primitive = ["bool", "u8", "u16", "u32"].iter().any(|name| is_named(field.sent_type(), name));
    let suits_its_place = is_primitive && field.framing == Framing::Packed && lengths.is_empty();
    let is_scaled = field.lsb.is_some();
    let mut checks = TokenStream::new();
    for check in [
        (!suits_its_place).then(|| {
            let arguments =
                quote!(#codec::FORM, #label, __p::check::Place::#place, #spec, #has_lsb, 1 #(* (#lengths))*);
            assert(Blame::of(field.ty), quote!(field), arguments)
        }),
        field
            .bits
            .as_ref()
            .filter(|bits| field.float.is_none() && !(is_scaled && bits.value <= NARROW_QUANTITY))
            .map(|crate::errors::Given { value, blame }| assert(*blame, quote!(bits), quote!(#codec::FORM, #value))),
        field.inner_name.as_ref().and(widths(std::slice::from_ref(field), 0)).map(|widths| {
            let (description, has_fx) = (format!("`{label}` with its spare bits"), field.framing == Framing::Chained);
            assert(Blame::of(field.ty), quote!(part), quote!(#description, #widths, #has_fx, false))
        }),
        field
            .signed
            .filter(|_| field.sign_magnitude.is_none() && !is_scaled)
            .map(|blame| assert(blame, quote!(signed), quote!(#codec::FORM))),
        field.unsigned.map(|blame| assert(blame, quote!(unsigned), quote!(#codec::FORM, #spec))),
        field.inverted.map(|blame| assert(blame, quote!(inverted), quote!(#codec::FORM))),
        field.status.map(|blame| assert(blame, quote!(status), field.whole_form())),
        field.lsb.as_ref().map(|lsb| assert(lsb.blame, quote!(lsb), quote!(#codec::FORM))),
        field.unit.as_ref().map(|unit| assert(unit.blame, quote!(unit), quote!(#codec::FORM))),
        field
            .range
            .as_ref()
            .filter(|_| !has_lsb)
            .map(|range| assert(range.blame, quote!(range), quote!(#codec::FORM, #spec, #least, #greatest))),
        (!lengths.is_empty())
            .then(|| assert_in(quote!(notation), Blame::of(field.ty), quote!(array), quote!(#codec::FORM, #label))),
    ] {
        checks.extend(check);
    }
    let words =
        [("little_endian", field.little_endian), ("sign_magnitude", field.sign_magnitude), ("float", field.float)];
    for (word, blame) in words {
        let Some(blame) = blame else { continue };
        let check = Ident::new(word, proc_macro2::Span::call_site());
        checks.extend(assert_in(quote!(notation), blame, quote!(#check), quote!(#codec::FORM, #spec)));
    }
    checks
}

/// `&[widths], spare bits`, unless a field is broken.
fn widths(fields: &[Field<'_>], extra: u32) -> Option<TokenStream> {
    let widths = fields.iter().map(Field::width);
    let spare = fields.iter().fold(extra, |sum, field| sum.saturating_add(field.extra_bits()));
    fields.iter().all(|field| !field.broken).then(|| quote!(&[#(#widths),*], #spare))
}

fn sum(label: &str, width: Option<&Width>, fields: &[Field<'_>], tag_bits: u32, blame: Option<Blame>) -> TokenStream {
    let (Some(Width { bits, text, blame: declaration }), Some(widths)) = (width, widths(fields, tag_bits)) else {
        return TokenStream::new();
    };
    assert(blame.unwrap_or(*declaration), quote!(sum), quote!(#label, #text, #bits, #widths))
}

fn extended(name: &Ident, item: &Extended<'_>) -> TokenStream {
    let part = |description: String, blame, fields: &[Field<'_>], has_fx: bool| {
        let (is_fx_bit, codecs) = (fields.iter().any(Field::is_fx_bit), fields.last().map(Field::codec).into_iter());
        let names_fx = quote!(#is_fx_bit #(|| __p::lint::ends_with_fx(#codecs::FORM))*);
        widths(fields, 0)
            .filter(|_| !fields.is_empty())
            .map(|widths| assert(blame, quote!(part), quote!(#description, #widths, #has_fx, #names_fx)))
    };
    let mut checks = fields(&item.first);
    for one in item.extents.iter().filter(|extent| !extent.broken) {
        checks.extend(extent(one, &item.first));
    }
    checks.extend(part(format!("the first part of `{name}`"), Blame::of(name), &item.first, true));
    let is_whole = item.first.iter().chain(&item.extents).all(|field| !field.broken);
    for (index, extent) in item.extents.iter().enumerate() {
        let has_fx = !item.closed || index + 1 < item.extents.len();
        checks.extend(part(
            format!("the extent `{}`", extent.label),
            Blame::of(extent.ty),
            std::slice::from_ref(extent),
            has_fx,
        ));
        let index = item.first.len() + index;
        checks.extend(is_whole.then(|| assert(Blame::of(extent.ty), quote!(mnemonics), quote!(__DECLARED, #index))));
    }
    let declared = (is_whole && !item.extents.is_empty()).then(|| {
        let parts = extended::parts(item);
        quote!(const __DECLARED: &[__p::Part] = &[#(#parts),*];)
    });
    quote!(#declared #checks)
}

fn extent(extent: &Field<'_>, first: &[Field<'_>]) -> TokenStream {
    let form = extent.whole_form();
    let mut checks = field(extent);
    checks.extend(assert(Blame::of(extent.ty), quote!(extent), form.clone()));
    checks.extend(flag(extent, first));
    checks.extend(extent.validity.as_ref().map(|given| assert(given.flag.blame, quote!(extent_with_flag), form)));
    checks
}

fn profiles(Profiles { select, cases }: &Profiles<'_>) -> TokenStream {
    let (Some(select), Some(first)) = (select, cases.first()) else { return TokenStream::new() };
    let (path, first) = (&select.value, codec(first.content));
    let check = |case: &crate::model::Case<'_, &syn::Type>| {
        let (uap, value) = (codec(case.content), if case.is_other { case.value.value } else { case.last_code() });
        assert(Blame::of(case.content), quote!(profile), quote!(#first::FORM, #uap::FORM, #path, #value))
    };
    let checks = cases.iter().map(check);
    quote!(#(#checks)*)
}
