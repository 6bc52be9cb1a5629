//! The error of reading JSON.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use super::node::{Data, Node};
use crate::by_layout::fault::Refusal;
use crate::by_layout::path::{FieldPath, Root, Step};
use crate::layout::Layout;

/// What people and other programs put into JSON, by how it starts, and what to say of it.
#[cfg(feature = "json")]
const NOT_JSON: [(&str, &str); 8] = [
    ("NaN", "NaN is not a JSON number; leave out an item or key that has no value"),
    ("Infinity", "Infinity is not a JSON number, and no field holds it"),
    ("None", "None is Python, not JSON; write the lines with json.dumps"),
    ("'", "strings and keys need double quotes; in Python, write the lines with json.dumps"),
    ("#", "JSON has no comments; remove this one"),
    ("//", "JSON has no comments; remove this one"),
    ("/*", "JSON has no comments; remove this one"),
    ("```", "this is a Markdown fence; remove the line"),
];

/// JSON that is not a record.
///
/// Displays as `I020/010/SAC: 300 does not fit; the field holds 0 to 255`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct JsonError(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    root: Option<Root>,
    /// Innermost first, until the root is set.
    steps: Vec<Step>,
    message: String,
}

impl JsonError {
    #[cold]
    pub(crate) fn new(message: fmt::Arguments<'_>) -> Self {
        Self(Box::new(Details { root: None, steps: Vec::new(), message: format!("{message}") }))
    }

    /// An error about a key of the line itself.
    #[cold]
    pub(crate) fn at_key(key: &'static str, message: fmt::Arguments<'_>) -> Self {
        Self::new(message).rooted(Root::Type(key))
    }

    #[cfg(feature = "json")]
    #[cold]
    pub(super) fn syntax(error: &serde_json::Error, json: &str) -> Self {
        let text = format!("{error}");
        let cause = text.rsplit_once(" at line ").map_or(text.as_str(), |(cause, _)| cause);
        let found = json.get(error.column().saturating_sub(1)..).filter(|_| error.line() == 1).unwrap_or_default();
        let cause = NOT_JSON.iter().find(|(start, _)| found.starts_with(start)).map_or(cause, |(_, better)| better);
        Self::new(format_args!("bad JSON at column {}: {cause}", error.column()))
    }

    #[cold]
    pub(super) fn expected(what: impl fmt::Display, found: Node<'_>) -> Self {
        Self::new(format_args!("expected {what}, found {found}"))
    }

    #[cold]
    pub(super) fn refused(refusal: Refusal, layout: &Layout) -> Self {
        Self::new(format_args!("{}", refusal.describe(layout).1))
    }

    #[cold]
    pub(super) fn within(mut self, step: Step) -> Self {
        self.0.steps.push(step);
        self
    }

    #[cold]
    pub(super) fn rooted(mut self, root: Root) -> Self {
        self.0.root = Some(root);
        self.0.steps.reverse();
        self
    }
}

impl fmt::Display for JsonError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(root) = self.0.root {
            write!(f, "{}: ", FieldPath { root, steps: self.0.steps.clone() })?;
        }
        f.write_str(&self.0.message)
    }
}

impl core::error::Error for JsonError {}

/// Text from the input, quoted, escaped and cut short for a message.
pub(super) struct Quoted<'a>(pub &'a str);

impl fmt::Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.char_indices().nth(40) {
            Some((cut, _)) => write!(f, "{:?}...", &self.0[..cut]),
            None => write!(f, "{:?}", self.0),
        }
    }
}

impl fmt::Display for Node<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.data() {
            Data::Integer(value) => write!(f, "{value}"),
            Data::Float(value) => write!(f, "{value:?}"),
            Data::Text(span) => Quoted(self.resolve(span)).fmt(f),
            Data::Array(_) => f.write_str("an array"),
            Data::Object(_) => f.write_str("an object"),
            Data::Other(word) => f.write_str(word),
        }
    }
}

pub(super) type Outcome<T = ()> = Result<T, JsonError>;
