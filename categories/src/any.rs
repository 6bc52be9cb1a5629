//! The list of shipped editions, and the enum of their records.

use alloc::vec::Vec;

use asterix_core::{BlockWriter, BoxedRecord, Catalog, Edition, EncodeError, Finding};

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
        }

        /// Every edition whose feature is on.
        pub fn catalog() -> Catalog {
            let editions: &[Edition] = &[$(#[cfg(feature = $feature)] Edition::of::<crate::$category::$edition::Record>(),)*];
            editions.iter().copied().collect()
        }

        impl From<BoxedRecord> for AnyRecord {
            fn from(record: BoxedRecord) -> Self {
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
                    Self::Custom(record) => record.edition(),
                }
            }

            /// As [`Asterix::to_vec`](asterix_core::Asterix::to_vec).
            ///
            /// # Errors
            /// If a value does not fit its bits.
            pub fn to_vec(&self) -> Result<Vec<u8>, EncodeError> {
                match self {
                    $(#[cfg(feature = $feature)] Self::$variant(record) => asterix_core::Asterix::to_vec(&**record),)*
                    Self::Custom(record) => record.to_vec(),
                }
            }

            /// As [`BlockWriter::push`].
            ///
            /// # Errors
            /// If a value does not fit its bits, or the record alone overfills a block.
            pub fn push_to(&self, writer: &mut BlockWriter) -> Result<(), EncodeError> {
                match self {
                    $(#[cfg(feature = $feature)] Self::$variant(record) => writer.push(&**record),)*
                    Self::Custom(record) => record.push_to(writer),
                }
            }

            /// As [`Asterix::validate`](asterix_core::Asterix::validate).
            pub fn validate(&self) -> Vec<Finding> {
                match self {
                    $(#[cfg(feature = $feature)] Self::$variant(record) => asterix_core::Asterix::validate(&**record),)*
                    Self::Custom(record) => record.validate(),
                }
            }
        }
    };
}

editions! {
    "cat020" Cat020V1_9 cat020::v1_9,
    "cat025" Cat025V1_5 cat025::v1_5,
}
