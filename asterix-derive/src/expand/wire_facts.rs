//! A table of what the attributes say, for the type's page in rustdoc.
//!
//! A derive cannot add to the docs of a type or field, so the table stands on an empty impl that only rustdoc sees.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::Type;

use crate::model::{Body, Compound, Definition, Extended, Field, Framing, Record, Rule, Tagged, Width};
use crate::written::Written;

const HEADINGS: [&str; 11] =
    ["Item", "FRN", "Subfield", "Mnemonic", "Field", "Presence", "Bits", "Sign", "LSB", "Unit", "Range"];

/// The widths of the types that the macro knows by name.
const WIDTHS: [(&str, u32); 13] = [
    ("bool", 1),
    ("u8", 8),
    ("i8", 8),
    ("u16", 16),
    ("i16", 16),
    ("u32", 32),
    ("i32", 32),
    ("u64", 64),
    ("i64", 64),
    ("f32", 32),
    ("Address", 24),
    ("OctalCode", 12),
    ("Callsign", 48),
];

/// A cell for each of the `HEADINGS`.
#[derive(Default)]
struct Row {
    item: String,
    frn: String,
    subfield: String,
    mnemonic: String,
    field: String,
    presence: String,
    bits: String,
    sign: &'static str,
    lsb: String,
    unit: String,
    range: String,
}

impl Row {
    fn cells(&self) -> [&str; HEADINGS.len()] {
        let Self { item, frn, subfield, mnemonic, field, presence, bits, sign, lsb, unit, range } = self;
        [item, frn, subfield, mnemonic, field, presence, bits, sign, lsb, unit, range]
    }

    /// Bits that no field has.
    fn of_bits(what: &str, bits: u32) -> Self {
        Self { field: what.to_owned(), bits: bits.to_string(), ..Self::default() }
    }

    fn of(field: &Field<'_>) -> Self {
        let (ty, is_scaled) = (type_name(field.sent_type()), field.lsb.is_some());
        let is_signed_type = matches!(&*ty, "i8" | "i16" | "i32" | "i64") && field.unsigned.is_none();
        let is_number = is_scaled || matches!(&*ty, "u8" | "u16" | "u32" | "u64") || field.unsigned.is_some();
        let written = |word| Written::find(field.attributes, word).map(|value| code(&value.text()));
        let offset = written("offset").map(|offset| format!(", offset {offset}"));
        Self {
            mnemonic: field.name.value.clone(),
            field: code(&field.label),
            bits: bits(field, &ty),
            sign: match (field.signed.is_some() || is_signed_type, is_number) {
                _ if field.is_float => "float",
                _ if field.sign_magnitude.is_some() => "sign and magnitude",
                (true, _) => "signed",
                (false, true) => "unsigned",
                (false, false) => "",
            },
            lsb: written("lsb").unwrap_or_default() + &offset.unwrap_or_default(),
            unit: match &field.unit {
                Some(unit) => code(&unit.value),
                None if (is_scaled || field.is_float) && ty != "f64" && ty != "f32" => code(&ty),
                None => String::new(),
            },
            range: field.range.as_ref().map(|range| code(&range.value.text)).unwrap_or_default(),
            presence: match &field.validity {
                Some(validity) => {
                    format!("valid {} {}", if validity.when { "if" } else { "unless" }, validity.flag.value)
                }
                None => String::new(),
            },
            ..Self::default()
        }
    }
}

