//! The keys around a record's items.

use alloc::borrow::Cow;
use alloc::format;
use alloc::vec::Vec;

use super::error::{JsonError, Quoted};
use super::hex::put_hex;
use super::node::{Data, Node};
use crate::by_layout::newer::NewerItems;
use crate::by_layout::path::{Root, Step};

/// The keys of a line. Those after `raw` tell about a record, and encoding has no use for them.
const KEYS: [&str; 14] = [
    "cat",
    "edition",
    "block",
    "items",
    "newer",
    "raw",
    "error",
    "time",
    "src",
    "dst",
    "time_of_day",
    "suspect",
    "registers",
    "doubtful_registers",
];

/// A line that has exactly one of `items` and `raw`.
pub(crate) struct Envelope<'a> {
    pub category: Option<u8>,
    edition: Option<Node<'a>>,
    #[cfg_attr(not(feature = "json"), expect(dead_code, reason = "a record alone is in no block"))]
    pub block: Option<u64>,
    pub items: Option<Node<'a>>,
    pub newer: Option<NewerItems>,
    #[cfg(feature = "json")]
    raw: Option<Node<'a>>,
}

impl<'a> Envelope<'a> {
    pub(crate) fn of(line: Node<'a>) -> Result<Self, JsonError> {
        let Data::Object(_) = line.data() else {
            return Err(JsonError::expected("one object a line, with `cat` and `items`", line));
        };
        let mut values = [None; KEYS.len()];
        for member in line.members() {
            let Some(index) = KEYS.iter().position(|key| member.has_key(key)) else {
                return Err(JsonError::new(format_args!(
                    "unknown key {}; a line has {}",
                    Quoted(member.key()),
                    KEYS.join(", ")
                )));
            };
            if values[index].replace(member).is_some() {
                return Err(JsonError::at_key(KEYS[index], format_args!("is given twice")));
            }
        }
        // A table of lines, as pandas keeps it, has `null` where a line lacks a key that others have.
        let [category, edition, block, items, newer, raw, ..] =
            values.map(|value| value.filter(|node| !matches!(node.data(), Data::Other(&"null"))));
        if newer.is_some() && items.is_none() {
            return Err(JsonError::at_key("newer", format_args!("needs `items`")));
        }
        if items.is_some() == raw.is_some() {
            return Err(JsonError::new(format_args!("a line needs either `items` or `raw`")));
        }
        Ok(Self {
            category: read(category, "cat", "a number from 0 to 255", |node| node.as_integer()?.try_into().ok())?,
            edition,
            block: read(block, "block", "a whole number from 0", |node| node.as_integer()?.try_into().ok())?,
            items,
            newer: newer.map(newer_items).transpose().map_err(|error| error.rooted(Root::Type("newer")))?,
            #[cfg(feature = "json")]
            raw,
        })
    }

    /// The name of the edition. One that has been turned into a number is told by the `known` names of its category.
    pub(crate) fn edition_name(
        &self,
        known: impl Iterator<Item = &'static str>,
    ) -> Result<Option<Cow<'a, str>>, JsonError> {
        let Some(node) = self.edition else { return Ok(None) };
        let name = match node.data() {
            Data::Integer(number) => name_of_number(number as f64, known),
            Data::Float(number) => name_of_number(number, known),
            _ => node.as_text().map(Cow::Borrowed).ok_or_else(|| JsonError::expected("a string such as \"1.9\"", node)),
        };
        name.map(Some).map_err(|error| error.rooted(Root::Type("edition")))
    }

    #[cfg(feature = "json")]
    pub(crate) fn encode_raw(&self, out: &mut Vec<u8>) -> Result<(), JsonError> {
        self.raw.map_or(Ok(()), |raw| put_hex(raw, out).map_err(|error| error.rooted(Root::Type("raw"))))
    }
}

fn read<'a, T>(
    node: Option<Node<'a>>,
    key: &'static str,
    expected: &str,
    convert: impl Fn(Node<'a>) -> Option<T>,
) -> Result<Option<T>, JsonError> {
    node.map(|node| convert(node).ok_or_else(|| JsonError::expected(expected, node).rooted(Root::Type(key))))
        .transpose()
}

/// The edition that `number` stands for, unless it may have lost a zero at its end.
fn name_of_number(number: f64, known: impl Iterator<Item = &'static str>) -> Result<Cow<'static, str>, JsonError> {
    // pandas reads decimals inexactly by default, so its 1.14 may be 1.1400000000000001.
    let is_equal = |name: &&str| name.parse().is_ok_and(|value: f64| (value - number).abs() < 1e-9);
    let mut found = None;
    for name in known.filter(is_equal) {
        let short = name.trim_end_matches('0');
        if short != name && !short.ends_with('.') {
            return Err(JsonError::new(format_args!(
                "the number {short} is ambiguous, as it could be \"{short}\" or \"{name}\"; write the edition as a string (in pandas, read the lines with dtype=False)"
            )));
        }
        found = Some(name);
    }
    Ok(found.map_or_else(|| format!("{number:?}").into(), Cow::Borrowed))
}

fn newer_items(object: Node<'_>) -> Result<NewerItems, JsonError> {
    let (Some(frns), Some(hex), 2) = (object.get("frns"), object.get("octets"), object.members().count()) else {
        return Err(JsonError::new(format_args!("expected an object with just the keys frns and octets")));
    };
    let frn = |node: Node<'_>| {
        node.as_integer().and_then(|frn| frn.try_into().ok()).ok_or_else(|| JsonError::expected("an FRN", node))
    };
    let frns = match frns.data() {
        Data::Array(_) => frns.members().map(frn).collect(),
        _ => Err(JsonError::expected("an array", frns)),
    };
    let frns = frns.map_err(|error| error.within(Step::Name("frns")))?;
    let mut octets = Vec::new();
    put_hex(hex, &mut octets).map_err(|error| error.within(Step::Name("octets")))?;
    NewerItems::new(frns, octets).map_err(|problem| JsonError::new(format_args!("{problem}")))
}
