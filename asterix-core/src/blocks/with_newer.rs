//! A typed record, with the items that its edition does not know.

use alloc::vec::Vec;

use super::writer::BlockWriter;
use crate::by_layout::decode_error::DecodeError;
use crate::by_layout::encode_error::EncodeError;
use crate::by_layout::newer::NewerItems;
use crate::by_layout::validate::Finding;
use crate::by_type::traits::DataRecord;

/// A record, and any items of a newer edition that came with it.
///
/// A record type has no field for such items, so reading it alone gives an error rather than drop them.
/// [`Records::with_newer`](crate::Records::with_newer) keeps them.
///
/// ```
/// use asterix_core::prelude::*;
/// use asterix_core::{BlockWriter, Blocks};
///
/// #[derive(Asterix)]
/// #[asterix(category = 200, edition = "1.0", one_per_block)]
/// struct Record {
///     #[asterix(frn = 1, item = "015")]
///     service: Option<u8>,
/// }
///
/// let mut writer = BlockWriter::new();
/// for whole in Blocks::new(&[200, 0, 7, 0xC0, 7, 0xCA, 0xFE]).records::<Record>().with_newer() {
///     let mut whole = whole?;
///     assert_eq!(whole.record.service, Some(7));
///     assert_eq!(whole.newer.as_ref().unwrap().to_string(), "FRN 2: CAFE");
///     whole.record.service = Some(8);
///     whole.push_to(&mut writer)?;
/// }
/// assert_eq!(writer.octets(), [200, 0, 7, 0xC0, 8, 0xCA, 0xFE]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct WithNewer<R> {
    /// The items that the edition knows.
    pub record: R,
    /// The items past the end of its UAP.
    pub newer: Option<NewerItems>,
}

impl<R: DataRecord> WithNewer<R> {
    /// Reads a record that fills `octets`, such as the body of its block.
    ///
    /// # Errors
    /// As [`Asterix::decode_exact`](crate::Asterix::decode_exact).
    pub fn decode_exact(octets: &[u8]) -> Result<Self, DecodeError> {
        R::decode_exact(octets).map(Self::from).or_else(|error| Self::split(octets).ok_or(error))
    }

    /// The record that fills `octets`, if it has newer items.
    pub(super) fn split(octets: &[u8]) -> Option<Self> {
        let (known, newer) = R::CATALOGUED.one_per_block.then(|| NewerItems::split(R::LAYOUT, octets))??;
        Some(Self { record: R::decode_exact(&known).ok()?, newer: Some(newer) })
    }

    /// The whole record, encoded. With newer items, it must be alone in its block.
    ///
    /// # Errors
    /// If a value does not fit its bits, or the newer items are not past the end of this edition's UAP.
    pub fn to_vec(&self) -> Result<Vec<u8>, EncodeError> {
        let known = self.record.to_vec()?;
        match &self.newer {
            Some(newer) => newer.join(R::CATEGORY, R::CATALOGUED, R::LAYOUT, &known),
            None => Ok(known),
        }
    }

    /// As [`BlockWriter::push`]. A record with newer items never shares its block.
    ///
    /// # Errors
    /// As [`to_vec`](Self::to_vec), and if the record overfills a block.
    pub fn push_to(&self, writer: &mut BlockWriter) -> Result<(), EncodeError> {
        match self.newer {
            Some(_) => writer.append_alone(R::CATEGORY, &self.to_vec()?),
            None => writer.push(&self.record),
        }
    }

    /// As [`Asterix::validate`](crate::Asterix::validate), with a warning for newer items.
    pub fn validate(&self) -> Vec<Finding> {
        let mut findings = self.record.validate();
        findings.extend(self.newer.as_ref().map(|newer| newer.finding(R::CATEGORY)));
        findings
    }
}

impl<R: DataRecord> From<R> for WithNewer<R> {
    fn from(record: R) -> Self {
        Self { record, newer: None }
    }
}
