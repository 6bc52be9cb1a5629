//! Finds an unnamed header and trailer in a file, from the gaps between the blocks that it shows.

use std::collections::{BTreeMap, BTreeSet};

use asterix_core::{Block, Catalog};

use crate::read::frames::judge::{evidence, first_block, framing_edition, is_proof, is_valid};
use crate::read::frames::{Frames, MAX_FRAME};
use crate::read::octets::Remarks;
use crate::shared::conventions::{leading_source, time_of_day};
use crate::shared::options::Margins;

/// How many blocks are looked for, and how many octets may be test-decoded for that.
const MAX_BLOCKS: usize = 64;
const CREDIT: usize = 16 * MAX_FRAME;
/// The [`evidence`] that the blocks after the commonest gap must add up to.
const ENOUGH: u32 = 6;
const DAY: f64 = 86_400.0;
/// How many seconds a recorder's clock may be off the records' and still agree with them, apart from a time zone.
const CLOCK_ERROR: f64 = 120.0;

pub(super) struct Survey<'a> {
    catalog: &'a Catalog,
    octets: &'a [u8],
    is_end: bool,
    /// The blocks that are some evidence, with their offsets and how much.
    blocks: Vec<(Block<'a>, u32)>,
    /// The commonest number of octets between two of them that do not touch, or 0.
    gap: Option<usize>,
}

fn start(block: Block<'_>) -> usize {
    block.offset() as usize
}

fn end(block: Block<'_>) -> usize {
    start(block) + block.octets().len()
}

impl<'a> Survey<'a> {
    pub fn of(catalog: &'a Catalog, octets: &'a [u8], is_end: bool) -> Self {
        let (mut blocks, mut at, mut credit) = (Vec::new(), 0, CREDIT);
        while at < octets.len() && blocks.len() < MAX_BLOCKS && credit > 0 {
            let block = first_block(&octets[at..]).filter(|block| catalog.get(block.category()).is_some());
            // A false block mostly fails in its first records, whatever its LEN.
            credit = credit.saturating_sub(block.map_or(0, |block| block.octets().len().min(512)));
            match block.map(|block| (block.at(at as u64), evidence(catalog, block))) {
                Some(found @ (block, 1..)) => {
                    blocks.push(found);
                    at = end(block);
                }
                _ => at += 1,
            }
        }
        let mut counts = BTreeMap::new();
        blocks.windows(2).for_each(|pair| *counts.entry(start(pair[1].0) - end(pair[0].0)).or_insert(0) += 1);
        // Blocks that shared a datagram have nothing between them, so no gap wins only if no other is common.
        let is_rare = |count: usize| counts.contains_key(&0) && (count < 3 || 8 * count < blocks.len());
        let possible = counts.iter().map(|(&gap, &count)| (gap, if gap == 0 { 0 } else { count }));
        let possible =
            possible.filter(|&(gap, count)| gap == 0 || (gap <= 2 * Margins::MAX_GUESSED && !is_rare(count)));
        let gap = possible.rev().max_by_key(|&(_, count)| count).map(|(gap, _)| gap);
        Self { catalog, octets, is_end, blocks, gap }
    }

    /// The foreign octets between two blocks. They are fewer than the commonest `gap` if that hides blocks that do not decode.
    fn foreign_in(&self, gap: usize) -> usize {
        let pairs = self.blocks.windows(2).filter(|pair| start(pair[1].0) - end(pair[0].0) == gap);
        let gaps: Vec<_> = pairs.map(|pair| &self.octets[end(pair[0].0)..][..gap]).collect();
        let hides_blocks = |&header: &usize| {
            let frames = Frames::Raw(Margins { header, trailer: 0 });
            // Runs of 00 are fill, and a header's own length field has them before it.
            gaps.iter().all(|octets| octets[header] != 0 && frames.tile(&octets[..gap - header]))
        };
        (0..gap.saturating_sub(2) / 2).find(hides_blocks).unwrap_or(gap)
    }

