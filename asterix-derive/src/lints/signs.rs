//! Values that cannot be negative and should, and coordinates that cannot reach round the earth.

use syn::Attribute;

use super::warnings::{At, Warnings};
use crate::lint_names::Lint;
use crate::model::Field;
use crate::parse::is_named;
use crate::words::doc_text;

pub fn field(field: &Field<'_>, out: &mut Warnings<'_>) {
    let remedy = match ["u8", "u16", "u32", "u64"].into_iter().find(|name| is_named(field.ty, name)) {
        Some(name) => format!("make it an `i{}`", &name[1..]),
        None if field.lsb.is_some() => "add `signed`".to_owned(),
        None => return,
    };
    if field.signed.is_none() && says_twos_complement(field.attributes) {
        let message = format!("the doc comment says two's complement, but `{}` is unsigned; {remedy}", field.label);
        out.add(Lint::MissingSign, At::name(field), message);
    } else {
        coordinate(field, out);
    }
}

fn says_twos_complement(attributes: &[Attribute]) -> bool {
    let text = doc_text(attributes).to_lowercase().replace(['\'', '’'], "");
    let words: Vec<_> =
        text.split(|character: char| !character.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let is_denied = words.iter().any(|word| ["not", "no", "unsigned"].contains(word));
    !is_denied && words.windows(2).any(|pair| matches!(pair, ["twos" | "2s", "complement"]))
}

/// A latitude or longitude with no `range` to check it by. One of a few degrees is a difference or a deviation.
fn coordinate(field: &Field<'_>, out: &mut Warnings<'_>) {
    let (what, limit) = match field.name.value.to_uppercase().as_str() {
        "LAT" | "LATITUDE" => ("latitude", 90.0),
        "LON" | "LONGITUDE" => ("longitude", 180.0),
        _ => return,
    };
    let is_plain = field.range.is_none() && field.offset.is_none() && is_named(field.ty, "Degrees");
    let Some((_, greatest)) = field.reach().filter(|_| is_plain) else { return };
    let reach = (greatest + 1) as f64 * field.scale().approximate();
    if reach < limit / 4.0 {
        return;
    }
    if field.signed.is_none() {
        let message = format!("a {what} may be negative, but `{}` is unsigned; add `signed`", field.label);
        out.add(Lint::MissingSign, At::name(field), message);
    } else if reach < limit {
        let message = format!("a {what} reaches {limit}°, but `{}` only {reach}°; check `lsb` and `bits`", field.label);
        out.add(Lint::ShortCoordinate, At::name(field), message);
    }
}

/// The top bit of a two's complement value, which a figure shows as a field of its own.
pub fn sign_bits(fields: &[Field<'_>], out: &mut Warnings<'_>) {
    for pair in fields.windows(2) {
        if let [sign, value] = pair
            && sign.name.value == "SIGN"
            && is_named(sign.ty, "bool")
            && value.lsb.is_some()
            && sign.spare_after + value.spare == 0
        {
            let message = format!(
                "in two's complement the sign is the top bit of the value; remove this field, and make `{}` one bit \
                 wider and `signed`",
                value.label
            );
            out.add(Lint::MissingSign, At::name(sign), message);
        }
    }
}
