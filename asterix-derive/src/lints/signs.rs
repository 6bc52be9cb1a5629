//! Values that cannot be negative and should, and coordinates that cannot reach round the earth.

use syn::{Attribute, DeriveInput};

use super::warnings::{At, Warnings};
use crate::lint_names::Lint;
use crate::model::Field;
use crate::parse::is_named;
use crate::words::{doc_line, doc_text};

pub fn field(field: &Field<'_>, out: &mut Warnings<'_>) {
    if field.lsb.is_none() && unsigned_integer(field).is_none() {
        return;
    }
    if field.signed.is_none() && says_twos_complement(field.attributes) {
        let message =
            format!("the doc comment says two's complement, but `{}` is unsigned; {}", field.label, remedy(field));
        out.add(Lint::MissingSign, At::name(field), message);
    } else {
        coordinate(field, out);
    }
}

fn unsigned_integer(field: &Field<'_>) -> Option<&'static str> {
    ["u8", "u16", "u32", "u64"].into_iter().find(|name| is_named(field.ty, name))
}

fn remedy(field: &Field<'_>) -> String {
    unsigned_integer(field).map_or_else(|| "add `signed`".to_owned(), |name| format!("make it an `i{}`", &name[1..]))
}

fn says_twos_complement(attributes: &[Attribute]) -> bool {
    let text = doc_text(attributes).to_lowercase().replace(['\'', '’'], "");
    let (mut before, mut says_so) = ("", false);
    for word in words_of(&text) {
        match word {
            "" => continue,
            "not" | "no" | "unsigned" => return false,
            _ => says_so |= matches!((before, word), ("twos" | "2s", "complement")),
        }
        before = word;
    }
    says_so
}

fn words_of(text: &str) -> impl Iterator<Item = &str> {
    text.split(|character: char| !character.is_alphanumeric())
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

/// Words that show a value to be a size, which has no sign.
const SIZES: [&str; 11] = [
    "absolute",
    "accuracies",
    "accuracy",
    "deviation",
    "error",
    "limit",
    "magnitude",
    "sigma",
    "threshold",
    "uncertainty",
    "unsigned",
];

/// Whether a number is plainly unsigned, with no offset and no range that says so on purpose.
fn lacks_sign(field: &Field<'_>) -> bool {
    let is_number = field.lsb.is_some() || unsigned_integer(field).is_some();
    is_number
        && field.signed.is_none()
        && field.offset.is_none()
        && field.range.is_none()
        && !says_twos_complement(field.attributes)
}

fn has_sign(field: &Field<'_>) -> bool {
    field.signed.is_some()
        || (field.unsigned.is_none() && ["i8", "i16", "i32", "i64"].iter().any(|name| is_named(field.ty, name)))
}

/// Unsigned fields that those around them show to need a sign. They are the fields of one type, in wire order.
pub fn among_neighbours(fields: &[&Field<'_>], out: &mut Warnings<'_>) {
    for (index, field) in fields.iter().enumerate().filter(|(_, field)| lacks_sign(field)) {
        let (label, remedy) = (&field.label, remedy(field));
        let other_axis = fields.iter().find(|other| has_sign(other) && are_axes(label, &other.label));
        // A flag just before the value may give its direction.
        let follows_flag =
            index > 0 && field.spare == 0 && is_named(fields[index - 1].ty, "bool") && is_direction(fields[index - 1]);
        let message = match other_axis {
            _ if follows_flag => continue,
            Some(other) => {
                format!("`{}` is signed, but `{label}`, along the other axis, is not; {remedy}", other.label)
            }
            None if is_rate_of_climb(field, out.owner) => {
                format!("a rate of climb is negative in a descent, but `{label}` is unsigned; {remedy}")
            }
            None => continue,
        };
        out.add(Lint::MissingSign, At::name(field), message);
    }
}

/// Whether two names differ only in their axis: `x` and `y`, `vy` and `vx`, `speed_east` and `speed_north`.
fn are_axes(one: &str, other: &str) -> bool {
    let is_pair = |x: &str, y: &str| {
        (x, y) == ("east", "north") || (x.len() <= 2 && x.matches(['x', 'y']).count() == 1 && x.replace('x', "y") == y)
    };
    let mut differing = one.split('_').zip(other.split('_')).filter(|(ours, theirs)| ours != theirs);
    one.split('_').count() == other.split('_').count()
        && differing.next().is_some_and(|(ours, theirs)| is_pair(ours, theirs) || is_pair(theirs, ours))
        && differing.next().is_none()
}

/// Whether the name or the doc line of a field has one of `words`.
fn mentions(field: &Field<'_>, words: &[&str]) -> bool {
    let text = format!("{} {}", field.label, field.doc).to_lowercase();
    words_of(&text).any(|word| words.contains(&word))
}

fn is_direction(flag: &Field<'_>) -> bool {
    mentions(
        flag,
        &["sign", "negative", "direction", "down", "up", "descending", "descent", "climbing", "west", "south"],
    )
}

fn is_rate_of_climb(field: &Field<'_>, owner: &DeriveInput) -> bool {
    let is_vertical = is_named(field.ty, "FeetPerMinute")
        || (is_named(field.ty, "MetresPerSecond") && mentions(field, &["climb", "rocd", "vertical", "vz"]));
    let is_among_sizes = || {
        let about = format!("{} {}", owner.ident, doc_line(&owner.attrs)).to_lowercase();
        SIZES.iter().any(|word| about.contains(word))
    };
    is_vertical && !mentions(field, &SIZES) && !is_among_sizes()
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
                 wider and `signed`, or `sign_magnitude` if it is sent so",
                value.label
            );
            out.add(Lint::MissingSign, At::name(sign), message);
        }
    }
}
