//! The nodes of a parsed value.

use alloc::string::String;
use alloc::vec::Vec;

/// How deep arrays and objects may nest. The deepest shipped item needs 6.
pub(super) const MAX_DEPTH: u32 = 32;
/// How many values one record may hold. A full block has 524,256 bits.
pub(super) const MAX_VALUES: usize = 1 << 20;

/// The nodes of a value, each before its members.
#[derive(Clone, Debug, Default)]
pub(crate) struct Tree {
    pub(super) nodes: Vec<Entry>,
    /// All keys and strings, back to back.
    pub(super) text: String,
}

/// A part of `Tree::text`.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Span {
    pub(super) start: u32,
    pub(super) end: u32,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Entry {
    pub(super) key: Span,
    pub(super) data: Data,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Data {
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
    pub(super) text: &'a str,
    /// The value's own entry, then those inside it.
    pub(super) nodes: &'a [Entry],
}

impl<'a> Node<'a> {
    #[inline]
    pub(super) fn data(self) -> Data {
        self.nodes[0].data
    }

    #[inline]
    pub(super) fn resolve(self, span: Span) -> &'a str {
        &self.text[span.start as usize..span.end as usize]
    }

    pub(super) fn key(self) -> &'a str {
        self.resolve(self.nodes[0].key)
    }

    /// Keys are a few octets long, too short to be worth a call to `memcmp`.
    #[inline]
    pub(super) fn has_key(self, name: &str) -> bool {
        let Span { start, end } = self.nodes[0].key;
        let key = &self.text.as_bytes()[start as usize..end as usize];
        key.len() == name.len() && key.iter().zip(name.bytes()).all(|(ours, theirs)| *ours == theirs)
    }

    #[inline]
    pub(super) fn as_text(self) -> Option<&'a str> {
        match self.data() {
            Data::Text(span) => Some(self.resolve(span)),
            _ => None,
        }
    }

    /// A whole number, however it is spelled: `7`, `7.0` or `7e0`.
    #[inline]
    pub(super) fn as_integer(self) -> Option<i64> {
        match self.data() {
            Data::Integer(value) => Some(value),
            Data::Float(value) if value.abs() < 9e15 && value as i64 as f64 == value => Some(value as i64),
            _ => None,
        }
    }

    /// The members of an array or object.
    #[inline]
    pub(super) fn members(self) -> Members<'a> {
        Members(Self { nodes: &self.nodes[1..], ..self })
    }

    pub(super) fn get(self, name: &str) -> Option<Self> {
        self.members().find(|member| member.has_key(name))
    }
}

#[derive(Clone, Debug)]
pub(super) struct Members<'a>(pub(super) Node<'a>);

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