pub fn definition(Definition { input, record, body, .. }: &Definition<'_>) -> Option<TokenStream> {
    let text = match body.as_ref()? {
        Body::Fixed(item) => format!("{}\n\n{}", width(item.width.as_ref()), table(&packed(&item.fields))),
        Body::List(field) => table(&[Row { mnemonic: String::new(), field: String::new(), ..Row::of(field) }]),
        Body::Table(item) => {
            let codes: String =
                item.codes.iter().map(|code| format!("| {} | `{}` |\n", code.value, code.variant)).collect();
            format!("A code of {} bits.\n\n| Code | Variant |\n|-|-|\n{codes}", item.bits)
        }
        Body::Tagged(item) | Body::Choice(item) => tagged(item),
        Body::Sequence(parts) => {
            format!("A sequence: each part follows the one before it.\n\n{}", table(&packed(parts)))
        }
        Body::Extended(item) => extended(item),
        Body::Compound(item) => compound(item, record.as_ref()),
        Body::Profiles(item) => format!("The field {} selects the UAP.", code(&item.select.as_ref()?.value)),
    };
    let (name, text) = (&input.ident, format!("# On the wire\n\n{text}"));
    Some(quote!(#[cfg(doc)] #[doc = #text] impl #name {}))
}

fn width(width: Option<&Width>) -> String {
    width.map(|width| format!("It takes {}.", width.text)).unwrap_or_default()
}

/// The rows of fields that stand bit after bit.
fn packed(fields: &[Field<'_>]) -> Vec<Row> {
    let mut rows = Vec::new();
    for field in fields {
        rows.extend((field.spare > 0).then(|| Row::of_bits("spare", field.spare)));
        rows.extend(field.status.map(|_| Row::of_bits("status of the next", 1)));
        rows.push(Row::of(field));
        rows.extend((field.spare_after > 0).then(|| Row::of_bits("spare", field.spare_after)));
    }
    rows
}

fn tagged(Tagged { width: whole, tag, tag_bits, cases }: &Tagged<'_>) -> String {
    let mut text =
        format!("{} {tag}, its first {} bits, selects the variant.", width(whole.as_ref()), tag_bits.unwrap_or(1));
    for case in cases {
        let mut codes = if case.is_other { "any other".to_owned() } else { String::new() };
        for run in case.codes.iter().filter(|_| !case.is_other) {
            let (comma, first, last) = (if codes.is_empty() { "" } else { ", " }, run.start(), run.end());
            codes += &if first == last { format!("{comma}{first}") } else { format!("{comma}{first} to {last}") };
        }
        text += &format!("\n\n`{}`, where {tag} is {codes}:\n\n{}", case.variant, table(&packed(&case.content)));
    }
    text
}

fn extended(item: &Extended<'_>) -> String {
    let mut rows = packed(&item.first);
    for extent in &item.extents {
        rows.push(Row::of_bits("FX", 1));
        rows.extend(packed(std::slice::from_ref(extent)));
    }
    rows.extend((!item.closed).then(|| Row::of_bits("FX", 1)));
    format!("An extended item: what follows an FX bit is sent only if that is 1.\n\n{}", table(&rows))
}

fn compound(Compound { slots, uap, base, .. }: &Compound<'_>, record: Option<&Record>) -> String {
    // Neither a variant nor one UAP of several need name its category.
    let prefix =
        record.and_then(|record| record.category).map(|category| format!("I{category:03}/")).unwrap_or_default();
    let mut rows = Vec::new();
    for slot in slots {
        let (mut row, number) = (Row::of(&slot.field), slot.position().to_string());
        if uap.is_some() {
            (row.item, row.frn) = (format!("{prefix}{}", std::mem::take(&mut row.mnemonic)), number);
            row.presence = slot.rules.iter().map(presence).collect::<Vec<_>>().join("; ");
        } else {
            row.subfield = number;
        }
        rows.push(row);
    }
    let Some(base) = base else { return table(&rows) };
    let removed: String = base.removes.iter().map(|item| format!(" It takes away {prefix}{}.", item.value)).collect();
    let base = base.member.to_token_stream();
    format!(
        "A variant: the items that are not listed here, and all rules, come from `{base}`.{removed}\n\n{}",
        table(&rows)
    )
}

fn presence(rule: &Rule) -> String {
    match rule {
        Rule::Required => "required".to_owned(),
        Rule::Expected => "expected".to_owned(),
        Rule::RequiredFor(types) => format!("required in report type {}", runs(types)),
        Rule::ForbiddenFor(types) => format!("forbidden in report type {}", runs(types)),
        Rule::Needs(other) => format!("only with {}", other.value),
        Rule::OneOf { items, need, exactly } => {
            let count = if *exactly { "exactly" } else { "at least" };
            format!("{count} one of {} is {}", items.value.join(", "), presence(need))
        }
    }
}

/// `1, 3 to 26`.
fn runs(mut codes: &[u32]) -> String {
    let mut runs = Vec::new();
    while let [first, ..] = *codes {
        let mut len = 1;
        while codes.get(len).is_some_and(|code| code.checked_sub(first) == Some(len as u32)) {
            len += 1;
        }
        runs.push(if len > 2 { format!("{first} to {}", codes[len - 1]) } else { first.to_string() });
        codes = &codes[if len > 2 { len } else { 1 }..];
    }
    runs.join(", ")
}

/// The width of a value, or else the type whose page gives it, within what frames it.
fn bits(field: &Field<'_>, ty: &str) -> String {
    let known = WIDTHS.iter().find(|(name, _)| *name == ty).map(|(_, bits)| *bits);
    let mut value = match field.declared_bits().or(known) {
        Some(bits) => bits.to_string(),
        None => code(ty),
    };
    if field.little_endian.is_some() {
        value += ", low octet first";
    }
    for len in &field.lengths {
        value = format!("{} × {value}", code(&len.to_token_stream().to_string()));
    }
    if field.inverted.is_some() {
        value += ", 0 if true";
    }
    if field.inner_name.is_some() {
        let spare = |bits, side| if bits == 0 { String::new() } else { format!(", {bits} spare {side}") };
        value = value + &spare(field.spare, "before") + &spare(field.spare_after, "after");
    }
    match field.framing {
        Framing::Packed | Framing::Bare => value,
        Framing::Counted => format!("REP × {value}"),
        Framing::Chained => format!("{value} and FX, repeated"),
        Framing::Chunked(octets) => format!("REP × {}", u64::from(octets) * 8),
        Framing::Prefixed => format!("a length octet, then {value}"),
        Framing::Rest => format!("{value}, repeated to the end"),
        Framing::Characters => "8, repeated to the end".to_owned(),
    }
}

/// A type as it is written, without the modules before it.
fn type_name(ty: &Type) -> String {
    let text = ty.to_token_stream().to_string().replace(' ', "");
    let name_ends = text.find(['<', '[']).unwrap_or(text.len());
    text[text[..name_ends].rfind(':').map_or(0, |colon| colon + 1)..].to_owned()
}

/// Text that Markdown must leave as it is, in a cell too.
fn code(text: &str) -> String {
    format!("`{}`", text.replace('|', "\\|").replace(['`', '\n'], " "))
}

/// The columns in which any row has something.
fn table(rows: &[Row]) -> String {
    if rows.is_empty() {
        return String::new();
    }
    let mut lines = vec![HEADINGS, ["-"; HEADINGS.len()]];
    lines.extend(rows.iter().map(Row::cells));
    let is_used: [bool; HEADINGS.len()] =
        std::array::from_fn(|column| lines[2..].iter().any(|line| !line[column].is_empty()));
    let mut text = String::new();
    for line in lines {
        for column in 0..line.len() {
            if is_used[column] {
                text += "| ";
                text += line[column];
                text += " ";
            }
        }
        text += "|\n";
    }
    text
}
