//! A record that is framed but not decoded.

use alloc::vec::Vec;
use core::ops::Range;

use super::boxed::BoxedRecord;
use super::edition::Edition;
use crate::by_layout::decode_error::DecodeError;
use crate::by_layout::path::Root;
use crate::by_layout::validate::Finding;
use crate::by_layout::view::View;

/// A record whose boundaries are known and whose items are still encoded: what a filter or relay needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RawRecord<'a> {
    pub(super) edition: Edition,
    pub(super) octets: &'a [u8],
    pub(super) offset: u64,
}

impl<'a> RawRecord<'a> {
    /// The record at the start of `octets`, which stand at `offset` in the input.
    #[inline]
    pub(super) fn frame(edition: Edition, octets: &'a [u8], offset: u64) -> Result<Self, DecodeError> {
        match (edition.0.length)(octets) {
            Some(len) => Ok(Self { edition, octets: &octets[..len], offset }),
            None => Err(DecodeError::explain(Root::Category(edition.category()), edition.layout(), octets)),
        }
    }

    /// The edition that framed it.
    #[inline]
    pub fn edition(&self) -> Edition {
        self.edition
    }

    /// The FSPEC and items, as they came.
    #[inline]
    pub fn octets(&self) -> &'a [u8] {
        self.octets
    }

    /// Where the record starts in its datagram or stream.
    pub fn offset(&self) -> u64 {
        self.offset
    }

    /// The items, to be read by name.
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

    /// Decodes it as its edition's record type.
    ///
    /// # Errors
    /// Only if a deku type in the record frames octets and then refuses them.
    pub fn decode(&self) -> Result<BoxedRecord, DecodeError> {
        let record = (self.edition.0.decode)(self.octets).map_err(|error| error.over(self.offset, self.octets))?;
        Ok(BoxedRecord { edition: self.edition, record })
    }

    /// As [`Asterix::validate`](crate::Asterix::validate).
    pub fn validate(&self) -> Vec<Finding> {
        (self.edition.0.validate)(self.octets)
    }
}
