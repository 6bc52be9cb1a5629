//! Tells real frames from octets that only look like them, to detect a framing and to find it again after damage.

use asterix_core::{Block, Catalog, Edition, RawRecord, Severity};

use super::layout::{Extent, Frames};
use crate::shared::conventions::{item_count, leading_source};

/// The evidence that makes a place the start of real frames. See `Judge::worth`.
const PROOF: u32 = 6;
/// How many frames in a row are looked at for it.
const MAX_RUN: usize = 8;
/// How many octets may be test-decoded for each octet scanned, and how many may be saved up. This keeps a scan linear.
const CREDIT_RATE: usize = 16;
const MAX_CREDIT: usize = 4 << 20;

/// An edition that frames every record of `block`, the one in use if that does.
#[inline]
pub(crate) fn framing_edition(catalog: &Catalog, block: Block<'_>) -> Option<Edition> {
    let in_use = catalog.get(block.category())?;
    if in_use.frames(block) {
        return Some(in_use);
    }
    catalog.editions_of(block.category()).iter().copied().find(|other| *other != in_use && other.frames(block))
}

/// The most that one block counts for. See [`evidence`].
pub(crate) const MAX_EVIDENCE: u32 = 4;

/// How unlikely it is that `block` is foreign octets that decode by chance: the number of items in its first record, up
/// to [`MAX_EVIDENCE`]. It is 0 if in every edition some record is empty, as zeros are, or fails, or has items past its UAP.
pub(crate) fn evidence(catalog: &Catalog, block: Block<'_>) -> u32 {
    let is_sound = |record: RawRecord<'_>| item_count(record.octets()) > 0 && record.newer().is_none();
    let is_sound = |edition: &Edition| {
        edition.frames(block) && block.raw_records(*edition).all(|record| record.is_ok_and(is_sound))
    };
    match item_count(block.body()).min(MAX_EVIDENCE) {
        items @ 1.. if catalog.editions_of(block.category()).iter().rev().any(is_sound) => items,
        _ => 0,
    }
}

/// Whether the first records of `block` break no rule in some edition.
pub(crate) fn is_valid(catalog: &Catalog, block: Block<'_>) -> bool {
    let is_valid = |record: RawRecord<'_>| record.validate().iter().all(|finding| finding.severity != Severity::Error);
    let is_valid = |edition: &Edition| block.raw_records(*edition).take(4).all(|record| record.is_ok_and(is_valid));
    catalog.editions_of(block.category()).iter().any(is_valid)
}

/// Whether `block` is enough to base a guess on: it is strong [`evidence`], names its source, and breaks no rule.
pub(crate) fn is_proof(catalog: &Catalog, block: Block<'_>) -> bool {
    evidence(catalog, block) == MAX_EVIDENCE && leading_source(block.body()).is_some() && is_valid(catalog, block)
}

/// Whether `octets` are blocks from end to end.
#[inline]
pub(crate) fn is_chain(octets: &[u8]) -> bool {
    Frames::BARE.tile(octets)
}

/// The block at the start of `octets`, found without building an error.
#[inline(always)]
pub(crate) fn first_block(octets: &[u8]) -> Option<Block<'_>> {
    Block::parse(Frames::BARE.first(octets)?).ok().map(|(block, _)| block)
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Answer {
    Yes,
    No,
    /// It depends on octets that have not been read.
    NotYet,
}

/// A frame that is beyond doubt.
pub(crate) struct Good {
    /// The edition that was found to frame its first block.
    pub framed_by: Option<Edition>,
}

pub(crate) struct Judge {
    catalog: Catalog,
    pub frames: Frames,
    /// The categories that this recording has shown.
    seen: [bool; 256],
    credit: usize,
}

impl Judge {
    pub fn new(catalog: &Catalog, frames: Frames) -> Self {
        Self { catalog: catalog.clone(), frames, seen: [false; 256], credit: MAX_CREDIT }
    }

