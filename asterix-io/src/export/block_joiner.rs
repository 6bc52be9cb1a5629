//! From encoded JSON lines to blocks.

use std::collections::VecDeque;
use std::fmt;
use std::ops::Range;

use asterix_core::BlockWriter;
use asterix_core::json::Line;

/// The octets of CAT and LEN.
const BLOCK_HEADER: usize = 3;

/// Joins JSON lines into the blocks that they name, as `asterix encode` does.
///
/// Neighbouring lines with the same `cat` and `block` share a block. A line with no `block` gets one of its own, and
/// the octets of a line with no `cat` are given as they are.
///
/// ```
/// use asterix_core::json::LineReader;
/// use asterix_io::export::BlockJoiner;
///
/// let lines = [
///     r#"{"cat":25,"block":0,"items":{"010":{"SAC":1,"SIC":2}}}"#,
///     r#"{"cat":25,"block":0,"items":{"010":{"SAC":1,"SIC":3}}}"#,
///     r#"{"cat":25,"block":1,"items":{"010":{"SAC":1,"SIC":4}}}"#,
/// ];
/// let (catalog, mut reader, mut joiner) = (asterix_categories::catalog(), LineReader::new(), BlockJoiner::new());
/// for line in lines {
///     joiner.push(reader.read(line, &catalog)?)?;
/// }
/// joiner.end_block();
/// assert_eq!(joiner.next_block(), Some(&[25, 0, 9, 0x80, 1, 2, 0x80, 1, 3][..]));
/// assert_eq!(joiner.next_block(), Some(&[25, 0, 6, 0x80, 1, 4][..]));
/// assert_eq!(joiner.next_block(), None);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct BlockJoiner {
    /// The block that the next line may join, and its `cat` and `block`.
    open: BlockWriter,
    key: Option<(u8, u64)>,
    ended: EndedBlocks,
}

/// The blocks that wait to be taken.
#[derive(Clone, Debug, Default)]
struct EndedBlocks {
    octets: Vec<u8>,
    ranges: VecDeque<Range<usize>>,
}

impl EndedBlocks {
    fn push(&mut self, block: &[u8]) {
        if self.ranges.is_empty() {
            self.octets.clear();
        }
        if !block.is_empty() {
            self.ranges.push_back(self.octets.len()..self.octets.len() + block.len());
            self.octets.extend_from_slice(block);
        }
    }
}

/// A line would make its block longer than LEN can count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BlockTooLong {
    /// The octets that the block would have.
    pub len: usize,
}

impl fmt::Display for BlockTooLong {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "its block would have {} octets, but LEN counts at most 65535", self.len)
    }
}

impl std::error::Error for BlockTooLong {}

impl BlockJoiner {
    /// One with no open block.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a line. Take the blocks that it has ended with [`next_block`](Self::next_block), as they are kept until then.
    ///
    /// # Errors
    /// If the line does not fit its block. Only that line is left out.
    pub fn push(&mut self, line: Line<'_>) -> Result<(), BlockTooLong> {
        let key = line.category.zip(line.block);
        if self.key != key {
            self.end_block();
            self.key = key;
        }
        let Some(category) = line.category else {
            self.ended.push(line.octets);
            return Ok(());
        };
        let len = self.open.octets().len().max(BLOCK_HEADER) + line.octets.len();
        if len > u16::MAX.into() || self.open.push_octets(category, line.octets).is_err() {
            return Err(BlockTooLong { len });
        }
        if key.is_none() {
            self.end_block();
        }
        Ok(())
    }

    /// Ends the open block. Call this after the last line, or when a socket should not wait for the next.
    pub fn end_block(&mut self) {
        self.ended.push(self.open.octets());
        self.open.clear();
        self.key = None;
    }

    /// Takes the oldest block that has ended, or the octets of a line that belong to no block.
    pub fn next_block(&mut self) -> Option<&[u8]> {
        self.ended.ranges.pop_front().map(|range| &self.ended.octets[range])
    }
}
