//! Saves the blocks of packets that are damaged.

use asterix_core::Catalog;

use crate::read::frames::evidence::first_block;
use crate::read::frames::judge::Judge;
use crate::read::frames::salvage::Damaged;
use crate::read::frames::{Frames, LOOK_AHEAD};
use crate::read::sink::Sink;

/// Knows the categories and sources of a capture, by which its blocks are found where no header leads to them.
pub(crate) struct Salvager {
    judge: Judge,
    /// Up to here the judge has been shown what lies ahead.
    previewed_to: u64,
}

impl Salvager {
    pub fn new(catalog: &Catalog) -> Self {
        Self { judge: Judge::new(catalog, Frames::BARE), previewed_to: 0 }
    }

    /// Learns from the payload of a whole datagram.
    #[inline]
    pub fn learn(&mut self, payload: &[u8]) {
        if first_block(payload).is_some_and(|block| self.judge.catalog.get(block.category()).is_some()) {
            self.judge.accept(payload);
        }
    }

    /// Hands on the blocks in `damaged`. They have no time and no flow.
    pub fn salvage(&mut self, damaged: Damaged<'_>, out: &mut impl Sink) {
        if damaged.offset >= self.previewed_to {
            let ahead = &damaged.ahead[..damaged.ahead.len().min(LOOK_AHEAD)];
            self.judge.preview(ahead);
            self.previewed_to = damaged.offset + ahead.len() as u64;
        }
        damaged.salvage(&mut self.judge, out, |_, _| {});
    }
}
