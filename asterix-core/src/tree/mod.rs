//! A parsed JSON value, and its encoding by a layout.
//!
//! Keys may come in any order, and one may decide how another is read, so a value is parsed whole before it is encoded.
//! The nodes lie in one flat list that the next value reuses.

mod build;
mod encode;
mod envelope;
mod error;

use alloc::string::String;
use alloc::vec::Vec;

pub(crate) use encode::encode;
#[cfg(feature = "json")]
pub(crate) use encode::push_hex_pairs;
pub(crate) use envelope::Envelope;
pub use error::JsonError;

/// How deep arrays and objects may nest. The deepest shipped item needs 6.
const MAX_DEPTH: u32 = 32;
/// How many values one record may hold. A full block has 524,256 bits.
const MAX_VALUES: usize = 1 << 20;

/// The nodes of a value, each before its members.
#[derive(Clone, Debug, Default)]
pub(crate) struct Tree {
    nodes: Vec<Entry>,
    /// All keys and strings, back to back.
    text: String,
}

/// A part of `Tree::text`.
#[derive(Clone, Copy, Debug, Default)]
struct Span {
    start: u32,
    end: u32,
}

#[derive(Clone, Copy, Debug)]
struct Entry {
    key: Span,
    data: Data,
}

#[derive(Clone, Copy, Debug)]
enum Data {
    Integer(i64),
    Float(f64),
    Text(Span),
    /// With the number of nodes inside.
    Array(u32),
    Object(u32),
    /// `null`, `true` or `false`, none of which any field takes.
    Other(&'static &'static str),
}

impl Tree {
    pub(crate) fn root(&self) -> Node<'_> {
        Node { text: &self.text, nodes: &self.nodes }
    }
}

/// A value in a tree.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Node<'a> {
    text: &'a str,
    /// The value's own entry, then those inside it.
    nodes: &'a [Entry],
}

impl<'a> Node<'a> {
    #[inline]
    fn data(self) -> Data {
        self.nodes[0].data
    }

    #[inline]
    fn resolve(self, span: Span) -> &'a str {
        &self.text[span.start as usize..span.end as usize]
    }

    fn key(self) -> &'a str {
        self.resolve(self.nodes[0].key)
    }

    /// Keys are a few octets long, too short to be worth a call to `memcmp`.
    #[inline]
    fn has_key(self, name: &str) -> bool {
        let Span { start, end } = self.nodes[0].key;
        let key = &self.text.as_bytes()[start as usize..end as usize];
        key.len() == name.len() && key.iter().zip(name.bytes()).all(|(ours, theirs)| *ours == theirs)
    }

    #[inline]
    fn as_text(self) -> Option<&'a str> {
        match self.data() {
            Data::Text(span) => Some(self.resolve(span)),
            _ => None,
        }
    }

    /// A whole number, however it is spelled: `7`, `7.0` or `7e0`.
    #[inline]
    fn as_integer(self) -> Option<i64> {
        match self.data() {
            Data::Integer(value) => Some(value),
            Data::Float(value) if value.abs() < 9e15 && value as i64 as f64 == value => Some(value as i64),
            _ => None,
        }
    }

    /// The members of an array or object.
    #[inline]
    fn members(self) -> Members<'a> {
        Members(Self { nodes: &self.nodes[1..], ..self })
    }

    fn get(self, name: &str) -> Option<Self> {
        self.members().find(|member| member.has_key(name))
    }
}

#[derive(Clone, Debug)]
struct Members<'a>(Node<'a>);

impl<'a> Iterator for Members<'a> {
    type Item = Node<'a>;

    #[inline]
    fn next(&mut self) -> Option<Node<'a>> {
        let inside = match self.0.nodes.first()?.data {
            Data::Array(inside) | Data::Object(inside) => inside as usize,
            _ => 0,
        };
        Some(Node { nodes: self.0.nodes.split_off(..=inside)?, ..self.0 })
    }
}
