//! Data blocks: CAT, LEN, then records.

use core::iter::FusedIterator;

use bytes::{Bytes, BytesMut};

use crate::by_layout::decode_error::DecodeError;
use crate::by_layout::path::Root;
use crate::by_layout::stop::DecodeErrorKind;

/// The octets of CAT and LEN.
pub(super) const HEADER: usize = 3;

/// One data block, borrowed from its datagram or stream. Its length is checked; its records are not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Block<'a> {
    pub(super) octets: &'a [u8],
    pub(super) offset: u64,
}

impl<'a> Block<'a> {
    /// The block at the start of `octets`, and the octets after it.
    ///
    /// # Errors
    /// If LEN is below 3 or reaches past the end.
    #[inline]
    pub fn parse(octets: &'a [u8]) -> Result<(Self, &'a [u8]), DecodeError> {
        let needed = needed(octets)?;
        match octets.split_at_checked(needed) {
            Some((octets, rest)) => Ok((Self { octets, offset: 0 }, rest)),
            None => Err(header_error(DecodeErrorKind::Truncated { needed, found: octets.len() }, octets)),
        }
    }

    /// Splits the first block off a buffer without copying, or gives `None` until all of it has arrived.
    ///
    /// ```
    /// use asterix_core::Block;
    /// use asterix_core::bytes::BytesMut;
    ///
    /// let mut arrived = BytesMut::from(&[25, 0, 6, 0x80][..]);
    /// assert_eq!(Block::split(&mut arrived)?, None);
    /// arrived.extend_from_slice(&[1, 2, 25, 0]);
    /// let octets = Block::split(&mut arrived)?.unwrap();
    /// assert_eq!(Block::parse(&octets)?.0.body(), [0x80, 1, 2]);
    /// assert_eq!(arrived[..], [25, 0]);
    /// # Ok::<(), asterix_core::DecodeError>(())
    /// ```
    ///
    /// # Errors
    /// If LEN is below 3. The buffer is left as it was.
    pub fn split<B: SplitBuffer>(buffer: &mut B) -> Result<Option<B>, DecodeError> {
        let needed = needed(buffer.as_ref())?;
        Ok((needed <= buffer.as_ref().len()).then(|| buffer.split_front(needed)))
    }

    /// The same block, known to start at `offset` in a larger input. Errors then count from the start of that input.
    #[must_use]
    pub fn at(self, offset: u64) -> Self {
        Self { offset, ..self }
    }

    /// CAT.
    #[inline]
    pub fn category(&self) -> u8 {
        self.octets[0]
    }

    /// The whole block, header included.
    pub fn octets(&self) -> &'a [u8] {
        self.octets
    }

    /// The records, still encoded.
    #[inline]
    pub fn body(&self) -> &'a [u8] {
        &self.octets[HEADER..]
    }

    /// Where the block starts in its datagram or stream.
    pub fn offset(&self) -> u64 {
        self.offset
    }
}

/// The least that the block at the start of `octets` takes, as far as they show.
#[inline]
pub(super) fn needed(octets: &[u8]) -> Result<usize, DecodeError> {
    match *octets {
        [_, 0, len @ 0..3, ..] => Err(header_error(DecodeErrorKind::BlockLength { len: len.into() }, octets)),
        [_, high, low, ..] => Ok(u16::from_be_bytes([high, low]).into()),
        _ => Ok(HEADER),
    }
}

#[cold]
fn header_error(kind: DecodeErrorKind, octets: &[u8]) -> DecodeError {
    DecodeError::new(kind, octets.first().map_or(Root::Block, |&category| Root::Category(category)), 0)
}

/// A buffer that [`Block::split`] can take from: [`Bytes`] or [`BytesMut`].
pub trait SplitBuffer: AsRef<[u8]> + sealed::Split {}

mod sealed {
    pub trait Split: Sized {
        fn split_front(&mut self, len: usize) -> Self;
    }
}

impl SplitBuffer for Bytes {}
impl SplitBuffer for BytesMut {}

impl sealed::Split for Bytes {
    fn split_front(&mut self, len: usize) -> Self {
        self.split_to(len)
    }
}

impl sealed::Split for BytesMut {
    fn split_front(&mut self, len: usize) -> Self {
        self.split_to(len)
    }
}

/// The blocks of a datagram, or of a file in memory. A bad header gives one error, and ends the iteration.
#[derive(Clone, Debug)]
pub struct Blocks<'a> {
    rest: &'a [u8],
    offset: u64,
}

impl<'a> Blocks<'a> {
    /// Blocks that stand back to back in `octets`.
    #[inline]
    pub fn new(octets: &'a [u8]) -> Self {
        Self { rest: octets, offset: 0 }
    }
}

impl<'a> Iterator for Blocks<'a> {
    type Item = Result<Block<'a>, DecodeError>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if self.rest.is_empty() {
            return None;
        }
        let offset = self.offset;
        Some(match Block::parse(self.rest) {
            Ok((block, rest)) => {
                (self.rest, self.offset) = (rest, offset + block.octets.len() as u64);
                Ok(block.at(offset))
            }
            Err(error) => Err(error.over(offset, core::mem::take(&mut self.rest))),
        })
    }
}

impl FusedIterator for Blocks<'_> {}
