//! Tells real frames from octets that only look like them, to detect a framing and to find it again after damage.
//!
//! A frame is *sound* if it holds whole blocks, the first of which decodes with no newer items. Junk is sound by chance
//! about once in a few thousand places, so after damage it takes a *run*: frames in a row whose points add up to proof.

use asterix_core::{Block, Catalog, Edition};

use super::evidence::{MAX_EVIDENCE, first_block, framing_edition, is_chain, is_valid, knowing_edition};
use super::layout::{Extent, Frames};
use super::seen::{Seen, head};
use crate::shared::conventions::{Source, item_count};

/// The points that make a run. See [`Judge::points`].
const PROOF: u32 = 6;
/// How many frames in a row are looked at. Each takes at least 2 points, so this leaves room for some that give none.
const MAX_RUN: usize = 8;
/// How many octets may be test-decoded for each octet passed, and how many may be saved up. This keeps a scan linear,
/// however many false frames overlap.
const BUDGET_RATE: usize = 16;
const MAX_BUDGET: usize = 4 << 20;
/// The high octet of LEN is below this in a block that fits an Ethernet frame, as nearly all do.
pub(crate) const ORDINARY_LEN: u8 = 6;
/// How far into a file the junk at its start may reach, if only the file's end shows where the frames are: one block.
const MAX_CUT: usize = 1 << 16;
/// What a new run costs a framing, in octets. The right one needs few, but may lose a whole frame to a cut.
const RUN_COST: isize = 512;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Answer {
    Yes,
    No,
    /// It depends on octets that have not been read.
    NotYet,
}

impl Answer {
    pub fn of(is_yes: bool) -> Self {
        if is_yes { Self::Yes } else { Self::No }
    }
}

/// A frame that is sound.
#[derive(Clone, Copy)]
pub(crate) struct Sound {
    /// The edition that was found to frame its first block.
    pub framed_by: Option<Edition>,
}

pub(crate) struct Judge {
    pub catalog: Catalog,
    pub frames: Frames,
    pub(super) seen: Seen,
    /// How many more octets may be test-decoded.
    budget: usize,
}

/// Single frames.
impl Judge {
    pub fn new(catalog: &Catalog, frames: Frames) -> Self {
        Self { catalog: catalog.clone(), frames, seen: Seen::new(), budget: MAX_BUDGET }
    }

    /// Learns the categories and sources of the recording from `octets`, which lie ahead.
    pub fn preview(&mut self, octets: &[u8]) {
        self.seen.preview(&self.catalog, self.frames, octets);
    }

