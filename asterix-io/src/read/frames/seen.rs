//! The categories and sources that a recording has shown. Junk seldom names both, so they mark its real blocks.

use std::collections::BTreeMap;

use asterix_core::Catalog;

use super::evidence::{FoundBlock, find_blocks, is_proof};
use super::layout::Frames;
use crate::shared::conventions::{Source, leading_source};

/// How many blocks ahead are learnt from. That spans a few seconds of a busy feed, and so most of its sources.
const PREVIEWED: usize = 512;
/// As much of a block as can come before the end of its first source: CAT, LEN, the longest FSPEC, SAC and SIC.
pub(super) const HEAD: usize = 3 + 8 + 2;

/// The category and the source at the start of a block, of which only the head need be there.
#[inline(always)]
pub(super) fn head(octets: &[u8]) -> Option<(u8, Source)> {
    // With the whole head at hand, as is usual, the end of the FSPEC is found in one word.
    if let Some(&[category, _, _, ref record @ ..]) = octets.first_chunk::<HEAD>() {
        let fspec = u64::from_le_bytes(*record.first_chunk()?);
        let len = (!fspec & 0x0101_0101_0101_0101).trailing_zeros() as usize / 8 + 1;
        let &[sac, sic] = record.get(len..)?.first_chunk().filter(|_| fspec & 0x80 != 0)?;
        return Some((category, Source { sac, sic }));
    }
    Some((*octets.first()?, leading_source(octets.get(3..)?)?))
}

pub(super) struct Seen {
    categories: [bool; 256],
    /// A bit for each SIC of each SAC.
    sources: Box<[[u64; 4]; 256]>,
}

impl Seen {
    pub fn new() -> Self {
        Self { categories: [false; 256], sources: Box::new([[0; 4]; 256]) }
    }

    /// Notes the block at the start of `octets`.
    #[inline(always)]
    pub fn note(&mut self, octets: &[u8]) {
        if let Some(&category) = octets.first() {
            self.categories[usize::from(category)] = true;
        }
        if let Some((_, Source { sac, sic })) = head(octets) {
            self.sources[usize::from(sac)][usize::from(sic / 64)] |= 1 << (sic % 64);
        }
    }

    pub fn is_empty(&self) -> bool {
        !self.categories.contains(&true)
    }

    #[inline(always)]
    pub fn has_category(&self, category: u8) -> bool {
        self.categories[usize::from(category)]
    }

    #[inline(always)]
    pub fn has_source(&self, Source { sac, sic }: Source) -> bool {
        self.sources[usize::from(sac)][usize::from(sic / 64)] >> (sic % 64) & 1 == 1
    }

    /// Whether `octets` start like a block whose category and source have both been seen.
    #[inline(always)]
    pub fn recognises(&self, octets: &[u8]) -> bool {
        head(octets).is_some_and(|(category, source)| self.has_category(category) && self.has_source(source))
    }

    /// Learns from the blocks that lie ahead, as a recording that is damaged at its start has shown nothing yet.
    ///
    /// A block counts if its source has sent another, if it stands between two others, or if it is proof by itself.
    pub fn preview(&mut self, catalog: &Catalog, frames: Frames, octets: &[u8]) {
        let found: Vec<_> = find_blocks(catalog, octets).take(PREVIEWED).collect();
        let mut counts = BTreeMap::new();
        found.iter().for_each(|one| *counts.entry(head(one.block.octets())).or_insert(0) += 1);
        let margins = frames.margins();
        let touch = |first: &FoundBlock<'_>, next: &FoundBlock<'_>| {
            [0, margins.header + margins.trailer].contains(&(next.start - first.end))
        };
        for (index, one) in found.iter().enumerate() {
            let is_repeated = head(one.block.octets()).is_some_and(|head| counts[&Some(head)] > 1);
            let is_enclosed = matches!(found.get(index.wrapping_sub(1)..index + 2), Some([before, _, after]) if touch(before, one) && touch(one, after));
            if (is_repeated && one.evidence > 2) || is_enclosed || is_proof(catalog, one.block) {
                self.note(one.block.octets());
            }
        }
        // Frames that fill the gap between two real blocks are real too, though their category is unknown or they fail.
        for pair in found.windows(2) {
            let between = octets.get(pair[0].end + margins.trailer..pair[1].start.saturating_sub(margins.header));
            let is_real = pair.iter().all(|one| self.recognises(one.block.octets()));
            if let Some(between) = between.filter(|between| is_real && frames.tile(between)) {
                frames.run(between).for_each(|frame| self.note(&frame[frames.payload(frame.len())]));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #[test]
        fn the_head_is_the_same_however_it_is_found(octets in prop::collection::vec(prop_oneof![any::<u8>(), Just(0x81)], HEAD)) {
            prop_assert_eq!(head(&octets), leading_source(&octets[3..]).map(|source| (octets[0], source)));
        }
    }
}
