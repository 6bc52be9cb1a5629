//! A JSON Schema of an edition's lines. `value` gives that of a layout, and `element` that of a single value.

mod element;
mod value;

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use serde_json::json;

use crate::blocks::edition::Edition;

/// The JSON Schema, of draft 2020-12, of the lines of an edition.
///
/// It takes every line that is written for the edition, those with `raw` too. It refuses unknown and missing keys, and
/// values that do not fit their bits. As encoding does, it takes a value that only `validate` would object to. It
/// cannot tell that the content of an explicit item comes to more than 254 octets.
///
/// ```
/// use asterix_core::prelude::*;
/// use asterix_core::{Edition, json};
///
/// #[derive(Asterix, Clone, Debug, PartialEq)]
/// #[asterix(category = 200, edition = "1.0")]
/// struct Record {
///     #[asterix(frn = 1, item = "015")]
///     service: Option<u8>,
/// }
///
/// let schema: serde_json::Value = json::schema(Edition::of::<Record>()).parse()?;
/// assert_eq!(schema["properties"]["items"]["properties"]["015"]["maximum"], 255);
/// # Ok::<(), serde_json::Error>(())
/// ```
pub fn schema(edition: Edition) -> String {
    let names: Vec<_> = [edition.name()].into_iter().chain(edition.reads().iter().copied()).collect();
    let mut properties = json!({
        "cat": {"const": edition.category()},
        "edition": {"enum": names},
        "block": {"type": "integer", "minimum": 0, "description": "Neighbours with the same number share a block."},
        "items": value::of(edition.layout()),
        "raw": value::described(element::octets(1, None), "Octets that gave no record."),
        "error": {"type": "string", "description": "Why they gave none."},
        "time": {"type": "number", "description": "The arrival, in seconds since 1970."},
        "src": {"type": "string", "description": "The sender's address and port."},
        "dst": {"type": "string", "description": "The address and port that it was sent to."},
        "time_of_day": {"type": "number", "description": "The arrival, in seconds since midnight."},
        "suspect": {"type": "boolean", "description": "Whether the values may be garbage."},
        "registers": {"type": "object", "description": "The contents of Comm-B registers, by their addresses."},
        "doubtful_registers": {"type": "object", "description": "Why any of those is in doubt."},
    });
    if edition.one_per_block() {
        let frns =
            json!({"type": "array", "items": {"type": "integer", "minimum": 1}, "minItems": 1, "uniqueItems": true});
        let newer = value::object(json!({"frns": frns, "octets": element::octets(1, None)}), &["frns", "octets"]);
        properties["newer"] = value::described(newer, "Items of a newer edition.");
    }
    let line = json!({
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": format!("A line of {edition}"),
        "description": edition.title(),
        "type": "object",
        "properties": properties,
        "additionalProperties": false,
        "oneOf": [{"required": ["items"]}, {"required": ["raw"]}],
        "dependentRequired": {"items": ["cat"], "newer": ["items"]},
    });
    format!("{line:#}\n")
}