    /// Lets `work` judge bare blocks, with all that is known of the recording.
    pub(super) fn on_bare_blocks<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let frames = std::mem::replace(&mut self.frames, Frames::BARE);
        let outcome = work(self);
        self.frames = frames;
        outcome
    }

    #[inline]
    pub(super) fn payload<'f>(&self, frame: &'f [u8]) -> &'f [u8] {
        &frame[self.frames.payload(frame.len())]
    }

    /// Whether a whole frame is sound. FINAL's trailer stands in for a block that decodes.
    ///
    /// One that is not is paid for, and with no budget left none is tried.
    #[inline]
    pub fn check(&mut self, frame: &[u8]) -> Option<Sound> {
        let left = self.budget.checked_sub(frame.len())?;
        let payload = self.payload(frame);
        let framed_by = match self.frames {
            Frames::Final => Some(None),
            _ => first_block(payload).and_then(|block| knowing_edition(&self.catalog, block)).map(Some),
        };
        let sound = framed_by.filter(|_| self.frames.is_one_block() || is_chain(payload));
        self.budget = if sound.is_some() { self.budget } else { left };
        sound.map(|framed_by| Sound { framed_by })
    }

    pub fn is_sound(&mut self, frame: &[u8]) -> bool {
        self.check(frame).is_some()
    }

    /// Whether the first record of a whole frame has any item. Zeros are sound too, as records with none.
    pub fn has_items(&self, frame: &[u8]) -> bool {
        self.payload(frame).get(3).is_some_and(|&fspec| fspec != 0)
    }

    /// Whether a whole frame is sound, or would be but for the newer items in its first block.
    pub fn decodes(&mut self, frame: &[u8]) -> bool {
        let payload = self.payload(frame);
        self.is_sound(frame)
            || (frame.len() <= self.budget
                && first_block(payload).is_some_and(|block| framing_edition(&self.catalog, block).is_some())
                && is_chain(payload))
    }

    /// The short path of `check` for a bare block: the edition in use, if that knows the block.
    #[inline]
    pub fn check_plain(&self, block: Block<'_>) -> Option<Edition> {
        self.catalog.get(block.category()).filter(|in_use| block.octets().len() <= self.budget && in_use.knows(block))
    }

    /// Whether `octets` start with the head of an ordinary frame, of a category and a source that have been seen.
    #[inline(always)]
    pub fn recognises(&self, octets: &[u8]) -> bool {
        self.recognises_block(octets.get(self.frames.margins().header..).unwrap_or_default())
    }

    /// The same for a bare block.
    #[inline(always)]
    pub fn recognises_block(&self, octets: &[u8]) -> bool {
        matches!(octets, [_, ..ORDINARY_LEN, ..]) && self.seen.recognises(octets)
    }

    /// Whether `octets` could start a frame, by FINAL's framing or by a category that is known or has been seen.
    pub fn may_start(&self, octets: &[u8]) -> bool {
        let is_familiar = |&category: &u8| self.seen.has_category(category) || self.catalog.get(category).is_some();
        self.frames.has_signature() || octets.get(self.frames.margins().header).is_none_or(is_familiar)
    }

    /// Notes a frame that has been taken as real.
    #[inline]
    pub fn accept(&mut self, frame: &[u8]) {
        self.earn(frame.len());
        self.seen.note(self.payload(frame));
    }

    /// Adds to the budget for so many octets that have been passed.
    #[inline(always)]
    pub(super) fn earn(&mut self, octets: usize) {
        self.budget = (self.budget + octets * BUDGET_RATE).min(MAX_BUDGET);
    }
}

/// Frames in a row.
impl Judge {
    /// Whether a run starts at the start of `octets`. If their end is known to be that of a frame, `is_end`, a good
    /// frame that leads exactly there is enough.
    pub fn starts_run(&mut self, octets: &[u8], is_end: bool) -> Answer {
        self.earn(1);
        // The headers are cheap to check, and rule out nearly every place. So all frames are first taken to be sound.
        match self.follow_run(octets, is_end, |_, _| true) {
            Answer::Yes => self.follow_run(octets, is_end, Self::charged_check),
            answer => answer,
        }
    }

    fn charged_check(&mut self, frame: &[u8]) -> bool {
        let is_sound = self.is_sound(frame);
        self.budget = self.budget.saturating_sub(if is_sound { frame.len() } else { 0 });
        is_sound
    }

    #[inline]
    fn follow_run(&mut self, octets: &[u8], is_end: bool, is_sound: impl Fn(&mut Self, &[u8]) -> bool) -> Answer {
        let (mut rest, mut total, mut opening) = (octets, 0, None);
        for _ in 0..MAX_RUN {
            let (frame, after) = match self.frames.extent(rest) {
                Extent::Whole(len) => rest.split_at(len),
                Extent::Short(_) if !is_end && self.may_start(rest) => return Answer::NotYet,
                _ => return Answer::No,
            };
            let Some(block) = first_block(self.payload(frame)) else { return Answer::No };
            let may_be_sound = self.frames.has_signature() || self.catalog.get(block.category()).is_some();
            let is_sound = may_be_sound && is_sound(self, frame);
            let (first, is_first_sound) = *opening.get_or_insert((block, is_sound));
            // A frame that gives no points may stand inside a run that has begun well.
            match self.points(block, is_sound, after) {
                0 if total == 0 || (total < PROOF / 2 && !self.may_start(frame)) => return Answer::No,
                points => (rest, total) = (after, total + points),
            }
            if total >= PROOF || (is_end && rest.is_empty() && is_first_sound && self.may_stand_alone(first)) {
                return Answer::Yes;
            }
        }
        Answer::No
    }

