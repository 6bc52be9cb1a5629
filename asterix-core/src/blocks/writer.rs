//! Writes records into blocks.

use alloc::vec::Vec;

use super::block::{Blocks, HEADER};
use crate::by_layout::encode_error::EncodeError;
use crate::by_layout::fault::EncodeErrorKind;
use crate::by_layout::path::Root;
use crate::by_type::traits::{DataRecord, with_encoded};
use crate::by_type::writer::Encoded;

/// Gathers records into data blocks, and keeps every LEN right.
///
/// A new block starts when the category changes, when the block would pass [`max_len`](Self::with_max_len), and for every
/// record that declares `one_per_block`.
///
/// ```
/// use asterix_core::BlockWriter;
/// use asterix_core::prelude::*;
///
/// #[derive(Asterix)]
/// #[asterix(category = 200, edition = "1.0")]
/// struct Record {
///     #[asterix(frn = 1, item = "010")]
///     count: Option<u8>,
/// }
///
/// let mut writer = BlockWriter::new().with_max_len(8);
/// for count in 1..=3 {
///     writer.push(&Record { count: Some(count) })?;
/// }
/// assert_eq!(writer.octets(), [200, 0, 7, 0x80, 1, 0x80, 2, 200, 0, 5, 0x80, 3]);
/// # Ok::<(), asterix_core::EncodeError>(())
/// ```
#[derive(Clone, Debug)]
pub struct BlockWriter {
    octets: Vec<u8>,
    /// Where the block that can take more records starts.
    open: Option<usize>,
    max_len: u16,
    always_share: bool,
}

impl BlockWriter {
    /// An empty writer whose blocks may reach 65,535 octets.
    pub const fn new() -> Self {
        Self { octets: Vec::new(), open: None, max_len: u16::MAX, always_share: false }
    }

    /// Starts a new block rather than pass `max_len` octets. A record too large for that gets a block of its own.
    #[must_use]
    pub fn with_max_len(self, max_len: u16) -> Self {
        Self { max_len, ..self }
    }

    /// Lets records share a block even where their category sends one a block.
    #[must_use]
    pub fn with_shared_blocks(self) -> Self {
        Self { always_share: true, ..self }
    }

    /// Adds a record.
    ///
    /// # Errors
    /// If a value does not fit its bits, or the record alone overfills a block. Nothing is written then.
    #[inline]
    pub fn push<R: DataRecord>(&mut self, record: &R) -> Result<(), EncodeError> {
        with_encoded(record, |octets| self.append_encoded(R::CATEGORY, octets, R::CATALOGUED.one_per_block))?
    }

    /// Adds records that are already encoded, such as a [`RawRecord`](crate::RawRecord)'s octets. They may share a block
    /// whatever their category. [`RawRecord::push_to`](crate::RawRecord::push_to) knows which records must not.
    ///
    /// # Errors
    /// If they alone overfill a block. Nothing is written then.
    pub fn push_octets(&mut self, category: u8, records: &[u8]) -> Result<(), EncodeError> {
        self.append(category, records, false)
    }

    #[inline]
    pub(crate) fn append(&mut self, category: u8, record: &[u8], alone: bool) -> Result<(), EncodeError> {
        self.append_encoded(category, Encoded::Whole(record), alone)
    }

    #[inline(always)]
    fn append_encoded(&mut self, category: u8, record: Encoded<'_>, alone: bool) -> Result<(), EncodeError> {
        if HEADER + record.len() > usize::from(u16::MAX) {
            return Err(too_long(category, HEADER + record.len()));
        }
        let share = self.always_share || !alone;
        let has_room = |&start: &usize| {
            share && self.octets[start] == category && self.octets.len() - start + record.len() <= self.max_len.into()
        };
        let start = self.open.filter(has_room).unwrap_or_else(|| {
            self.octets.extend_from_slice(&[category, 0, 0]);
            self.octets.len() - HEADER
        });
        record.send(|piece| self.octets.extend_from_slice(piece));
        let len = (self.octets.len() - start) as u16;
        self.octets[start + 1..start + HEADER].copy_from_slice(&len.to_be_bytes());
        self.open = share.then_some(start);
        Ok(())
    }

    /// Adds a record whose end only the end of its block shows, whatever the settings.
    pub(super) fn append_alone(&mut self, category: u8, record: &[u8]) -> Result<(), EncodeError> {
        self.end_block();
        self.append(category, record, true)?;
        self.end_block();
        Ok(())
    }

    /// The category of the block that can take more records, if there is one.
    pub(super) fn open_category(&self) -> Option<u8> {
        self.open.map(|start| self.octets[start])
    }

    /// Adds the blocks of `other`. The last may share a block here if it could still take records there.
    pub(super) fn append_blocks(&mut self, other: &Self) -> Result<(), EncodeError> {
        Blocks::new(&other.octets).flatten().try_for_each(|block| match other.open == Some(block.offset() as usize) {
            true => self.append(block.category(), block.body(), false),
            false => self.append_alone(block.category(), block.body()),
        })
    }

    /// Makes the next record start a new block.
    pub fn end_block(&mut self) {
        self.open = None;
    }

    /// The blocks so far, back to back. They are complete at any time; [`Blocks`](crate::Blocks) takes them one by one.
    pub fn octets(&self) -> &[u8] {
        &self.octets
    }

    /// Forgets the blocks, and keeps the settings and the allocation.
    pub fn clear(&mut self) {
        self.octets.clear();
        self.open = None;
    }

    /// The blocks, back to back.
    pub fn into_vec(self) -> Vec<u8> {
        self.octets
    }
}

#[cold]
fn too_long(category: u8, len: usize) -> EncodeError {
    EncodeError::new(
        EncodeErrorKind::BlockTooLong,
        Root::Category(category),
        format_args!("a block of {len} octets does not fit; LEN counts at most 65535"),
    )
}

impl Default for BlockWriter {
    fn default() -> Self {
        Self::new()
    }
}
