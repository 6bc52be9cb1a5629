//! What generated code uses. None of it is public API: it may change in any release.

pub use alloc::vec::Vec;
pub use core::option::Option::{self, None, Some};
pub use core::primitive::{bool, str, u8, u32, u64, usize};

#[cfg(feature = "deku")]
pub use {crate::formats::deku as via_deku, deku};
#[cfg(feature = "serde")]
pub use {crate::formats::serde as via_serde, serde};

pub use crate::by_type::bits::{BitReader, BitWriter, require_no_gap};
pub use crate::by_type::builder::{Given, ItemFrom, Missing, validated};
pub use crate::by_type::codec::{Codec, read_over};
pub use crate::by_type::define::base::Base;
pub use crate::by_type::define::form::*;
pub use crate::by_type::define::parts::{Part, count, place};
pub use crate::by_type::define::variant::{List, Variant};
pub use crate::by_type::define::{check, lint, target, variant_check};
pub use crate::by_type::define::{notation, sequence};
pub use crate::by_type::framing::{Bare, Chained, Counted, Prefixed};
pub use crate::by_type::items::Items;
pub use crate::by_type::pick::pick;
pub use crate::by_type::profiles::{confirm, select};
pub use crate::by_type::sequence::{Characters, Rest};
pub use crate::by_type::spare::WithSpare;
pub use crate::by_type::spec::Spec;
pub use crate::by_type::traits::decode_over_empty;
pub use crate::by_type::wire::{Converted, Wire};
pub use crate::by_type::writer::Writer;
pub use crate::layout::chain::skip_extended;
pub use crate::layout::presence::Presence;
pub use crate::layout::rules::{Catalogued, OneOf, Rule, Rules};
pub use crate::layout::structure::Carries;
pub use crate::layout::{Declaration, Field, Layout, Profiles, Role};
pub use crate::types::chunked::Chunked;
pub use crate::types::extents::Tail;
pub use crate::{__impl_deku as impl_deku, __impl_serde as impl_serde};
pub use crate::{Asterix, CodeTable, DataRecord, DecodeError, Findings, Severity, ValidationError};
