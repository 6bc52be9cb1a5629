//! Reads blocks from a stream.

use std::io::{self, Read};
use std::vec::Vec;

use super::block::{Block, needed};

/// Reads the blocks of a stream of any length, in constant memory. It buffers, so the stream need not.
///
/// ```
/// use asterix_core::BlockReader;
///
/// let file: &[u8] = &[25, 0, 6, 0x80, 1, 2, 20, 0, 6, 0x80, 3, 4];
/// let mut reader = BlockReader::new(file);
/// let mut seen = Vec::new();
/// while let Some(block) = reader.next_block()? {
///     seen.push((block.category(), block.offset()));
/// }
/// assert_eq!(seen, [(25, 0), (20, 6)]);
/// # Ok::<(), std::io::Error>(())
/// ```
pub struct BlockReader<R> {
    stream: R,
    buffer: Vec<u8>,
    /// The part of `buffer` that has been read and not handed out.
    start: usize,
    end: usize,
    offset: u64,
    failed: bool,
}

impl<R: Read> BlockReader<R> {
    /// Reads from `stream`.
    pub fn new(stream: R) -> Self {
        Self { stream, buffer: std::vec![0; 1 << 17], start: 0, end: 0, offset: 0, failed: false }
    }

    /// The next block, or `None` at the end. It waits for no more octets than the block has.
    ///
    /// # Errors
    /// Those of the stream, after which it can be called again. A bad LEN, or an end inside a block, gives
    /// [`InvalidData`](io::ErrorKind::InvalidData) around a [`DecodeError`](crate::DecodeError) that holds the octets
    /// already read; nothing can be framed after that, so later calls give `None`.
    pub fn next_block(&mut self) -> io::Result<Option<Block<'_>>> {
        if self.failed {
            return Ok(None);
        }
        while needed(&self.buffer[self.start..self.end]).is_ok_and(|needed| needed > self.end - self.start)
            && self.fill()?
        {}
        let (octets, offset) = (&self.buffer[self.start..self.end], self.offset);
        if octets.is_empty() {
            return Ok(None);
        }
        let (block, _) = Block::parse(octets).map_err(|error| {
            self.failed = true;
            io::Error::new(io::ErrorKind::InvalidData, error.over(offset, octets))
        })?;
        self.start += block.octets.len();
        self.offset += block.octets.len() as u64;
        Ok(Some(block.at(offset)))
    }

    /// The stream. Octets that were read ahead are lost.
    pub fn into_inner(self) -> R {
        self.stream
    }

    /// Reads once, and says whether the stream goes on.
    fn fill(&mut self) -> io::Result<bool> {
        if self.start > 0 {
            self.buffer.copy_within(self.start..self.end, 0);
            (self.start, self.end) = (0, self.end - self.start);
        }
        match self.stream.read(&mut self.buffer[self.end..]) {
            Ok(count) => {
                self.end += count;
                Ok(count > 0)
            }
            Err(error) if error.kind() == io::ErrorKind::Interrupted => Ok(true),
            Err(error) => Err(error),
        }
    }
}

impl<R> core::fmt::Debug for BlockReader<R> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("BlockReader").field("offset", &self.offset).finish_non_exhaustive()
    }
}
