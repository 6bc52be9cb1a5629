//! Decides on a frame that does not decode, or after which the framing is in doubt.
//!
//! A false frame, or one that has lost octets, claims a length that reaches into the real frames after it. So wherever a
//! frame is in doubt, a run that starts inside it is preferred.

use std::ops::Range;

use asterix_core::Block;

use super::evidence::{first_block, is_proof};
use super::judge::{Answer, Judge, ORDINARY_LEN};
use super::layout::{Extent, Frames};

/// What is to be done with a frame.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Ruling {
    Take,
    /// It decodes, but the framing is lost at its end, so it may hold octets that are not its own.
    TakeAsSuspect,
    Junk,
}

/// A whole frame, and what is known around it.
#[derive(Clone, Copy)]
pub(super) struct Doubt<'o> {
    /// The frame and all that is buffered after it.
    pub octets: &'o [u8],
    pub len: usize,
    pub is_end: bool,
    /// Whether a frame is known to start here, which is not so at the start of a file that may have been cut.
    pub is_in_step: bool,
}

impl<'o> Doubt<'o> {
    fn frame(self) -> &'o [u8] {
        &self.octets[..self.len]
    }

    fn is_followed_by_run(self, judge: &mut Judge) -> bool {
        self.len == self.octets.len() || judge.starts_run(&self.octets[self.len..], self.is_end) == Answer::Yes
    }

    /// The ruling on a sound frame after which no sound frame starts.
    pub fn rule_on_sound(self, judge: &mut Judge) -> Ruling {
        // What is left of a swallowed block can pass for one of an unknown category, so this is asked first.
        if self.is_crossed_by_run(judge) {
            return Ruling::Junk;
        }
        if self.is_followed_by_run(judge) {
            return Ruling::Take;
        }
        let is_followed = self.may_be_followed(judge);
        let may_stand_alone = first_block(judge.payload(self.frame())).is_some_and(|one| judge.may_stand_alone(one));
        match (self.is_in_step || may_stand_alone, is_followed) {
            (true, true) => Ruling::Take,
            (true, false) => Ruling::TakeAsSuspect,
            (false, _) if judge.leads_somewhere(&self.octets[self.len..], self.is_end) => Ruling::Take,
            (false, _) => Ruling::Junk,
        }
    }

    /// Whether a run starts with a frame that crosses the end of this one. One that stays inside may be its content.
    pub fn is_crossed_by_run(self, judge: &mut Judge) -> bool {
        self.is_crossed(judge, 1..self.len) || self.is_crossed_by_block(judge)
    }

    /// The same for a bare block, whose own header is lost.
    fn is_crossed_by_block(self, judge: &mut Judge) -> bool {
        let blocks = judge.frames.payload(self.len);
        judge.frames != Frames::BARE
            && judge.on_bare_blocks(|judge| self.is_crossed(judge, blocks.start + 1..blocks.end))
    }

    fn is_crossed(self, judge: &mut Judge, inside: Range<usize>) -> bool {
        inside.clone().any(|start| {
            let rest = &self.octets[start..];
            let crossing = judge.frames.first(rest).filter(|frame| start + frame.len() > inside.end);
            // Where only the next block's CAT is lost, this frame's last octet would pass for it.
            let is_likely = |judge: &Judge, block: Block<'_>| {
                judge.seen.is_empty() || judge.seen.has_category(block.category()) || is_proof(&judge.catalog, block)
            };
            crossing
                .and_then(|frame| first_block(judge.payload(frame)))
                .is_some_and(|block| judge.starts_run(rest, self.is_end) == Answer::Yes && is_likely(judge, block))
        })
    }

    /// Whether what follows the frame shows that it ends where it should: padding, a frame that is cut by the end of the
    /// input, or one that does not decode.
    fn may_be_followed(self, judge: &mut Judge) -> bool {
        let rest = &self.octets[self.len..];
        let fill = rest.iter().take_while(|&&octet| octet == rest[0] && matches!(octet, 0x00 | 0xFF)).count();
        // A recorder's header may itself start with zeros.
        let mut fill_ends = (fill.saturating_sub(judge.frames.margins().header).max(1)..=fill).rev();
        if rest.len() < 3 || fill_ends.any(|len| Self { len: self.len + len, ..self }.is_followed_by_run(judge)) {
            return true;
        }
        match judge.frames.extent(rest) {
            Extent::Whole(len) => Self { octets: rest, len, is_in_step: false, ..self }.is_believable(judge),
            Extent::Short(_) if !self.is_end => true,
            Extent::Short(len) => {
                let block = rest.get(judge.frames.margins().header..).unwrap_or_default();
                let is_ordinary = judge.may_start(rest) && len < usize::from(ORDINARY_LEN) << 8;
                judge.seen.recognises(block)
                    || (is_ordinary && (1..rest.len()).all(|at| judge.starts_run(&rest[at..], true) != Answer::Yes))
            }
            Extent::Invalid => false,
        }
    }

    /// Whether a frame that is not sound is a frame all the same: of an unknown category, with a bad record, or with
    /// newer items.
    pub fn is_believable(self, judge: &mut Judge) -> bool {
        let (frame, payload) = (self.frame(), judge.payload(self.frame()));
        let is_recognised = judge.recognises(frame);
        // A bad record is reported either way. Newer items would pass as a good record, so they need more.
        let is_familiar = judge.may_start(frame)
            && (judge.frames.has_signature() || first_block(payload).is_some())
            && (is_recognised || judge.seen.is_empty() || (self.is_in_step && !judge.decodes(frame)));
        if !is_familiar && !judge.leads_somewhere(self.octets, self.is_end) {
            return false;
        }
        // Where a run follows, only what lies wholly inside speaks against the frame. Good blocks that end where it does
        // are enough, unless it has a category and a source of the recording.
        let is_followed = self.is_followed_by_run(judge);
        let (scope, is_end) = if is_followed { (frame, !is_recognised) } else { (self.octets, self.is_end) };
        (1..self.len).all(|start| judge.starts_run(&scope[start..], is_end) != Answer::Yes)
            && (is_followed || !self.is_crossed_by_block(judge))
    }
}