    fn payload<'f>(&self, frame: &'f [u8]) -> &'f [u8] {
        &frame[self.frames.payload(frame.len())]
    }

    /// Whether a whole frame is beyond doubt: it holds whole blocks, and has FINAL's trailer or a first block that decodes.
    ///
    /// A frame that fails is paid for, and with no credit left none is tried: a long false frame may be followed by another
    /// a few octets on.
    #[inline]
    pub fn check(&mut self, frame: &[u8]) -> Option<Good> {
        let left = self.credit.checked_sub(frame.len())?;
        let good = self.holds_up(frame);
        self.credit = if good.is_some() { self.credit } else { left };
        good
    }

    /// Accepts a bare block if the edition in use frames it, and gives that. Any other is left to `check`.
    #[inline]
    pub fn accept_plain(&mut self, block: Block<'_>) -> Option<Edition> {
        let len = block.octets().len();
        let in_use = self.catalog.get(block.category()).filter(|in_use| len <= self.credit && in_use.frames(block))?;
        self.accept(block.octets());
        Some(in_use)
    }

    pub fn is_good(&mut self, frame: &[u8]) -> bool {
        self.check(frame).is_some()
    }

    /// The [`evidence`] in the first block of a whole frame, or 0 if the frame is not good.
    pub fn evidence_in(&mut self, frame: &[u8]) -> u32 {
        let block = first_block(self.payload(frame)).filter(|block| self.catalog.get(block.category()).is_some());
        block.filter(|_| self.is_good(frame)).map_or(0, |block| evidence(&self.catalog, block))
    }

    #[inline]
    fn holds_up(&self, frame: &[u8]) -> Option<Good> {
        let payload = self.payload(frame);
        let framed_by = match self.frames {
            Frames::Final => None,
            _ => Some(framing_edition(&self.catalog, first_block(payload)?)?),
        };
        (self.frames.is_one_block() || is_chain(payload)).then_some(Good { framed_by })
    }

    /// Whether a whole frame has FINAL's trailer, or starts with a category that is known or has been seen.
    pub fn is_familiar(&self, frame: &[u8]) -> bool {
        matches!(self.frames, Frames::Final)
            || first_block(self.payload(frame)).is_some_and(|block| self.knows(block.category()))
    }

    fn knows(&self, category: u8) -> bool {
        self.seen[usize::from(category)] || self.catalog.get(category).is_some()
    }

    /// Notes a frame that has been accepted.
    #[inline]
    pub fn accept(&mut self, frame: &[u8]) {
        self.earn(frame.len());
        if let Some(&category) = self.payload(frame).first() {
            self.seen[usize::from(category)] = true;
        }
    }

    #[inline]
    fn earn(&mut self, octets: usize) {
        self.credit = (self.credit + octets * CREDIT_RATE).min(MAX_CREDIT);
    }

    /// The evidence in a whole frame if it is good, or `None` if it cannot be. Padding and empty blocks prove nothing.
    fn worth(&self, frame: &[u8]) -> Option<u32> {
        if matches!(self.frames, Frames::Final) {
            return first_block(self.payload(frame)).and(Some(PROOF));
        }
        let payload = self.payload(frame);
        let &[category, high, low, ..] = payload else { return None };
        let worth = match (self.catalog.get(category).is_some(), self.seen[usize::from(category)]) {
            (true, true) => 3,
            (false, false) => return None,
            _ => 2,
        };
        let fits = (3..=payload.len()).contains(&u16::from_be_bytes([high, low]).into());
        fits.then_some(if payload.get(3).is_some_and(|&fspec| fspec != 0) { worth } else { 0 })
    }

    /// Whether several good frames start at the start of `octets`, or good frames reach from there to the very end.
    pub fn starts_run(&mut self, octets: &[u8], is_end: bool) -> Answer {
        self.earn(1);
        // The headers are cheap to check, and rule out nearly every place.
        let (mut ends, mut count, mut evidence) = ([0; MAX_RUN + 1], 0, 0);
        while evidence < PROOF && !(is_end && count > 0 && ends[count] == octets.len()) {
            let rest = &octets[ends[count]..];
            let len = match self.frames.extent(rest) {
                Extent::Whole(len) if count < MAX_RUN => len,
                Extent::Short(_) if !is_end && self.may_start(rest) => return Answer::NotYet,
                _ => return Answer::No,
            };
            match self.worth(&rest[..len]) {
                Some(worth) if worth > 0 || count > 0 => evidence += worth,
                _ => return Answer::No,
            }
            ends[count + 1] = ends[count] + len;
            count += 1;
        }
        let Some(credit) = self.credit.checked_sub(ends[count]) else { return Answer::No };
        self.credit = credit;
        let is_unknown =
            |frame| self.payload(frame).first().is_some_and(|&category| self.catalog.get(category).is_none());
        let mut frames = ends[..=count].windows(2).map(|pair| &octets[pair[0]..pair[1]]);
        if frames
            .all(|frame| if is_unknown(frame) { is_chain(self.payload(frame)) } else { self.holds_up(frame).is_some() })
        {
            Answer::Yes
        } else {
            Answer::No
        }
    }

    /// Whether `octets` have a run of good frames, and such runs fill half of them from there on.
    pub fn prevails(&mut self, octets: &[u8], is_end: bool) -> bool {
        let (mut at, mut first, mut covered) = (0, None, 0);
        while at < octets.len() {
            if self.starts_run(&octets[at..], is_end && (first.is_some() || at < 1 << 16)) == Answer::Yes {
                first.get_or_insert(at);
                while let Some(frame) = self.frames.first(&octets[at..])
                    && self.is_good(frame)
                {
                    (at, covered) = (at + frame.len(), covered + frame.len());
                }
            }
            at += 1;
        }
        first.is_some_and(|first| covered * 2 >= octets.len() - first)
    }

    /// Whether a frame that is not all there could be part of a run.
    pub fn may_start(&self, octets: &[u8]) -> bool {
        let category = octets.get(self.frames.margins().header);
        matches!(self.frames, Frames::Final) || category.is_none_or(|&category| self.knows(category))
    }

    /// Whether the frames at the start of `octets` are believable though the first is of an unknown category: they lead
    /// to a good frame or to the end, or go on in few categories.
    pub fn leads_somewhere(&mut self, octets: &[u8], is_end: bool) -> bool {
        let (mut rest, mut categories) = (octets, Vec::new());
        for count in 0..MAX_RUN {
            let repeats = count > 2 * categories.len();
            let len = match self.frames.extent(rest) {
                Extent::Whole(len) => len,
                Extent::Short(_) => {
                    let is_cut = is_end && self.seen.contains(&true) && self.may_start(rest);
                    let is_on_its_way = !is_end && octets.len() < 1 << 16;
                    return repeats || (count > 0 && (rest.is_empty() || is_cut || is_on_its_way));
                }
                Extent::Invalid => return repeats,
            };
            let (frame, payload) = (&rest[..len], self.payload(&rest[..len]));
            // Runs of 00 or FF are fill, not blocks.
            if self.credit < len || !is_chain(payload) || matches!(payload, [] | [0, ..] | [0xFF, 0xFF, 0xFF, ..]) {
                return repeats;
            }
            if self.is_good(frame) {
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
