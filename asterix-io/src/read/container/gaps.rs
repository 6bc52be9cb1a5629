//! Finds an unnamed header and trailer in a file, from the gaps between the blocks that it shows.
//!
//! The commonest gap gives the size of both together, and the file's two ends show how it is split. The guess stands only
//! if it explains most of the file, and if the blocks look real.

use std::collections::{BTreeMap, BTreeSet};

use asterix_core::Catalog;

use crate::read::frames::Frames;
use crate::read::frames::evidence::{FoundBlock, find_blocks, is_proof, is_valid};
use crate::shared::conventions::leading_source;
use crate::shared::options::Margins;

/// How many blocks are looked for. That shows the commonest gap, even where a datagram holds several blocks.
const MAX_BLOCKS: usize = 64;
/// So many blocks show their gaps, so that a pipe need not be waited for any longer.
const TELLING_BLOCKS: usize = 8;
/// The evidence that the blocks around a gap must add up to: more than any one block gives.
const ENOUGH: u32 = 6;

/// The first blocks of a file, and the gaps between them.
pub(super) struct BlockGaps<'a> {
    catalog: &'a Catalog,
    octets: &'a [u8],
    is_end: bool,
    pub blocks: Vec<FoundBlock<'a>>,
    /// The commonest number of octets between two blocks that do not touch, or 0.
    gap: Option<usize>,
}

