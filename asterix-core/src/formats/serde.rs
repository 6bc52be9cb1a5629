//! The JSON form through serde. A value is encoded and then read by its layout, so this agrees with the `json` module.

use alloc::vec::Vec;

use serde::de::Error as _;
use serde::ser::{Error as _, SerializeMap, SerializeSeq};
use serde::{Deserializer, Serialize, Serializer};

use super::tree::{self, Envelope, JsonError, Node, Tree};
use crate::by_layout::view::{Value, View};
use crate::by_type::traits::{Asterix, DataRecord, with_octets};

#[doc(hidden)]
#[macro_export]
macro_rules! __impl_serde {
    ($type:ty, $serialize:ident, $deserialize:ident) => {
        #[automatically_derived]
        impl $crate::__private::serde::Serialize for $type {
            fn serialize<__S: $crate::__private::serde::Serializer>(
                &self,
                __serializer: __S,
            ) -> ::core::result::Result<__S::Ok, __S::Error> {
                $crate::__private::via_serde::$serialize(self, __serializer)
            }
        }

        #[automatically_derived]
        impl<'de> $crate::__private::serde::Deserialize<'de> for $type {
            fn deserialize<__D: $crate::__private::serde::Deserializer<'de>>(
                __deserializer: __D,
            ) -> ::core::result::Result<Self, __D::Error> {
                $crate::__private::via_serde::$deserialize(__deserializer)
            }
        }
    };
}

impl Serialize for View<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.value() {
            Value::Integer(value) => serializer.serialize_i64(value),
            Value::Quantity(value) => serializer.serialize_f64(value),
            Value::Text(text) => serializer.collect_str(&text),
            Value::Fields(mut fields) => {
                let mut map = serializer.serialize_map(Some(fields.clone().count()))?;
                fields.try_for_each(|(field, view)| map.serialize_entry(field.name, &view))?;
                map.end()
            }
            Value::List(mut elements) => {
                let mut list = serializer.serialize_seq(Some(elements.clone().count()))?;
                elements.try_for_each(|view| list.serialize_element(&view))?;
                list.end()
            }
        }
    }
}

/// Serializes an item as its value.
pub fn serialize_item<T: Asterix, S: Serializer>(item: &T, serializer: S) -> Result<S::Ok, S::Error> {
    with_octets(item, |octets| View::new(T::LAYOUT, octets).serialize(serializer)).map_err(S::Error::custom)?
}

/// Serializes a record as a line: `cat`, `edition` and `items`.
pub fn serialize_record<R: DataRecord, S: Serializer>(record: &R, serializer: S) -> Result<S::Ok, S::Error> {
    let line = |octets: &[u8]| {
        let mut map = serializer.serialize_map(Some(3))?;
        map.serialize_entry("cat", &R::CATEGORY)?;
        map.serialize_entry("edition", R::EDITION)?;
        map.serialize_entry("items", &View::new(R::LAYOUT, octets))?;
        map.end()
    };
    with_octets(record, line).map_err(S::Error::custom)?
}

/// Deserializes an item from its value.
pub fn deserialize_item<'de, T: Asterix, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    deserialize(deserializer, |node| Ok(node))
}

/// Deserializes a record from a line of its category, in an edition that it reads.
pub fn deserialize_record<'de, R: DataRecord, D: Deserializer<'de>>(deserializer: D) -> Result<R, D::Error> {
    deserialize(deserializer, |line| match Envelope::of(line)? {
        Envelope { category, .. } if category != Some(R::CATEGORY) => {
            Err(JsonError::at_key("cat", format_args!("expected {}", R::CATEGORY)))
        }
        Envelope { edition: Some(name), .. } if name != R::EDITION && !R::CATALOGUED.reads.contains(&name) => {
            Err(JsonError::at_key("edition", format_args!("expected {:?}", R::EDITION)))
        }
        Envelope { items, .. } => items.ok_or_else(|| JsonError::at_key("items", format_args!("is missing"))),
    })
}

fn deserialize<'de, T: Asterix, D: Deserializer<'de>>(
    deserializer: D,
    pick: fn(Node<'_>) -> Result<Node<'_>, JsonError>,
) -> Result<T, D::Error> {
    let (mut parsed, mut octets) = (Tree::default(), Vec::new());
    parsed.fill(deserializer)?;
    pick(parsed.root())
        .and_then(|node| tree::encode(T::FORM.root(), T::LAYOUT, node, &mut octets))
        .map_err(D::Error::custom)?;
    T::decode_exact(&octets).map_err(D::Error::custom)
}
