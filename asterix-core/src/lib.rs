#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;
mod block;
mod codec;
mod content;
mod define;
mod error;
mod extents;
mod interop;
#[cfg(feature = "json")]
pub mod json;
pub mod layout;
mod measure;
mod path;
mod profiles;
mod runtime;
mod text;
mod traits;
#[cfg(any(feature = "json", feature = "serde"))]
mod tree;
pub mod units;
mod validate;
mod view;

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
    pub use crate::{Address, Ascii, Asterix, Callsign, CodeTable, Content, DataRecord, Extents, Findings, OctalCode};
}

/// Derives the codec and layout of an item or record. The [`reference`](mod@reference) lists every attribute word.
pub use asterix_core_derive::Asterix;
#[cfg(feature = "std")]
pub use block::BlockReader;
pub use block::{Block, BlockWriter, Blocks, RawRecords, Records, SplitBuffer};
#[doc(no_inline)]
pub use bytes;
pub use content::Content;
pub use error::{DecodeError, DecodeErrorKind, EncodeError, EncodeErrorKind, ParseError};
pub use extents::Extents;
#[cfg(feature = "deku")]
pub use interop::deku::Deku;
pub use path::FieldPath;
pub use runtime::{BoxedRecord, Catalog, Detector, Edition, RawRecord, UnknownEdition};
pub use text::{Address, Ascii, Callsign, OctalCode, Text};
pub use traits::{Asterix, CodeTable, DataRecord};
pub use validate::{Finding, Findings, Severity};
pub use view::{Elements, Fields, Value, View};