    /// What a frame with this first block counts towards a run. `after` follows the frame.
    ///
    /// Three sound blocks make a run, or two if their category has been seen or they share a source. One is enough if its
    /// source has been seen too, which junk matches once in 65,536 times.
    fn points(&self, block: Block<'_>, is_sound: bool, after: &[u8]) -> u32 {
        if self.frames.has_signature() {
            return if is_sound { PROOF } else { 0 };
        }
        if block.body().first().is_none_or(|&fspec| fspec == 0) {
            // Padding and empty blocks prove nothing.
            return 0;
        }
        let (category, own) = (block.category(), head(block.octets()));
        let (is_known, is_seen) = (self.catalog.get(category).is_some(), self.seen.has_category(category));
        let is_recognised = self.seen.recognises(block.octets());
        let is_repeated = is_known && own.is_some() && own == after.get(self.frames.margins().header..).and_then(head);
        // Zeros are common in junk, so source 0/0 needs more items.
        let items = if matches!(own, Some((_, Source { sac: 0, sic: 0 }))) { MAX_EVIDENCE } else { 2 };
        match is_sound {
            true if is_recognised && item_count(block.body()) >= items => PROOF,
            true if is_repeated => 4,
            true if is_seen => 3,
            true => 2,
            false if is_recognised || is_repeated => 3,
            false if is_seen && !is_known => 2,
            false => 0,
        }
    }

    /// Whether a sound block needs no run, given that it starts or ends where a frame must.
    pub(super) fn may_stand_alone(&self, block: Block<'_>) -> bool {
        let source = head(block.octets()).map(|(_, source)| source);
        self.seen.is_empty()
            || source.is_some_and(|source| self.seen.has_source(source))
            || (item_count(block.body()) > 1 && self.seen.has_category(block.category()))
            || (item_count(block.body()) > 2 && source.is_some() && is_valid(&self.catalog, block))
    }

    /// How well the framing explains `octets`: those in runs, less a cost for each run. It is `None` unless the runs fill
    /// half of them from the first on.
    pub fn coverage(&mut self, octets: &[u8], is_end: bool) -> Option<isize> {
        let (mut at, mut first, mut covered, mut runs) = (0, None, 0, 0);
        while at < octets.len() {
            let start = at;
            if self.starts_run(&octets[at..], is_end && (first.is_some() || at < MAX_CUT)) == Answer::Yes {
                first.get_or_insert(at);
                runs += 1;
                while let Some(frame) = self.frames.first(&octets[at..])
                    && (self.decodes(frame) || (self.frames.is_one_block() && self.recognises(frame)))
                {
                    self.earn(frame.len());
                    (at, covered) = (at + frame.len(), covered + frame.len());
                }
            }
            at += usize::from(at == start);
        }
        first.filter(|first| covered * 2 >= octets.len() - first).map(|_| covered as isize - runs * RUN_COST)
    }

    /// Whether the frames at the start of `octets` are believable though the first is not sound: they lead to one that
    /// is, or to the end, or go on in few categories, as junk does not.
    pub fn leads_somewhere(&mut self, octets: &[u8], is_end: bool) -> bool {
        let (mut rest, mut categories) = (octets, Vec::new());
        for count in 0..MAX_RUN {
            let repeats = count > 2 * categories.len();
            let len = match self.frames.extent(rest) {
                Extent::Whole(len) => len,
                Extent::Short(_) => {
                    let is_cut = is_end && !self.seen.is_empty() && self.may_start(rest);
                    let is_on_its_way = !is_end && octets.len() < MAX_CUT;
                    return repeats || (count > 0 && (rest.is_empty() || is_cut || is_on_its_way));
                }
                Extent::Invalid => return repeats,
            };
            let (frame, payload) = (&rest[..len], self.payload(&rest[..len]));
            // Runs of 00 or FF are fill, not blocks.
            if self.budget < len || !is_chain(payload) || matches!(payload, [] | [0, ..] | [0xFF, 0xFF, 0xFF, ..]) {
                return repeats;
            }
            if self.is_sound(frame) {
                return true;
            }
            if !categories.contains(&payload[0]) {
                categories.push(payload[0]);
            }
            rest = &rest[len..];
        }
        categories.len() <= MAX_RUN / 2
    }
}
