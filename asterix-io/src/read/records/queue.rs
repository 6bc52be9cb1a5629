//! What waits for its turn, in order.

use std::collections::VecDeque;

use asterix_core::{Block, Edition};

use crate::shared::conventions::SourceItem;
use crate::shared::event::{Fault, Packing};
use crate::shared::notice::Notice;
use crate::shared::origin::Origin;

pub(super) enum Content {
    /// A block at `offset` that waits for a verdict, the index of its source, and an edition that frames it.
    Undecided {
        source: usize,
        framed_by: Option<Edition>,
        offset: u64,
    },
    /// A block at `offset` that needs no verdict, as its source is settled.
    Decided {
        edition: Edition,
        source_item: SourceItem,
        offset: u64,
    },
    /// A block that is empty or of an unknown category.
    Unread,
    Junk(Box<Fault>),
    Notice(Box<Notice>),
    Payload(Box<Packing>),
}

pub(super) struct Entry {
    len: usize,
    pub origin: Origin,
    pub content: Content,
    /// Whether the framing is lost at the end of this block.
    pub is_suspect: bool,
}

#[derive(Default)]
pub(super) struct Queue {
    entries: VecDeque<Entry>,
    /// Those of all entries, back to back from `start` on.
    octets: Vec<u8>,
    start: usize,
}

impl Queue {
    #[inline(always)]
    pub fn push(&mut self, octets: &[u8], origin: Origin, content: Content) {
        // Moving only when that frees more than it copies keeps the work linear.
        if self.start > self.octets.len() - self.start {
            self.octets.drain(..std::mem::take(&mut self.start));
        }
        self.octets.extend_from_slice(octets);
        self.entries.push_back(Entry { len: octets.len(), origin, content, is_suspect: false });
    }

    /// Marks a block as suspect, if it is among the last entries and came in `packet`. Junk may have followed it.
    pub fn doubt(&mut self, block: u64, packet: Option<u64>) {
        let mut last = self.entries.iter_mut().rev().take(2);
        if let Some(entry) = last.find(|entry| (entry.origin.block, entry.origin.packet) == (block, packet)) {
            entry.is_suspect = true;
        }
    }

    #[inline]
    pub fn pop(&mut self) {
        self.start += self.entries.pop_front().map_or(0, |entry| entry.len);
    }

    #[inline]
    pub fn front(&self) -> Option<&Entry> {
        self.entries.front()
    }

    #[inline]
    pub fn front_octets(&self) -> &[u8] {
        &self.octets[self.start..][..self.front().map_or(0, |entry| entry.len)]
    }

    /// The front as a block that stood at `offset`.
    #[inline(always)]
    pub fn front_block(&self, offset: u64) -> Option<Block<'_>> {
        Block::parse(self.front_octets()).ok().map(|(block, _)| block.at(offset))
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// About the memory that the entries take.
    #[inline]
    pub fn size(&self) -> usize {
        self.octets.len() - self.start + self.entries.len() * size_of::<Entry>()
    }
}
