//! The JSON form through serde. A value is encoded and then read by its layout, so this agrees with the `json` module.

use alloc::vec::Vec;

use serde::de::{DeserializeSeed, Error as _};
use serde::ser::{Error as _, SerializeMap, SerializeSeq};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::tree::{self, Envelope, JsonError, Node, Tree};
use crate::blocks::boxed::BoxedRecord;
use crate::blocks::catalog::Catalog;
use crate::blocks::raw::RawRecord;
use crate::blocks::with_newer::WithNewer;
use crate::by_layout::newer::NewerItems;
use crate::by_layout::text::Text;
use crate::by_layout::view::{Value, View};
use crate::by_type::traits::{Asterix, DataRecord, with_encoded};
use crate::layout::float::NotFinite;

/// Where a type has an impl of its own, rustc's error names the macro that made the later of the two. So that macro's
/// name is the remedy, and it is imported only after its call, which has it expanded last.
#[doc(hidden)]
#[macro_export]
macro_rules! __impl_serde {
    ($($arguments:tt)*) => {
        to_keep_your_own_serde_impl::add_asterix_without_serde!($($arguments)*);
        $crate::__import!(via_serde as to_keep_your_own_serde_impl);
    };
}

pub use crate::__serde_impls as add_asterix_without_serde;

#[doc(hidden)]
#[macro_export]
macro_rules! __serde_impls {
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
            Value::Quantity(value) if value.is_finite() => serializer.serialize_f64(value),
            Value::Quantity(value) => {
                serializer.collect_str(&NotFinite { value, width: self.layout().content().bits().unwrap_or(64) })
            }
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
    with_encoded(item, |octets| View::new(T::LAYOUT, &octets.whole()).serialize(serializer))
        .map_err(S::Error::custom)?
}

/// Serializes a record as a line: `cat`, `edition` and `items`.
pub fn serialize_record<R: DataRecord, S: Serializer>(record: &R, serializer: S) -> Result<S::Ok, S::Error> {
    with_encoded(record, |octets| {
        serialize_line(R::CATEGORY, R::EDITION, View::new(R::LAYOUT, &octets.whole()), None, serializer)
    })
    .map_err(S::Error::custom)?
}

fn serialize_line<S: Serializer>(
    category: u8,
    edition: &str,
    items: View<'_>,
    newer: Option<&NewerItems>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let mut map = serializer.serialize_map(Some(3 + usize::from(newer.is_some())))?;
    map.serialize_entry("cat", &category)?;
    map.serialize_entry("edition", edition)?;
    map.serialize_entry("items", &items)?;
    if let Some(newer) = newer {
        map.serialize_entry("newer", newer)?;
    }
    map.end()
}

/// As `{"frns":[14],"octets":"CAFE"}`.
impl Serialize for NewerItems {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(Some(2))?;
        map.serialize_entry("frns", self.frns())?;
        map.serialize_entry("octets", &format_args!("{}", Text::hex(self.octets())))?;
        map.end()
    }
}

/// As a line: `cat`, `edition`, `items` and any `newer`.
impl Serialize for RawRecord<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize_line(self.edition().category(), self.edition().name(), self.view(), self.newer().as_ref(), serializer)
    }
}

/// As a line: `cat`, `edition`, `items` and any `newer`.
impl Serialize for BoxedRecord {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut buffer = Vec::new();
        let items = self.view(&mut buffer).map_err(S::Error::custom)?;
        serialize_line(self.edition().category(), self.edition().name(), items, self.newer(), serializer)
    }
}

/// As a line: `cat`, `edition`, `items` and any `newer`.
impl<R: DataRecord> Serialize for WithNewer<R> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let octets = self.to_vec().map_err(S::Error::custom)?;
        serialize_line(R::CATEGORY, R::EDITION, View::new(R::LAYOUT, &octets), self.newer.as_ref(), serializer)
    }
}

/// Deserializes an item from its value.
pub fn deserialize_item<'de, T: Asterix, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    let mut parsed = Tree::default();
    parsed.fill(deserializer)?;
    value_of(parsed.root())
}

/// Deserializes a record from a line of its category, in an edition that it reads.
pub fn deserialize_record<'de, R: DataRecord, D: Deserializer<'de>>(deserializer: D) -> Result<R, D::Error> {
    match WithNewer::deserialize(deserializer)? {
        WithNewer { record, newer: None } => Ok(record),
        _ => {
            Err(D::Error::custom("newer: the record type has no room for these items; read the line as a `WithNewer`"))
        }
    }
}

/// From a line of `R`'s category, in an edition that it reads.
impl<'de, R: DataRecord> Deserialize<'de> for WithNewer<R> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut parsed = Tree::default();
        parsed.fill(deserializer)?;
        let line = Envelope::of(parsed.root()).map_err(D::Error::custom)?;
        let items = items_for::<R>(&line).map_err(D::Error::custom)?;
        let whole = Self { record: value_of(items)?, newer: line.newer };
        if whole.newer.is_some() {
            whole.to_vec().map_err(|error| D::Error::custom(format_args!("newer: {error}")))?;
        }
        Ok(whole)
    }
}

/// Reads a line of any of its editions, as `asterix encode` does: `(&catalog).deserialize(deserializer)`.
impl<'de> DeserializeSeed<'de> for &Catalog {
    type Value = BoxedRecord;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<BoxedRecord, D::Error> {
        let (mut parsed, mut octets) = (Tree::default(), Vec::new());
        parsed.fill(deserializer)?;
        let edition = Envelope::of(parsed.root()).and_then(|line| line.encode_record(self, &mut octets));
        let record = RawRecord::frame(edition.map_err(D::Error::custom)?, &octets, 0, true);
        record.ok_or_else(|| D::Error::custom("the items are not one record"))?.decode().map_err(D::Error::custom)
    }
}

/// The `items` of a line that `R` reads.
fn items_for<'a, R: DataRecord>(line: &Envelope<'a>) -> Result<Node<'a>, JsonError> {
    if line.category != Some(R::CATEGORY) {
        return Err(JsonError::at_key("cat", format_args!("expected {}", R::CATEGORY)));
    }
    let names = || R::CATALOGUED.reads.iter().copied().chain([R::EDITION]);
    if line.edition_name(names())?.is_some_and(|name| !names().any(|known| known == name)) {
        return Err(JsonError::at_key("edition", format_args!("expected {:?}", R::EDITION)));
    }
    line.items.ok_or_else(|| JsonError::at_key("items", format_args!("is missing")))
}

fn value_of<T: Asterix, E: serde::de::Error>(node: Node<'_>) -> Result<T, E> {
    let mut octets = Vec::new();
    tree::encode(T::FORM.root(), T::LAYOUT, node, &mut octets).map_err(E::custom)?;
    T::decode_exact(&octets).map_err(E::custom)
}
