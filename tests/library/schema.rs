//! The JSON Schema of an edition. `.ci/schema` gives those of the shipped editions to a validator.

use asterix_core::prelude::*;
use asterix_core::{Edition, json};
use serde_json::{Value, json};

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(extended)]
struct Size {
    #[asterix(bits = 7)]
    length: u8,
    #[asterix(fx, bits = 7)]
    width: Option<u8>,
    #[asterix(fx)]
    unknown: Extents,
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(select = "KIND")]
enum Entry {
    #[asterix(case = 1)]
    Pair {
        #[asterix(sign_magnitude)]
        values: [i8; 2],
    },
}

#[derive(Asterix, Clone, Debug, PartialEq)]
#[asterix(category = 200, edition = "1.1", reads = ["1.0"])]
struct Record {
    /// Height.
    #[asterix(frn = 1, item = "001", bits = 8, signed, lsb = 2, range = -100..=100)]
    height: Option<Metres>,
    #[asterix(frn = 2, item = "002")]
    size: Option<Size>,
    #[asterix(frn = 3, item = "003")]
    year: Option<Bcd<4>>,
    #[asterix(frn = 4, item = "SP", explicit)]
    vendor: Option<Content<Entry>>,
}

#[test]
fn a_schema_has_what_the_bits_hold_and_which_keys_need_each_other() {
    let schema: Value = json::schema(Edition::of::<Record>()).parse().unwrap();
    assert_eq!(schema["properties"]["edition"], json!({"enum": ["1.1", "1.0"]}));
    let items = &schema["properties"]["items"]["properties"];
    assert_eq!(
        items["001"],
        json!({
            "type": "number",
            "exclusiveMinimum": -257.0,
            "exclusiveMaximum": 255.0,
            "description": "Height. Unit: m. Valid range: -100..=100.",
        })
    );
    assert_eq!(items["002"]["required"], json!(["LENGTH"]));
    assert_eq!(items["002"]["dependentRequired"], json!({"WIDTH": ["LENGTH"], "unknown": ["WIDTH"]}));
    assert_eq!(
        items["003"]["anyOf"],
        json!([
            {"type": "integer", "minimum": 0, "maximum": 9999},
            {"type": "string", "pattern": "^([0-9A-Fa-f]{4})$", "maxLength": 4},
        ])
    );
    let value = json!({"type": "integer", "minimum": -127, "maximum": 127});
    assert_eq!(
        items["SP"]["anyOf"][0]["anyOf"][0]["properties"],
        json!({"KIND": {"const": 1}, "VALUES": {"type": "array", "items": value, "minItems": 2, "maxItems": 2}})
    );
    assert_eq!(items["SP"]["anyOf"][1]["maxLength"], 508);
}
