//! Iterators over the records of blocks.

use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;

use super::block::{Block, Blocks};
use super::edition::Edition;
use super::raw::RawRecord;
use super::with_newer::WithNewer;
use crate::by_layout::decode_error::DecodeError;
use crate::by_layout::path::Root;
use crate::by_layout::stop::DecodeErrorKind;
use crate::by_type::traits::DataRecord;

impl<'a> Block<'a> {
    /// Decodes the records as `R`. A block of another category gives one error.
    #[inline]
    pub fn records<R: DataRecord>(&self) -> Records<'a, R> {
        Records::of_block(*self)
    }

    /// Finds the records' boundaries without decoding them. A block of another category gives one error.
    #[inline]
    pub fn raw_records(&self, edition: Edition) -> RawRecords<'a> {
        RawRecords::new(*self, edition)
    }
}

impl<'a> Blocks<'a> {
    /// Decodes the records of every block of `R`'s category, and passes over the other blocks.
    #[inline]
    pub fn records<R: DataRecord>(self) -> Records<'a, R> {
        Records::of_blocks(self)
    }
}

/// The part of a block that has not been read.
#[derive(Clone, Copy, Debug)]
struct Body<'a> {
    category: u8,
    rest: &'a [u8],
    /// The offset of the end of the block.
    end: u64,
    /// The length of the whole body.
    len: usize,
}

impl<'a> Body<'a> {
    #[inline(always)]
    fn of(block: Block<'a>) -> Self {
        Self {
            category: block.category(),
            rest: block.body(),
            end: block.offset.saturating_add(block.octets.len() as u64),
            len: block.body().len(),
        }
    }

    #[inline]
    fn offset(&self) -> u64 {
        self.end - self.rest.len() as u64
    }

    #[inline]
    fn is_at_start(&self) -> bool {
        self.rest.len() == self.len
    }

    /// Hands over the rest of the block with an error about its first record.
    #[cold]
    fn abandon(&mut self, error: DecodeError) -> DecodeError {
        error.over(self.offset(), core::mem::take(&mut self.rest))
    }

    #[inline]
    fn decode_into(&mut self, record: &mut impl DataRecord) -> Result<(), DecodeError> {
        self.rest = record.decode_into(self.rest).map_err(|error| self.abandon(error))?;
        Ok(())
    }

    #[inline]
    fn require(&mut self, expected: u8) -> Result<(), DecodeError> {
        if self.category == expected {
            return Ok(());
        }
        Err(self.abandon(DecodeError::new(
            DecodeErrorKind::WrongCategory { expected },
            Root::Category(self.category),
            0,
        )))
    }
}

/// The decoded records of one block or several.
///
/// A bad record gives an error that holds the [rest of its block](DecodeError::undecoded), and the next block is read.
/// So does a record with items of a newer edition, unless it is read [`with_newer`](Self::with_newer).
pub struct Records<'a, R> {
    body: Body<'a>,
    later: Blocks<'a>,
    record: PhantomData<fn() -> R>,
}

impl<'a, R: DataRecord> Records<'a, R> {
    #[inline]
    fn of_block(block: Block<'a>) -> Self {
        Self { body: Body::of(block), later: Blocks::new(&[]), record: PhantomData }
    }

    #[inline]
    fn of_blocks(later: Blocks<'a>) -> Self {
        Self { body: Body { category: R::CATEGORY, rest: &[], end: 0, len: 0 }, later, record: PhantomData }
    }

    /// Like `next`, but decodes over `record` and keeps its allocations. See [`Asterix::decode_into`](crate::Asterix::decode_into).
    #[inline]
    pub fn next_into(&mut self, record: &mut R) -> Option<Result<(), DecodeError>> {
        Some(self.advance()?.and_then(|()| self.body.decode_into(record)))
    }

    /// The same records, each with any items of a newer edition. [`WithNewer`] has an example.
    pub fn with_newer(mut self) -> impl Iterator<Item = Result<WithNewer<R>, DecodeError>> {
        core::iter::from_fn(move || {
            if let Err(error) = self.advance()? {
                return Some(Err(error));
            }
            let is_first = self.body.is_at_start();
            Some(
                self.next()?
                    .map(WithNewer::from)
                    .or_else(|error| is_first.then(|| WithNewer::split(error.undecoded())).flatten().ok_or(error)),
            )
        })
    }

    /// Moves on to a block that has a record left.
    #[inline]
    fn advance(&mut self) -> Option<Result<(), DecodeError>> {
        while self.body.rest.is_empty() {
            match self.later.next()? {
                Ok(block) if block.category() == R::CATEGORY => self.body = Body::of(block),
                Ok(_) => {}
                Err(error) => return Some(Err(error)),
            }
        }
        Some(self.body.require(R::CATEGORY))
    }
}

impl<R: DataRecord> Iterator for Records<'_, R> {
    type Item = Result<R, DecodeError>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if let Err(error) = self.advance()? {
            return Some(Err(error));
        }
        let mut record = R::empty();
        match self.body.decode_into(&mut record) {
            Ok(()) => Some(Ok(record)),
            Err(error) => Some(Err(error)),
        }
    }
}

impl<R: DataRecord> FusedIterator for Records<'_, R> {}

impl<R> Clone for Records<'_, R> {
    fn clone(&self) -> Self {
        Self { later: self.later.clone(), ..*self }
    }
}

impl<R> fmt::Debug for Records<'_, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Records").field("body", &self.body).field("later", &self.later).finish()
    }
}

/// The records of a block, framed but not decoded. One with [items of a newer edition](RawRecord::newer) is kept whole.
///
/// A bad record gives an error that holds the [rest of the block](DecodeError::undecoded), and ends the iteration.
#[derive(Clone, Debug)]
pub struct RawRecords<'a> {
    body: Body<'a>,
    edition: Edition,
}

impl<'a> RawRecords<'a> {
    #[inline]
    fn new(block: Block<'a>, edition: Edition) -> Self {
        Self { body: Body::of(block), edition }
    }

    /// Passes over the octets before `offset`, so that a reader that cannot keep this iterator can go on where a record ended.
    #[inline]
    #[must_use]
    pub fn starting_at(mut self, offset: u64) -> Self {
        let passed = offset.saturating_sub(self.body.offset()).min(self.body.rest.len() as u64);
        self.body.rest = &self.body.rest[passed as usize..];
        self
    }
}

impl<'a> Iterator for RawRecords<'a> {
    type Item = Result<RawRecord<'a>, DecodeError>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let (edition, octets, is_first) = (self.edition, self.body.rest, self.body.is_at_start());
        if octets.is_empty() {
            return None;
        }
        if let Err(error) = self.body.require(edition.category()) {
            return Some(Err(error));
        }
        let Some(record) = RawRecord::frame(edition, octets, self.body.offset(), is_first) else {
            let error = DecodeError::explain(Root::Category(edition.category()), edition.layout(), octets);
            return Some(Err(self.body.abandon(error)));
        };
        self.body.rest = &octets[record.octets().len()..];
        Some(Ok(record))
    }
}

impl FusedIterator for RawRecords<'_> {}
