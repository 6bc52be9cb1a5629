//! What generated code uses. None of it is public API: it may change in any release.

pub use core::option::Option::{self, None, Some};
pub use core::primitive::{str, u8, u32, u64, usize};

#[cfg(feature = "deku")]
pub use {crate::interop::deku as via_deku, deku};
#[cfg(feature = "serde")]
pub use {crate::interop::serde as via_serde, serde};

pub use crate::codec::bits::{BitReader, BitWriter, require_no_gap};
pub use crate::codec::framing::{Bare, Chained, Counted, Prefixed, skip_extended};
pub use crate::codec::presence::Presence;
pub use crate::codec::writer::Writer;
pub use crate::codec::{Codec, Spec, read_over};
pub use crate::define::check;
pub use crate::define::form::*;
pub use crate::define::parts::{Part, count, place};
pub use crate::define::rules::{Catalogued, Rule, Rules};
pub use crate::extents::Tail;
pub use crate::layout::{Field, Layout, Profiles};
pub use crate::profiles::{confirm, select};
pub use crate::traits::decode_over_empty;
pub use crate::{__impl_deku as impl_deku, __impl_serde as impl_serde};
pub use crate::{Asterix, CodeTable, DataRecord, DecodeError, Findings, Severity};
