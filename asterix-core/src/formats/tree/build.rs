//! Fills a tree from any self-describing serde format.

use core::fmt;

use serde::de::{DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};

#[cfg(feature = "json")]
use super::error::JsonError;
use super::node::{Data, Entry, MAX_DEPTH, MAX_VALUES, Span, Tree};

/// How many octets of keys and strings one value may hold.
const MAX_TEXT: usize = 1 << 26;

impl Tree {
    /// Replaces the tree with the value of `deserializer`.
    pub(crate) fn fill<'de, D: Deserializer<'de>>(&mut self, deserializer: D) -> Result<(), D::Error> {
        self.nodes.clear();
        self.text.clear();
        Builder { tree: self, key: Span::default(), depth: 0 }.deserialize(deserializer)
    }

    /// Replaces the tree with the value of some JSON text.
    #[cfg(feature = "json")]
    pub(crate) fn parse(&mut self, json: &str) -> Result<(), JsonError> {
        let mut deserializer = serde_json::Deserializer::from_str(json);
        self.fill(&mut deserializer).and_then(|()| deserializer.end()).map_err(|error| JsonError::syntax(&error, json))
    }

    #[inline]
    fn store<E: Error>(&mut self, text: &str) -> Result<Span, E> {
        let start = self.text.len();
        if text.len() > MAX_TEXT - start {
            return Err(E::custom(format_args!("more than {MAX_TEXT} octets of text")));
        }
        self.text.push_str(text);
        Ok(Span { start: start as u32, end: self.text.len() as u32 })
    }
}

/// Adds one value, with all that is inside it.
struct Builder<'t> {
    tree: &'t mut Tree,
    key: Span,
    depth: u32,
}

impl Builder<'_> {
    #[inline]
    fn push<E: Error>(&mut self, data: Data) -> Result<(), E> {
        if self.tree.nodes.len() == MAX_VALUES {
            return Err(E::custom(format_args!("more than {MAX_VALUES} values")));
        }
        self.tree.nodes.push(Entry { key: self.key, data });
        Ok(())
    }

    /// Adds an array or object, calling `next` until it has no more members.
    #[inline]
    fn nest<E: Error>(
        mut self,
        data: fn(u32) -> Data,
        mut next: impl FnMut(Builder<'_>) -> Result<bool, E>,
    ) -> Result<(), E> {
        if self.depth == MAX_DEPTH {
            return Err(E::custom(format_args!("nested more than {MAX_DEPTH} deep")));
        }
        let index = self.tree.nodes.len();
        self.push(data(0))?;
        while next(Builder { tree: self.tree, key: Span::default(), depth: self.depth + 1 })? {}
        self.tree.nodes[index].data = data((self.tree.nodes.len() - index - 1) as u32);
        Ok(())
    }
}

impl<'de> DeserializeSeed<'de> for Builder<'_> {
    type Value = ();

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Builder<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number, string, array or object")
    }

    fn visit_unit<E: Error>(mut self) -> Result<(), E> {
        self.push(Data::Other(&"null"))
    }

    fn visit_bool<E: Error>(mut self, value: bool) -> Result<(), E> {
        self.push(Data::Other(if value { &"true" } else { &"false" }))
    }

    #[inline]
    fn visit_i64<E: Error>(mut self, value: i64) -> Result<(), E> {
        self.push(Data::Integer(value))
    }

    #[inline]
    fn visit_u64<E: Error>(mut self, value: u64) -> Result<(), E> {
        self.push(value.try_into().map_or(Data::Float(value as f64), Data::Integer))
    }

    #[inline]
    fn visit_f64<E: Error>(mut self, value: f64) -> Result<(), E> {
        self.push(Data::Float(value))
    }

    #[inline]
    fn visit_str<E: Error>(mut self, value: &str) -> Result<(), E> {
        let span = self.tree.store(value)?;
        self.push(Data::Text(span))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut elements: A) -> Result<(), A::Error> {
        self.nest(Data::Array, |member| Ok(elements.next_element_seed(member)?.is_some()))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<(), A::Error> {
        self.nest(Data::Object, |member| match members.next_key_seed(KeyBuilder(member.tree))? {
            Some(key) => members.next_value_seed(Builder { key, ..member }).map(|()| true),
            None => Ok(false),
        })
    }
}

struct KeyBuilder<'t>(&'t mut Tree);

impl<'de> DeserializeSeed<'de> for KeyBuilder<'_> {
    type Value = Span;

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Span, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl Visitor<'_> for KeyBuilder<'_> {
    type Value = Span;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a key")
    }

    #[inline]
    fn visit_str<E: Error>(self, key: &str) -> Result<Span, E> {
        self.0.store(key)
    }
}