    /// Whether there are blocks, but too few to show what stands between them.
    pub fn needs_more(&self) -> bool {
        (1..8).contains(&self.blocks.len()) && self.gap != Some(0)
    }

    /// The first block that the commonest gap follows.
    fn run_block(&self) -> Option<Block<'a>> {
        let pair = self.blocks.windows(2).find(|pair| Some(start(pair[1].0) - end(pair[0].0)) == self.gap);
        pair.map(|pair| pair[0].0).or(self.blocks.first().map(|&(block, _)| block))
    }

    /// Where the blocks start that stand back to back with it.
    fn group_start(&self) -> usize {
        self.blocks
            .iter()
            .rev()
            .fold(self.run_start(), |at, &(block, _)| if end(block) == at { start(block) } else { at })
    }

    pub fn run_start(&self) -> usize {
        self.run_block().map_or(0, start)
    }

    pub fn after_run_start(&self) -> usize {
        self.run_block().map_or(0, end)
    }

    /// The header and trailer, if the blocks show that there are any.
    pub fn margins(&self) -> Option<Margins> {
        self.around_most_blocks().or_else(|| self.around_few_datagrams())
    }

    fn around_most_blocks(&self) -> Option<Margins> {
        let Some(gap) = self.gap.map(|gap| self.foreign_in(gap)) else { return self.around_only_block() };
        let splits = (0..=gap).map(|header| Margins { header, trailer: gap - header });
        let splits = splits.filter(|margins| margins.header.max(margins.trailer) <= Margins::MAX_GUESSED && gap > 0);
        let first_frame = |margins: &Margins| self.group_start().checked_sub(margins.header);
        let fits_start =
            |margins: &Margins| first_frame(margins).is_some_and(|at| Frames::Raw(*margins).tile(&self.octets[..at]));
        let fits_end = |margins: &Margins| {
            self.is_end && first_frame(margins).is_some_and(|at| Frames::Raw(*margins).tile(&self.octets[at..]))
        };
        let margins = splits.rev().max_by_key(|margins| (fits_start(margins), fits_end(margins)))?;

        // A block of an unknown category, or one that fails, leaves a wider gap that frames fill.
        let is_spanned = |pair: &&[(Block<'_>, u32)]| {
            let between =
                self.octets.get(end(pair[0].0) + margins.trailer..start(pair[1].0).saturating_sub(margins.header));
            end(pair[0].0) == start(pair[1].0) || between.is_some_and(|between| Frames::Raw(margins).tile(between))
        };
        let spanned: Vec<_> = self.blocks.windows(2).filter(is_spanned).collect();
        let total: u32 = spanned.iter().map(|pair| pair[0].1.max(pair[1].1)).sum();
        let is_exact = fits_start(&margins) && fits_end(&margins);
        let covered: usize = spanned.iter().map(|pair| start(pair[1].0) - start(pair[0].0)).sum();
        let reach =
            if self.blocks.len() == MAX_BLOCKS { end(self.blocks[MAX_BLOCKS - 1].0) } else { self.octets.len() };
        let prevails = 3 * spanned.len() >= 2 * (self.blocks.len() - 1) && 3 * covered >= reach - self.group_start();
        let is_regular = (is_exact && total >= 2) || (prevails && total >= ENOUGH && spanned.len() >= 2);
        (is_regular && self.is_lifelike()).then_some(margins)
    }

    /// Whether the blocks are more than one chance hit in each row of a table: they name sources, some have several items,
    /// and they differ or keep the rules.
    fn is_lifelike(&self) -> bool {
        let named: Vec<_> = self.blocks.iter().filter(|(block, _)| leading_source(block.body()).is_some()).collect();
        let different: BTreeSet<_> = named.iter().map(|(block, _)| block.octets()).collect();
        let differ = 2 * different.len() > named.len();
        3 * named.len() >= self.blocks.len()
            && named.iter().any(|&&(block, evidence)| evidence >= 3 && (differ || is_valid(self.catalog, block)))
    }

    /// The margins of a short file of two or more datagrams, if they explain every octet outside its blocks.
    fn around_few_datagrams(&self) -> Option<Margins> {
        let (&(first, _), &(last, _)) = self.blocks.first().zip(self.blocks.last())?;
        let margins = Margins { header: start(first), trailer: self.octets.len() - end(last) };
        let gaps = self.blocks.windows(2).map(|pair| start(pair[1].0) - end(pair[0].0));
        let gaps: BTreeSet<_> = gaps.filter(|&gap| gap > 0).collect();
        let gap = margins.header + margins.trailer;
        let is_exact = self.is_end && gaps == BTreeSet::from([gap]) && self.foreign_in(gap) == gap;
        let is_small = margins.header.max(margins.trailer) <= Margins::MAX_GUESSED;
        let total: u32 = self.blocks.iter().map(|&(_, evidence)| evidence).sum();
        (is_exact && is_small && total >= ENOUGH && self.is_lifelike()).then_some(margins)
    }

    /// What stands around the one block of a file, as in a pasted packet. With no header, that is more likely damage.
    fn around_only_block(&self) -> Option<Margins> {
        let &[(block, _)] = &self.blocks[..] else { return None };
        let margins = Margins { header: start(block), trailer: self.octets.len() - end(block) };
        let is_small = margins.header.max(margins.trailer) <= Margins::MAX_GUESSED;
        // What stands before it may be blocks of an unknown category.
        let before = &self.octets[..margins.header];
        let is_cut_raw = Frames::BARE.tile(before) || Frames::Raw(Margins { header: 0, ..margins }).tile(before);
        (self.is_end && is_small && !is_cut_raw && is_proof(self.catalog, block)).then_some(margins)
    }

    /// Whether the four octets after each block are milliseconds since midnight, and not a counter or a checksum.
    pub fn is_gps2(&self, remarks: &Remarks) -> bool {
        let stamps = self.blocks.iter().filter_map(|&(block, _)| {
            let recorded = Frames::Gps2.time_of_day(Frames::Gps2.first(&self.octets[start(block)..])?)?;
            let record = block.raw_records(framing_edition(self.catalog, block)?).next()?.ok()?;
            Some((recorded.as_secs_f64(), time_of_day(record.view())))
        });
        let (recorded, reported): (Vec<_>, Vec<_>) = stamps.unzip();
        let steps: Vec<_> = recorded.windows(2).map(|pair| shortest(pair[1] - pair[0], DAY)).collect();
        let is_most = |count: usize, all: usize| count > 0 && 10 * count >= 9 * all;
        let is_clock = is_most(recorded.iter().filter(|&&time| time <= DAY + 1.0).count(), recorded.len())
            && is_most(steps.iter().filter(|step| (-1.0..3600.0).contains(*step)).count(), steps.len());
        // A counter steps by one, or by the few blocks that were passed over.
        let is_counter = steps.iter().all(|&step| step < 0.0035);
        let errors: Vec<_> =
            recorded.iter().zip(&reported).filter_map(|(recorded, reported)| Some(recorded - (*reported)?)).collect();
        let zone = if is_counter { DAY } else { 1800.0 };
        let agrees =
            2 * errors.iter().filter(|&&error| shortest(error, zone).abs() < CLOCK_ERROR).count() > errors.len();
        if is_clock && !agrees && !is_counter {
            remarks.remark("guessed that the 4 octets after each block are the time of a gps2 recorder");
        }
        is_clock && (agrees || !is_counter)
    }
}

/// The difference that is smallest if any number of `period`s is added.
fn shortest(difference: f64, period: f64) -> f64 {
    difference - (difference / period).round() * period
}
