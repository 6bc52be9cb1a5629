//! The schemas of single values.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use serde_json::{Value, json};

use crate::layout::{Element, ElementKind, Notation};

const HEX: &str = "[0-9A-Fa-f]";
const LATIN_1: &str = r"[\x00-\xFF]";

pub(super) fn of(element: &Element) -> Value {
    let count = element.bits.div_ceil(element.kind.character_bits()) as usize;
    match (element.kind, element.notation) {
        (_, Notation::Float) => {
            let not_finite = string(&format!("-?Infinity|NaN(:{HEX}{{{count}}})?"), None);
            json!({"anyOf": [float(element.bits), not_finite]})
        }
        (_, Notation::Decimal) => json!({"anyOf": [integer(element), hex_number(element.bits)]}),
        (ElementKind::Flag | ElementKind::Integer | ElementKind::Table, _) => integer(element),
        (ElementKind::Quantity, _) => quantity(element),
        (ElementKind::Hex, _) => hex_number(element.bits),
        (ElementKind::Octal, _) => string(&format!("[0-7]{{{count}}}"), Some(count)),
        (ElementKind::Icao, _) => string("[ -_]*", Some(count)),
        (ElementKind::Ascii, _) => characters(1, count),
    }
}

/// What its schema does not say: the unit, the range that `validate` holds it to, and what its codes mean.
pub(super) fn facts(element: &Element) -> Vec<String> {
    let unit = (!element.unit.is_empty()).then(|| format!("Unit: {}.", element.unit));
    let range = element.range.map(|range| format!("Valid range: {range}."));
    let codes = element.codes.iter().map(|code| match code.doc {
        "" => format!("{}: {}.", code.value, code.name),
        doc => format!("{}: {doc}", code.value),
    });
    unit.into_iter().chain(range).chain(codes).collect()
}

/// The steps that encoding takes, which in a few fields are more than it writes.
fn step_limits(element: &Element) -> (i64, i64) {
    match element.notation {
        Notation::Binary => element.wrap.limits(element.bits, element.signed),
        Notation::SignMagnitude | Notation::Decimal | Notation::Float => element.limits().unwrap_or_default(),
    }
}

fn integer(element: &Element) -> Value {
    let (least, greatest) = step_limits(element);
    json!({"type": "integer", "minimum": least, "maximum": greatest})
}

/// Encoding rounds, so it takes what is less than half a step past either end.
fn quantity(element: &Element) -> Value {
    let ((least, greatest), half_step) = (step_limits(element), element.lsb.scale(1) / 2.0);
    let (below, above) = (element.quantity(least) - half_step, element.quantity(greatest) + half_step);
    json!({"type": "number", "exclusiveMinimum": below, "exclusiveMaximum": above})
}

fn float(bits: u32) -> Value {
    /// The greatest `f32`, as it is written.
    const GREATEST: f64 = 3.4028235e38;
    if bits == 32 {
        json!({"type": "number", "minimum": -GREATEST, "maximum": GREATEST})
    } else {
        json!({"type": "number"})
    }
}

/// The first digit is short where the width is not a whole number of digits.
fn hex_number(bits: u32) -> Value {
    let first = ["", "[01]", "[0-3]", "[0-7]"][bits as usize % 4];
    string(&format!("{first}{HEX}{{{}}}", bits / 4), Some(bits.div_ceil(4) as usize))
}

/// The hex of whole chunks of so many octets, of which there are at `most` so many.
pub(super) fn octets(chunk: u32, most: Option<usize>) -> Value {
    string(&format!("({HEX}{{{}}})*", 2 * chunk), most.map(|most| 2 * chunk as usize * most))
}

/// The same for Latin-1 characters.
pub(super) fn characters(chunk: u32, most: usize) -> Value {
    let pattern = if chunk == 1 { format!("{LATIN_1}*") } else { format!("({LATIN_1}{{{chunk}}})*") };
    string(&pattern, Some(chunk as usize * most))
}

/// The hex of extents of so many octets, in which every FX bit is set but the last.
pub(super) fn unknown_extents(octets: u32) -> Value {
    let before_fx = format!("{HEX}{{{}}}", 2 * octets - 1);
    string(&format!("({before_fx}[13579BDFbdf])*{before_fx}[02468ACEace]"), None)
}

fn string(pattern: &str, most_characters: Option<usize>) -> Value {
    let mut schema = json!({"type": "string", "pattern": format!("^({pattern})$")});
    if let Some(most) = most_characters {
        schema["maxLength"] = most.into();
    }
    schema
}
