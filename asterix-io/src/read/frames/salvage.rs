//! Saves the whole blocks inside a recorder's frame, or a captured packet, that is itself damaged.

use std::ops::Range;

use asterix_core::Block;

use super::doubt::Doubt;
use super::evidence::first_block;
use super::judge::{Answer, Judge};
use super::layout::Frames;
use crate::read::sink::Sink;
use crate::shared::event::Packing;
use crate::shared::origin::Origin;

/// Octets that are no whole frame or packet, and end where one does.
#[derive(Clone, Copy)]
pub(crate) struct Damaged<'o> {
    /// They stand at `offset`, and are the first `len` of `ahead`.
    pub ahead: &'o [u8],
    pub len: usize,
    pub offset: u64,
    /// Where their first block starts if the damage lies after it, if that is known.
    pub blocks_start: Option<usize>,
    /// Where their last block ends if the damage lies before it, unless padding hides that.
    pub blocks_end: Option<usize>,
    /// How far a block may reach, given that the damage may as well lie after it.
    pub reach: usize,
}

impl Damaged<'_> {
    /// Hands on the blocks, and gives each stretch between them to `rest`. A block is suspect unless it is followed by
    /// another, or ends where the last one should.
    pub fn salvage<S: Sink>(self, judge: &mut Judge, out: &mut S, mut rest: impl FnMut(Range<usize>, &mut S)) {
        let (mut given, mut at) = (0, 0);
        while at < self.len {
            let is_in_step = Some(at) == self.blocks_start || (at == given && at > 0);
            let Some((block, is_suspect)) = judge.on_bare_blocks(|judge| self.block_at(at, is_in_step, judge)) else {
                at += 1;
                continue;
            };
            if given < at {
                rest(given..at, out);
            }
            out.payload(block.octets(), Packing::default(), &Origin::default());
            out.block(block.at(self.offset + at as u64), None, &Origin::default());
            if is_suspect {
                out.doubt_last_block(None);
            }
            at += block.octets().len();
            given = at;
        }
        if given < self.len {
            rest(given..self.len, out);
        }
    }

    /// The block that starts at `at`, and whether it is suspect. Where a block is expected, `is_in_step`, it needs no run.
    fn block_at(&self, at: usize, is_in_step: bool, judge: &mut Judge) -> Option<(Block<'_>, bool)> {
        let octets = self.ahead.get(at..self.reach.min(self.ahead.len()))?;
        let block = first_block(octets)?;
        let ends_well = self
            .blocks_end
            .and_then(|end| self.ahead.get(at..end))
            .is_some_and(|all| judge.starts_run(all, true) == Answer::Yes);
        let is_expected = is_in_step && judge.has_items(block.octets()) && judge.is_sound(block.octets());
        if !is_expected && !ends_well && judge.starts_run(octets, false) != Answer::Yes {
            return None;
        }
        let (len, after) = (block.octets().len(), &octets[block.octets().len()..]);
        let is_followed = judge.recognises(after) || Frames::BARE.first(after).is_some_and(|next| judge.is_sound(next));
        if is_followed || Some(at + len) == self.blocks_end {
            return Some((block, false));
        }
        (!Doubt { octets, len, is_end: false, is_in_step: false }.is_crossed_by_run(judge)).then_some((block, true))
    }
}
