//! What a single block shows of being ASTERIX, and not foreign octets that decode by chance.

use asterix_core::{Block, Catalog, Edition, RawRecord, Severity};

use super::layout::{Frames, MAX_FRAME};
use crate::shared::conventions::{item_count, leading_source};

/// The most that one block counts for. Random octets seldom frame with so many items, and most real records have them.
pub(crate) const MAX_EVIDENCE: u32 = 4;
/// How many records of a block are validated. That is enough to tell, and bounds the work.
const VALIDATED: usize = 4;

/// An edition that frames every record of `block`, the one in use if that does.
#[inline]
pub(crate) fn framing_edition(catalog: &Catalog, block: Block<'_>) -> Option<Edition> {
    first_edition(catalog, block, Edition::frames)
}

/// The same, but only an edition that knows all its items. Any octets can pass as items of a newer edition.
#[inline]
pub(crate) fn knowing_edition(catalog: &Catalog, block: Block<'_>) -> Option<Edition> {
    first_edition(catalog, block, Edition::knows)
}

#[inline]
fn first_edition(catalog: &Catalog, block: Block<'_>, fits: impl Fn(Edition, Block<'_>) -> bool) -> Option<Edition> {
    let in_use = catalog.get(block.category())?;
    if fits(in_use, block) {
        return Some(in_use);
    }
    catalog.editions_of(block.category()).iter().copied().find(|&other| other != in_use && fits(other, block))
}

/// How unlikely it is that `block` decodes by chance: the number of items in its first record, up to [`MAX_EVIDENCE`].
/// It is 0 if in every edition some record is empty, as zeros are, or fails, or has items past its UAP.
pub(crate) fn evidence(catalog: &Catalog, block: Block<'_>) -> u32 {
    let has_items = |record: RawRecord<'_>| item_count(record.octets()) > 0;
    let is_sound =
        |edition: &Edition| edition.knows(block) && block.raw_records(*edition).all(|one| one.is_ok_and(has_items));
    match item_count(block.body()).min(MAX_EVIDENCE) {
        items @ 1.. if catalog.editions_of(block.category()).iter().rev().any(is_sound) => items,
        _ => 0,
    }
}

/// Whether the first records of `block` break no rule in some edition.
pub(crate) fn is_valid(catalog: &Catalog, block: Block<'_>) -> bool {
    let is_valid = |record: RawRecord<'_>| record.validate().iter().all(|finding| finding.severity != Severity::Error);
    let is_valid =
        |edition: &Edition| block.raw_records(*edition).take(VALIDATED).all(|record| record.is_ok_and(is_valid));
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

/// A block that was found among other octets.
#[derive(Clone, Copy)]
pub(crate) struct FoundBlock<'a> {
    pub block: Block<'a>,
    pub start: usize,
    pub end: usize,
    /// Its [`evidence`], which is at least 1.
    pub evidence: u32,
}

/// The blocks in `octets` that are some evidence, whatever stands between them.
pub(crate) fn find_blocks<'a>(catalog: &Catalog, octets: &'a [u8]) -> impl Iterator<Item = FoundBlock<'a>> {
    // A false block mostly fails in its first records, whatever its LEN, so it is charged for those alone.
    const CHARGED: usize = 512;
    let (mut start, mut budget) = (0, 16 * MAX_FRAME);
    std::iter::from_fn(move || {
        while start < octets.len() && budget > 0 {
            if let Some(block) = first_block(&octets[start..]).filter(|block| catalog.get(block.category()).is_some()) {
                budget = budget.saturating_sub(block.octets().len().min(CHARGED));
                if let evidence @ 1.. = evidence(catalog, block) {
                    let found = FoundBlock { block, start, end: start + block.octets().len(), evidence };
                    start = found.end;
                    return Some(found);
                }
            }
            start += 1;
        }
        None
    })
}
