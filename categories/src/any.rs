//! The list of shipped editions, and the enum of their records.

use alloc::vec::Vec;

use asterix_core::{BlockWriter, BoxedRecord, Catalog, Edition, EncodeError, Finding, NewerItems, View};

macro_rules! editions {
    ($($feature:literal $variant:ident $category:ident::$edition:ident,)*) => {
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

        /// Every edition whose feature is on.
        pub fn catalog() -> Catalog {
            let editions: &[Edition] = &[$(#[cfg(feature = $feature)] Edition::of::<crate::$category::$edition::Record>(),)*];
            editions.iter().copied().collect()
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
                    $(#[cfg(feature = $feature)] Self::$variant(_) => Edition::of::<crate::$category::$edition::Record>(),)*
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

editions! {
    "cat001" Cat001V1_4 cat001::v1_4,
    "cat002" Cat002V1_2 cat002::v1_2,
    "cat010" Cat010V1_1 cat010::v1_1,
    "cat019" Cat019V1_3 cat019::v1_3,
    "cat020" Cat020V1_9 cat020::v1_9,
    "cat020" Cat020V1_10 cat020::v1_10,
    "cat020" Cat020V1_11 cat020::v1_11,
    "cat021" Cat021V0_23 cat021::v0_23,
    "cat021" Cat021V0_26 cat021::v0_26,
    "cat021" Cat021V2_1 cat021::v2_1,
    "cat021" Cat021V2_7 cat021::v2_7,
    "cat023" Cat023V1_3 cat023::v1_3,
    "cat025" Cat025V1_5 cat025::v1_5,
    "cat025" Cat025V1_6 cat025::v1_6,
    "cat034" Cat034V1_29 cat034::v1_29,
    "cat048" Cat048V1_32 cat048::v1_32,
    "cat062" Cat062V1_21 cat062::v1_21,
    "cat063" Cat063V1_7 cat063::v1_7,
    "cat065" Cat065V1_6 cat065::v1_6,
    "cat247" Cat247V1_3 cat247::v1_3,
}
