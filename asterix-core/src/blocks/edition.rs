//! A record type as a value.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::any::{Any, TypeId};
use core::cmp::Reverse;
use core::fmt::{self, Debug};

use super::block::Block;
use super::erased::Erased;
use crate::by_layout::decode_error::DecodeError;
use crate::by_layout::encode_error::EncodeError;
use crate::by_layout::newer::NewerItems;
use crate::by_layout::validate::Finding;
use crate::by_type::traits::{DataRecord, length, validate_octets};
use crate::layout::Layout;
use crate::layout::rules::Catalogued;

/// One edition of a category: a record type as a value. Displays as `CAT020 1.9`.
#[derive(Clone, Copy)]
pub struct Edition(pub(super) &'static Details);

type Erasure = Box<dyn Erased>;

/// The category, the two numbers of the edition, and a variant's suffix.
type Rank = (u8, u32, u32, &'static str);

/// How the names of the shipped record types begin.
const SHIPPED: &str = "asterix_categories::";

pub(super) struct Details {
    category: u8,
    name: &'static str,
    catalogued: Catalogued,
    is_fallback: bool,
    layout: &'static Layout,
    type_id: fn() -> TypeId,
    type_name: fn() -> &'static str,
    pub(super) length: fn(&[u8]) -> Option<usize>,
    pub(super) decode: fn(&[u8]) -> Result<Erasure, DecodeError>,
    /// Takes the record, and whether it starts its block.
    pub(super) validate: fn(&[u8], bool) -> Vec<Finding>,
}

impl Edition {
    /// The edition that `R` reads.
    pub const fn of<R: DataRecord + Any + Clone + Debug + PartialEq + Send + Sync>() -> Self {
        Self::describe::<R, false>()
    }

    /// The same edition, which in a [`Catalog`](crate::Catalog) gives way to any of its category that is made with
    /// [`of`](Self::of), older or newer. A library adds a category in this way if its users may have defined it already.
    pub const fn fallback<R: DataRecord + Any + Clone + Debug + PartialEq + Send + Sync>() -> Self {
        Self::describe::<R, true>()
    }

    const fn describe<R, const IS_FALLBACK: bool>() -> Self
    where
        R: DataRecord + Any + Clone + Debug + PartialEq + Send + Sync,
    {
        Self(
            const {
                &Details {
                    category: R::CATEGORY,
                    name: R::EDITION,
                    catalogued: R::CATALOGUED,
                    is_fallback: IS_FALLBACK,
                    layout: R::LAYOUT,
                    type_id: TypeId::of::<R>,
                    type_name: core::any::type_name::<R>,
                    length: length::<R>,
                    decode: |octets| R::decode(octets).map(|(record, _)| Box::new(record) as Erasure),
                    validate: validate_octets::<R>,
                }
            },
        )
    }

    /// The category number.
    #[inline]
    pub const fn category(self) -> u8 {
        self.0.category
    }

    /// The edition, such as `"1.9"`.
    #[inline]
    pub const fn name(self) -> &'static str {
        self.0.name
    }

    /// The first paragraph of the record's doc comment.
    pub const fn title(self) -> &'static str {
        self.0.catalogued.title
    }

    /// The other editions that this one reads, with those that it stands in for.
    pub const fn reads(self) -> &'static [&'static str] {
        self.0.catalogued.reads
    }

    /// Whether it is a vendor's variant, whose name has a suffix, as `1.9-acme` has.
    pub fn is_variant(self) -> bool {
        self.name().as_bytes().contains(&b'-')
    }

    /// Whether this one reads all that `other` does, so that the two need not be told apart.
    ///
    /// What a shipped edition reads is the standard of that name, and not a user's own definition of it.
    pub(super) fn covers(self, other: Self) -> bool {
        let is_shipped = |edition: Self| (edition.0.type_name)().starts_with(SHIPPED);
        self == other || (self.supersedes(other.name()) && (is_shipped(other) || !is_shipped(self)))
    }

    /// Whether this one declares that it reads the edition `name`, and does not only stand in for it.
    pub(super) fn supersedes(self, name: &str) -> bool {
        self.reads().iter().skip(self.0.catalogued.stand_ins).any(|&read| read == name)
    }

    pub(super) fn is_fallback(self) -> bool {
        self.0.is_fallback
    }

    /// The layout of a record.
    #[inline]
    pub const fn layout(self) -> &'static Layout {
        self.0.layout
    }

    /// Whether `block` is of this category and all its records can be framed. It builds no error, so it is quick either way.
    #[inline]
    pub fn frames(self, block: Block<'_>) -> bool {
        self.knows(block) || (block.category() == self.category() && self.finds_newer_items(block.body()))
    }

    /// Whether it [frames](Self::frames) `block` with no [newer items](crate::NewerItems), which any octets can pass as.
    #[inline]
    pub fn knows(self, block: Block<'_>) -> bool {
        let mut rest = block.body();
        while !rest.is_empty()
            && let Some(len) = (self.0.length)(rest)
        {
            rest = &rest[len..];
        }
        block.category() == self.category() && rest.is_empty()
    }

    /// Whether the `body` of a block is one record that ends in items of a newer edition.
    #[inline]
    pub(super) fn finds_newer_items(self, body: &[u8]) -> bool {
        self.one_per_block() && NewerItems::are_in(self.layout(), body)
    }

    /// The encoded record `known` with `newer` added.
    pub(crate) fn join(self, known: &[u8], newer: &NewerItems) -> Result<Vec<u8>, EncodeError> {
        newer.join(self.category(), self.0.catalogued, self.layout(), known)
    }

    /// Whether a block holds one record only. Such a record can have [newer items](crate::NewerItems).
    pub fn one_per_block(self) -> bool {
        self.0.catalogued.one_per_block
    }

    /// Orders editions so that 1.10 comes after 1.9, and 1.9-acme between them.
    pub(super) fn rank(self) -> Rank {
        let (numbers, suffix) = self.name().split_once('-').unwrap_or((self.name(), ""));
        let (major, minor) = numbers.split_once('.').unwrap_or_default();
        (self.category(), major.parse().unwrap_or(0), minor.parse().unwrap_or(0), suffix)
    }

    /// Whether it is used before `other` when none is chosen or detected. A variant is never the newest.
    pub(super) fn is_newer_than(self, other: Self) -> bool {
        (!self.is_variant(), self.rank()) > (!other.is_variant(), other.rank())
    }

    /// Of editions that fit equally well, the least by this wins: a variant, which was registered for a reason, or else
    /// the newest.
    pub(super) fn tie_order(self) -> Reverse<(bool, Rank)> {
        Reverse((self.is_variant(), self.rank()))
    }
}

/// Editions are equal if they stand for the same record type.
impl PartialEq for Edition {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        core::ptr::eq(self.0, other.0)
            || (self.category() == other.category() && (self.0.type_id)() == (other.0.type_id)())
    }
}

impl Eq for Edition {}

impl core::hash::Hash for Edition {
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        (self.0.type_id)().hash(state);
    }
}

impl fmt::Display for Edition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "CAT{:03} {}", self.category(), self.name())
    }
}

impl Debug for Edition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Edition({self})")
    }
}