fn gap_in(pair: &[FoundBlock<'_>]) -> usize {
    pair[1].start - pair[0].end
}

fn commonest_gap(blocks: &[FoundBlock<'_>]) -> Option<usize> {
    let mut counts = BTreeMap::new();
    blocks.windows(2).for_each(|pair| *counts.entry(gap_in(pair)).or_insert(0) += 1);
    // Blocks that shared a datagram touch, so a gap of 0 wins only if no other is common. Among blocks that touch, a gap
    // that comes only twice, or less than once in eight, is more likely junk.
    let is_rare = |count: usize| counts.contains_key(&0) && (count < 3 || 8 * count < blocks.len());
    let possible = counts.iter().map(|(&gap, &count)| (gap, if gap == 0 { 0 } else { count }));
    let possible = possible.filter(|&(gap, count)| gap == 0 || (gap <= 2 * Margins::MAX_GUESSED && !is_rare(count)));
    possible.rev().max_by_key(|&(_, count)| count).map(|(gap, _)| gap)
}

fn is_guessable(margins: Margins) -> bool {
    margins.header.max(margins.trailer) <= Margins::MAX_GUESSED
}

impl<'a> BlockGaps<'a> {
    pub fn of(catalog: &'a Catalog, octets: &'a [u8], is_end: bool) -> Self {
        let blocks: Vec<_> = find_blocks(catalog, octets).take(MAX_BLOCKS).collect();
        Self { catalog, octets, is_end, gap: commonest_gap(&blocks), blocks }
    }

    /// Whether there are blocks, but too few to show what stands between them.
    pub fn needs_more(&self) -> bool {
        (1..TELLING_BLOCKS).contains(&self.blocks.len()) && self.gap != Some(0)
    }

    /// The first block that the commonest gap follows, or else the first of all.
    pub fn before_gap(&self) -> Option<FoundBlock<'a>> {
        let pair = self.blocks.windows(2).find(|pair| Some(gap_in(pair)) == self.gap);
        pair.map(|pair| pair[0]).or(self.blocks.first().copied())
    }

    /// Where the datagram of that block starts: at the first of the blocks that touch it.
    fn datagram_start(&self) -> usize {
        let start = self.before_gap().map_or(0, |found| found.start);
        self.blocks.iter().rev().fold(start, |at, found| if found.end == at { found.start } else { at })
    }

    /// The header and trailer, if the blocks show that there are any.
    pub fn margins(&self) -> Option<Margins> {
        let around_most = match self.gap {
            Some(gap) => self.best_split(self.foreign_in(gap)).filter(|&margins| self.explains_most(margins)),
            None => self.around_only_block(),
        };
        around_most.or_else(|| self.around_few_datagrams())
    }

    /// The foreign octets between two blocks. They are fewer than the commonest `gap` if that hides blocks that do not decode.
    fn foreign_in(&self, gap: usize) -> usize {
        let pairs = self.blocks.windows(2).filter(|pair| gap_in(pair) == gap);
        let gaps: Vec<_> = pairs.map(|pair| &self.octets[pair[0].end..][..gap]).collect();
        let hides_blocks = |&header: &usize| {
            let frames = Frames::Raw(Margins { header, trailer: 0 });
            // Runs of 00 are fill, and a header's own length field has them before it.
            gaps.iter().all(|octets| octets[header] != 0 && frames.tile(&octets[..gap - header]))
        };
        // Such a gap holds the foreign octets twice, and a block of at least three.
        (0..gap.saturating_sub(2) / 2).find(hides_blocks).unwrap_or(gap)
    }

    /// The split of `gap` into header and trailer that fits the file's start, and then its end. Else the header is the shortest.
    fn best_split(&self, gap: usize) -> Option<Margins> {
        let splits = (0..=gap).map(|header| Margins { header, trailer: gap - header });
        let splits = splits.filter(|&margins| is_guessable(margins) && gap > 0);
        splits.rev().max_by_key(|&margins| (self.fits_start(margins), self.fits_end(margins)))
    }

    /// Whether the file starts with a whole frame that has these margins.
    pub fn fits_start(&self, margins: Margins) -> bool {
        let first_frame = self.datagram_start().checked_sub(margins.header);
        first_frame.is_some_and(|at| Frames::Raw(margins).tile(&self.octets[..at]))
    }

    /// Whether it ends with one.
    fn fits_end(&self, margins: Margins) -> bool {
        let first_frame = self.datagram_start().checked_sub(margins.header);
        self.is_end && first_frame.is_some_and(|at| Frames::Raw(margins).tile(&self.octets[at..]))
    }

    /// Whether the margins explain the whole of a short file, or two thirds of the gaps and a third of the octets of any.
    fn explains_most(&self, margins: Margins) -> bool {
        // A block of an unknown category, or one that fails, leaves a wider gap that frames fill.
        let is_explained = |pair: &&[FoundBlock<'_>]| {
            let between = self.octets.get(pair[0].end + margins.trailer..pair[1].start.saturating_sub(margins.header));
            gap_in(pair) == 0 || between.is_some_and(|between| Frames::Raw(margins).tile(between))
        };
        let explained: Vec<_> = self.blocks.windows(2).filter(is_explained).collect();
        let evidence: u32 = explained.iter().map(|pair| pair[0].evidence.max(pair[1].evidence)).sum();
        let covered: usize = explained.iter().map(|pair| pair[1].start - pair[0].start).sum();
        let searched = self.blocks.get(MAX_BLOCKS - 1).map_or(self.octets.len(), |last| last.end);

        let is_exact = self.fits_start(margins) && self.fits_end(margins) && evidence >= 2;
        let prevails = 3 * explained.len() >= 2 * (self.blocks.len() - 1)
            && 3 * covered >= searched - self.datagram_start()
            && explained.len() >= 2
            && evidence >= ENOUGH;
        (is_exact || prevails) && self.blocks_look_real()
    }

    /// Whether the blocks are more than one chance hit in each row of a table: a third of them name a source, and one
    /// has three items, and either most of them differ or that one keeps the rules.
    fn blocks_look_real(&self) -> bool {
        let named: Vec<_> = self.blocks.iter().filter(|found| leading_source(found.block.body()).is_some()).collect();
        let different: BTreeSet<_> = named.iter().map(|found| found.block.octets()).collect();
        let differ = 2 * different.len() > named.len();
        3 * named.len() >= self.blocks.len()
            && named.iter().any(|found| found.evidence >= 3 && (differ || is_valid(self.catalog, found.block)))
    }

    /// The margins of a short file of two or more datagrams, if they explain every octet outside its blocks.
    fn around_few_datagrams(&self) -> Option<Margins> {
        let (first, last) = self.blocks.first().zip(self.blocks.last())?;
        let margins = Margins { header: first.start, trailer: self.octets.len() - last.end };
        let gaps: BTreeSet<_> = self.blocks.windows(2).map(gap_in).filter(|&gap| gap > 0).collect();
        let gap = margins.header + margins.trailer;
        let is_exact = self.is_end && gaps == BTreeSet::from([gap]) && self.foreign_in(gap) == gap;
        let evidence: u32 = self.blocks.iter().map(|found| found.evidence).sum();
        (is_exact && is_guessable(margins) && evidence >= ENOUGH && self.blocks_look_real()).then_some(margins)
    }

    /// What stands around the one block of a file, as in a pasted packet. With no header, that is more likely damage.
    fn around_only_block(&self) -> Option<Margins> {
        let &[only] = &self.blocks[..] else { return None };
        let margins = Margins { header: only.start, trailer: self.octets.len() - only.end };
        // What stands before it may be blocks of an unknown category.
        let before = &self.octets[..margins.header];
        let is_cut_raw = Frames::BARE.tile(before) || Frames::Raw(Margins { header: 0, ..margins }).tile(before);
        (self.is_end && is_guessable(margins) && !is_cut_raw && is_proof(self.catalog, only.block)).then_some(margins)
    }
}
