#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

// The layers, lowest first. Each uses only those before it.
pub mod layout;

mod by_layout;

mod by_type;

mod types;

pub mod registers;

mod blocks;

mod formats;

#[cfg(feature = "testing")]
pub mod testing;

#[doc = include_str!("reference.md")]
pub mod reference {}

#[doc = include_str!("guide.md")]
pub mod guide {}

/// What a file of item definitions needs: `use asterix_core::prelude::*;`.
pub mod prelude {
    #[doc(no_inline)]
    pub use bytes::Bytes;

    #[doc(no_inline)]
    pub use crate::units::*;
    #[doc(no_inline)]
    pub use crate::{
        Address, Ascii, Asterix, Bcd, Callsign, CodeTable, Content, DataRecord, Extents, Findings, OctalCode,
    };
}

/// Derives the codec and layout of an item or record. The [`reference`](mod@reference) lists every attribute word.
pub use asterix_core_derive::Asterix;
pub use blocks::block::{Block, Blocks, SplitBuffer};
pub use blocks::boxed::BoxedRecord;
pub use blocks::catalog::{Catalog, UnknownEdition};
pub use blocks::detect::Detector;
pub use blocks::edition::Edition;
pub use blocks::packer::{PackError, Packable, Packer};
pub use blocks::raw::RawRecord;
#[cfg(feature = "std")]
pub use blocks::reader::BlockReader;
pub use blocks::records::{RawRecords, Records};
pub use blocks::scores::EditionScores;
pub use blocks::with_newer::WithNewer;
pub use blocks::writer::BlockWriter;
pub use by_layout::decode_error::DecodeError;
pub use by_layout::encode_error::EncodeError;
pub use by_layout::fault::EncodeErrorKind;
pub use by_layout::newer::NewerItems;
pub use by_layout::path::FieldPath;
pub use by_layout::plan::FieldPlan;
pub use by_layout::stop::DecodeErrorKind;
pub use by_layout::text::Text;
pub use by_layout::validate::{Finding, Findings};
pub use by_layout::validation_error::ValidationError;
pub use by_layout::view::{Elements, Fields, Value, View};
pub use by_type::builder::ItemFrom;
pub use by_type::traits::{Asterix, CodeTable, DataRecord};
#[doc(no_inline)]
pub use bytes;
#[cfg(feature = "serde")]
pub use formats::as_octets;
#[cfg(feature = "deku")]
pub use formats::deku::Deku;
#[cfg(feature = "json")]
pub use formats::edit::{EditError, EditErrorKind, Editor};
#[cfg(feature = "json")]
pub use formats::json;
pub use layout::rules::Severity;
pub use types::bcd::Bcd;
pub use types::content::Content;
pub use types::extents::Extents;
pub use types::parse_error::ParseError;
pub use types::text::{Address, Ascii, Callsign, IcaoText, OctalCode};
pub use types::units;
