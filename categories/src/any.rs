//! The list of shipped editions, and the enum of their records.

use alloc::vec::Vec;
use core::fmt;

use asterix_core::{BlockWriter, BoxedRecord, Catalog, Edition, EncodeError, Finding, NewerItems, View};

macro_rules! editions {
    ($($feature:literal $variant:ident $category:ident::$edition:ident $standing:ident,)*) => {
        /// A record of any edition. Each is boxed, as the largest is many times the size of the smallest.
        #[derive(Clone, Debug, PartialEq)]
        #[non_exhaustive]
        pub enum AnyRecord {
            $(
                #[doc = concat!("A record of [`", stringify!($category), "::", stringify!($edition), "`](crate::", stringify!($category), "::", stringify!($edition), ").")]
                #[cfg(feature = $feature)]
                $variant(alloc::boxed::Box<crate::$category::$edition::Record>),
            )*
            /// A record of an edition that the user registered.
            Custom(BoxedRecord),
            /// A record that also has items of a newer edition. [`split_newer`](Self::split_newer) gives its usual variant.
            WithNewer(BoxedRecord),
        }

        pub(crate) const SHIPPED: &[Edition] =
            &[$(#[cfg(feature = $feature)] Edition::$standing::<crate::$category::$edition::Record>(),)*];

        /// Every edition whose feature is on, and with the feature `registers` every Comm-B register.
        ///
        /// Those of CAT004, 007, 008, 009, 011, 015, 016, 017, 018, 032, 150, 205 and 240 are
        /// [fallbacks](Edition::fallback): an edition of your own takes their place, whatever its number.
        pub fn catalog() -> Catalog {
            let mut catalog = Catalog::new();
            catalog.extend(SHIPPED.iter().copied());
            #[cfg(feature = "registers")]
            catalog.registers_mut().extend(crate::registers::table().iter());
            catalog
        }

        impl From<BoxedRecord> for AnyRecord {
            fn from(record: BoxedRecord) -> Self {
                if record.newer().is_some() {
                    return Self::WithNewer(record);
                }
                $(
                    #[cfg(feature = $feature)]
                    let record = match record.downcast() {
                        Ok(shipped) => return Self::$variant(shipped),
                        Err(other) => other,
                    };
                )*
                Self::Custom(record)
            }
        }

        impl AnyRecord {
            /// The category and edition.
            pub fn edition(&self) -> Edition {
                match self {
                    $(#[cfg(feature = $feature)] Self::$variant(_) => Edition::$standing::<crate::$category::$edition::Record>(),)*
                    Self::Custom(record) | Self::WithNewer(record) => record.edition(),
                }
            }

            /// As [`Asterix::to_vec`](asterix_core::Asterix::to_vec).
            ///
            /// # Errors
            /// If a value does not fit its bits.
            pub fn to_vec(&self) -> Result<Vec<u8>, EncodeError> {
                match self {
                    $(#[cfg(feature = $feature)] Self::$variant(record) => asterix_core::Asterix::to_vec(&**record),)*
                    Self::Custom(record) | Self::WithNewer(record) => record.to_vec(),
                }
            }

            /// The items that the edition knows, to be read by name. The record is encoded into `buffer` for that.
            ///
            /// ```
            /// # #[cfg(feature = "cat020")] {
            /// use asterix_categories::Decoder;
            /// use asterix_core::Value;
            ///
            /// let (decoder, mut buffer) = (Decoder::new(), Vec::new());
            /// for record in decoder.records(&[20, 0, 6, 0x80, 25, 201]) {
            ///     let sic = record?.view(&mut buffer)?.get("010/SIC").map(|field| field.value());
            ///     assert!(matches!(sic, Some(Value::Integer(201))));
            /// }
            /// # }
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            ///
            /// # Errors
            /// If a value does not fit its bits.
            pub fn view<'a>(&self, buffer: &'a mut Vec<u8>) -> Result<View<'a>, EncodeError> {
                match self {
                    $(#[cfg(feature = $feature)] Self::$variant(record) => View::of_value(&**record, buffer),)*
                    Self::Custom(record) | Self::WithNewer(record) => record.view(buffer),
                }
            }

            /// As [`BlockWriter::push`].
            ///
            /// # Errors
            /// If a value does not fit its bits, or the record alone overfills a block.
            pub fn push_to(&self, writer: &mut BlockWriter) -> Result<(), EncodeError> {
                match self {
                    $(#[cfg(feature = $feature)] Self::$variant(record) => writer.push(&**record),)*
                    Self::Custom(record) | Self::WithNewer(record) => record.push_to(writer),
                }
            }

            /// As [`Asterix::validate`](asterix_core::Asterix::validate).
            pub fn validate(&self) -> Vec<Finding> {
                match self {
                    $(#[cfg(feature = $feature)] Self::$variant(record) => asterix_core::Asterix::validate(&**record),)*
                    Self::Custom(record) | Self::WithNewer(record) => record.validate(),
                }
            }
        }

        $(
            /// As [`DataRecord::display`](asterix_core::DataRecord::display).
            #[cfg(feature = $feature)]
            impl fmt::Display for crate::$category::$edition::Record {
                #[inline]
                fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                    asterix_core::DataRecord::display(self).fmt(f)
                }
            }
        )*

        /// As [`DataRecord::display`](asterix_core::DataRecord::display), and then any newer items.
        impl fmt::Display for AnyRecord {
            #[inline]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                match self {
                    $(#[cfg(feature = $feature)] Self::$variant(record) => record.fmt(f),)*
                    Self::Custom(record) | Self::WithNewer(record) => record.fmt(f),
                }
            }
        }

        /// As a JSON line: `cat`, `edition`, `items` and any `newer`.
        #[cfg(feature = "serde")]
        impl serde::Serialize for AnyRecord {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                match self {
                    $(#[cfg(feature = $feature)] Self::$variant(record) => record.serialize(serializer),)*
                    Self::Custom(record) | Self::WithNewer(record) => record.serialize(serializer),
                }
            }
        }
    };
}

impl asterix_core::Packable for AnyRecord {
    fn write_to(&self, writer: &mut BlockWriter) -> Result<(), EncodeError> {
        self.push_to(writer)
    }

    fn findings(&self) -> Vec<Finding> {
        self.validate()
    }
}

/// From a JSON line of any shipped edition. Without `edition`, the newest of its category applies.
///
/// For your own editions too, give the line to their [`Catalog`], which is a `DeserializeSeed`, and convert its record
/// with `into`. That is also quicker for many lines, as this makes a catalog for each.
#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for AnyRecord {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let catalog: Catalog = SHIPPED.iter().copied().collect();
        serde::de::DeserializeSeed::deserialize(&catalog, deserializer).map(Self::from)
    }
}

impl AnyRecord {
    /// The record as the variant of its edition, and any items of a newer edition that came with it.
    ///
    /// [`WithNewer`](asterix_core::WithNewer) puts the two together again.
    pub fn split_newer(self) -> (Self, Option<NewerItems>) {
        let Self::WithNewer(whole) = self else { return (self, None) };
        let (known, newer) = whole.split_newer();
        (known.into(), newer)
    }
}

// A category that came after release 0.1 is a fallback, as a program may have its own definition of it.
editions! {
    "cat001" Cat001V1_4 cat001::v1_4 of,
    "cat002" Cat002V1_2 cat002::v1_2 of,
    "cat004" Cat004V1_13 cat004::v1_13 fallback,
    "cat007" Cat007V1_12 cat007::v1_12 fallback,
    "cat008" Cat008V1_3 cat008::v1_3 fallback,
    "cat009" Cat009V2_1 cat009::v2_1 fallback,
    "cat010" Cat010V1_1 cat010::v1_1 of,
    "cat011" Cat011V1_3 cat011::v1_3 fallback,
    "cat015" Cat015V1_2 cat015::v1_2 fallback,
    "cat016" Cat016V1_0 cat016::v1_0 fallback,
    "cat017" Cat017V1_3 cat017::v1_3 fallback,
    "cat018" Cat018V1_8 cat018::v1_8 fallback,
    "cat019" Cat019V1_3 cat019::v1_3 of,
    "cat020" Cat020V1_9 cat020::v1_9 of,
    "cat020" Cat020V1_10 cat020::v1_10 of,
    "cat020" Cat020V1_11 cat020::v1_11 of,
    "cat021" Cat021V0_23 cat021::v0_23 of,
    "cat021" Cat021V0_26 cat021::v0_26 of,
    "cat021" Cat021V2_1 cat021::v2_1 of,
    "cat021" Cat021V2_7 cat021::v2_7 of,
    "cat023" Cat023V1_3 cat023::v1_3 of,
    "cat025" Cat025V1_5 cat025::v1_5 of,
    "cat025" Cat025V1_6 cat025::v1_6 of,
    "cat032" Cat032V1_2 cat032::v1_2 fallback,
    "cat034" Cat034V1_29 cat034::v1_29 of,
    "cat048" Cat048V1_32 cat048::v1_32 of,
    "cat062" Cat062V1_21 cat062::v1_21 of,
    "cat063" Cat063V1_7 cat063::v1_7 of,
    "cat065" Cat065V1_6 cat065::v1_6 of,
    "cat150" Cat150V3_0 cat150::v3_0 fallback,
    "cat205" Cat205V1_0 cat205::v1_0 fallback,
    "cat240" Cat240V1_3 cat240::v1_3 fallback,
    "cat247" Cat247V1_3 cat247::v1_3 of,
}
