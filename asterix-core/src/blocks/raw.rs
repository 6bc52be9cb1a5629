//! A record that is framed but not decoded.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::ops::Range;

use super::boxed::BoxedRecord;
use super::edition::Edition;
use super::writer::BlockWriter;
use crate::by_layout::decode_error::DecodeError;
use crate::by_layout::encode_error::EncodeError;
use crate::by_layout::newer::NewerItems;
use crate::by_layout::validate::{Finding, shared_block};
use crate::by_layout::view::View;

/// A record whose boundaries are known and whose items are still encoded: what a filter or relay needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RawRecord<'a> {
    pub(super) edition: Edition,
    pub(super) octets: &'a [u8],
    pub(super) offset: u64,
    has_newer: bool,
    is_first: bool,
}

impl<'a> RawRecord<'a> {
    /// The record at the start of `octets`, which stand at `offset` in the input.
    ///
    /// Only the first record of a block can have newer items. A later one shows that the sender puts several in a
    /// block, so the rest of the block could hold more records.
    #[inline(always)]
    pub(crate) fn frame(edition: Edition, octets: &'a [u8], offset: u64, is_first: bool) -> Option<Self> {
        let (octets, has_newer) = match (edition.0.length)(octets) {
            Some(len) => (&octets[..len], false),
            None if is_first && edition.finds_newer_items(octets) => (octets, true),
            None => return None,
        };
        Some(Self { edition, octets, offset, has_newer, is_first })
    }

    /// The record that fills `octets`, as if it were alone in its block.
    #[cfg(feature = "json")]
    pub(crate) fn filling(edition: Edition, octets: &'a [u8]) -> Result<Self, DecodeError> {
        use crate::by_layout::path::Root;
        use crate::by_layout::stop::DecodeErrorKind::Trailing;

        let root = Root::Category(edition.category());
        let record = Self::frame(edition, octets, 0, true)
            .ok_or_else(|| DecodeError::explain(root, edition.layout(), octets))?;
        match octets.len() - record.octets.len() {
            0 => Ok(record),
            left => Err(DecodeError::new(Trailing { octets: left }, root, record.octets.len())),
        }
    }

    /// The same record with other octets, which may not [be framed](Self::is_framed).
    #[cfg(feature = "json")]
    pub(crate) fn with_octets<'b>(&self, octets: &'b [u8]) -> RawRecord<'b> {
        let Self { edition, offset, has_newer, is_first, .. } = *self;
        RawRecord { edition, octets, offset, has_newer, is_first }
    }

    /// Whether its octets are exactly one record, with newer items only if it says so.
    #[cfg(feature = "json")]
    pub(crate) fn is_framed(&self) -> bool {
        Self::frame(self.edition, self.octets, self.offset, self.is_first)
            .is_some_and(|framed| (framed.octets.len(), framed.has_newer) == (self.octets.len(), self.has_newer))
    }

    /// The edition that framed it.
    #[inline]
    pub fn edition(&self) -> Edition {
        self.edition
    }

    /// The FSPEC and all items, as they came.
    #[inline]
    pub fn octets(&self) -> &'a [u8] {
        self.octets
    }

    /// Where the record starts in its datagram or stream.
    pub fn offset(&self) -> u64 {
        self.offset
    }

    /// The items past the end of the edition's UAP, if the sender uses a newer one.
    #[inline]
    pub fn newer(&self) -> Option<NewerItems> {
        self.split().map(|(_, newer)| newer)
    }

    /// A record of only the known items, and the newer ones, if it has any.
    #[inline]
    fn split(&self) -> Option<(Vec<u8>, NewerItems)> {
        self.has_newer.then(|| NewerItems::split(self.edition.layout(), self.octets))?
    }

    /// The items that the edition knows, to be read by name. [`newer`](Self::newer) has any others.
    #[inline]
    pub fn view(&self) -> View<'a> {
        View::new(self.edition.layout(), self.octets)
    }

    /// The octets of the datagram or stream in which a field lies, such as `"010"`: the place to rewrite it.
    pub fn locate(&self, path: &str) -> Option<Range<usize>> {
        let field = self.view().get(path)?;
        let start = usize::try_from(self.offset).ok()?.checked_add(field.offset())?;
        Some(start..start.checked_add(field.octets().len())?)
    }

    /// Decodes it as its edition's record type. Newer items stay with it.
    ///
    /// # Errors
    /// Only if a deku type in the record frames octets and then refuses them.
    pub fn decode(&self) -> Result<BoxedRecord, DecodeError> {
        let (known, newer) = self.split().unzip();
        let record = (self.edition.0.decode)(known.as_deref().unwrap_or(self.octets))
            .map_err(|error| error.over(self.offset, self.octets))?;
        Ok(BoxedRecord { edition: self.edition, record, newer: newer.map(Box::new) })
    }

    /// Adds its octets, as they came, to the block that [`BlockWriter::push`] would choose. A record with newer items
    /// never shares its block.
    ///
    /// # Errors
    /// As [`BlockWriter::push_octets`].
    pub fn push_to(&self, writer: &mut BlockWriter) -> Result<(), EncodeError> {
        if self.has_newer {
            return writer.append_alone(self.edition.category(), self.octets);
        }
        writer.append(self.edition.category(), self.octets, self.edition.one_per_block())
    }

    /// As [`Asterix::validate`](crate::Asterix::validate), and what a decoded record no longer shows: spare bits that are
    /// set, newer items, and a block that it should not share.
    pub fn validate(&self) -> Vec<Finding> {
        let (known, newer) = self.split().unzip();
        let category = self.edition.category();
        let mut findings = (self.edition.0.validate)(known.as_deref().unwrap_or(self.octets), self.is_first);
        findings.extend(newer.map(|newer| newer.finding(category)));
        if !self.is_first && self.edition.one_per_block() {
            findings.push(shared_block(category));
        }
        findings
    }
}
