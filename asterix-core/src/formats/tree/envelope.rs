//! The keys around a record's items.

use super::error::{JsonError, Quoted};
use super::node::{Data, Node};
use crate::by_layout::path::Root;

/// The keys of a line. Those after `raw` say where a record came from, and encoding has no use for them.
const KEYS: [&str; 10] = ["cat", "edition", "block", "items", "raw", "error", "time", "src", "dst", "time_of_day"];

/// A line that has exactly one of `items` and `raw`.
pub(crate) struct Envelope<'a> {
    pub category: Option<u8>,
    pub edition: Option<&'a str>,
    #[cfg_attr(not(feature = "json"), expect(dead_code, reason = "a record alone is in no block"))]
    pub block: Option<u64>,
    pub items: Option<Node<'a>>,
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
        let [category, edition, block, items, raw, ..] = values;
        if items.is_some() == raw.is_some() {
            return Err(JsonError::new(format_args!("a line needs either `items` or `raw`")));
        }
        Ok(Self {
            category: read(category, "cat", "a number from 0 to 255", |node| node.as_integer()?.try_into().ok())?,
            edition: read(edition, "edition", "a string such as \"1.9\"", Node::as_text)?,
            block: read(block, "block", "a whole number from 0", |node| node.as_integer()?.try_into().ok())?,
            items,
            #[cfg(feature = "json")]
            raw,
        })
    }

    #[cfg(feature = "json")]
    pub(crate) fn encode_raw(&self, out: &mut alloc::vec::Vec<u8>) -> Result<(), JsonError> {
        self.raw.map_or(Ok(()), |raw| super::encode::put_hex(raw, out).map_err(|error| error.rooted(Root::Type("raw"))))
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
