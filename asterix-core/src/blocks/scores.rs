//! The policy by which a source's edition is chosen, and chosen again.

use alloc::vec;
use alloc::vec::Vec;

use super::block::Block;
use super::catalog::Catalog;
use super::detect::{Detector, UNFRAMED};
use super::edition::Edition;

/// An edition is settled after so many blocks if it leads by so many points. Two failed blocks are a clear lead, as one
/// may be damage. A lead by findings alone needs more blocks, as a sender may break a rule for a while.
const SETTLING_LEADS: [(u64, u64); 2] = [(16, 2 * UNFRAMED), (FULLY_SCORED, UNFRAMED / 2)];
/// Scoring a block costs far more than decoding it, and a tie may last for ever. So after this many blocks, only those
/// are scored that hold a new item, and one in every `SAMPLING`.
const FULLY_SCORED: u64 = 200;
const SAMPLING: u64 = 1024;
/// How often an item is scored before it is no longer new. A rare item may be all that tells two editions apart.
const FAMILIAR: u8 = 16;
/// The most points that an edition carries into a reopened choice: one failed block may be damage, but two overturn it.
const MAX_CARRIED: u64 = UNFRAMED * 3 / 2;

/// Follows the edition of one source, block by block. Every reader chooses editions in this way.
///
/// A [`Detector`] gives the points. This adds when they are enough, and reopens the choice when a block comes that only
/// another edition reads. A reader holds a source's blocks back until the choice [is settled](Self::is_settled), or for
/// as long as it can, and then reads them in the [best](Self::best) edition.
///
/// ```
/// use asterix_core::prelude::*;
/// use asterix_core::{Block, Catalog, Edition, EditionScores};
///
/// #[derive(Asterix, Clone, Debug, PartialEq)]
/// #[asterix(category = 200, edition = "1.0")]
/// struct Old {
///     #[asterix(frn = 1, item = "020")]
///     count: Option<u8>,
/// }
///
/// #[derive(Asterix, Clone, Debug, PartialEq)]
/// #[asterix(category = 200, edition = "2.0")]
/// struct New {
///     #[asterix(frn = 1, item = "020")]
///     count: Option<u16>,
/// }
///
/// let catalog = Catalog::from_iter([Edition::of::<Old>(), Edition::of::<New>()]);
/// let mut scores = EditionScores::new(&catalog, 200, None).expect("2.0 does not read 1.0");
/// let (block, _) = Block::parse(&[200, 0, 5, 0x80, 7])?;
/// while !scores.is_settled() {
///     scores.observe(block, None);
/// }
/// assert_eq!((scores.best().name(), scores.blocks()), ("1.0", 16));
/// # Ok::<(), asterix_core::DecodeError>(())
/// ```
#[derive(Clone, Debug)]
pub struct EditionScores {
    detector: Detector,
    /// The points that each of the detector's editions carries over from before the choice was reopened.
    carried: Vec<u64>,
    blocks: u64,
    items: ItemCounts,
    best: Edition,
    is_settled: bool,
}

impl EditionScores {
    /// Starts on a source of `category`, or gives `None` if its edition [is not in doubt](Catalog::is_ambiguous).
    ///
    /// A tie goes to `preferred`, or else to a variant, or else to the newest edition.
    pub fn new(catalog: &Catalog, category: u8, preferred: Option<Edition>) -> Option<Self> {
        if !catalog.is_ambiguous(category) {
            return None;
        }
        let preferred = preferred.filter(|preferred| catalog.editions_of(category).contains(preferred));
        let detector = Detector::among(&catalog.rivals(category, preferred));
        let best = preferred.or(detector.best())?;
        Some(Self::afresh(detector, best))
    }

    fn afresh(detector: Detector, best: Edition) -> Self {
        let carried = vec![0; detector.points().count()];
        Self { detector, carried, blocks: 0, items: ItemCounts::NONE, best, is_settled: false }
    }

    /// Forgets all blocks, as another recording begins. The best edition so far wins a tie.
    pub fn restart(&mut self) {
        *self = Self::afresh(self.detector.cleared(), self.best);
    }

    /// Takes the source's next block, and gives an edition that frames it, if any does. The caller may know one already.
    ///
    /// A block that no edition frames is damage, and says nothing about the edition.
    pub fn observe(&mut self, block: Block<'_>, framed_by: Option<Edition>) -> Option<Edition> {
        let is_framed = |edition: &Edition| framed_by == Some(*edition) || edition.frames(block);
        let best_fits = is_framed(&self.best);
        let others = || self.points().map(|(edition, _)| edition).filter(|&other| other != self.best);
        let framed_by = if best_fits { self.best } else { others().find(is_framed)? };
        if self.is_settled && !best_fits {
            self.reopen();
        }
        if !self.is_settled {
            self.score(block, best_fits);
        }
        Some(framed_by)
    }

    /// Starts again, with some of the weight of the evidence so far.
    fn reopen(&mut self) {
        let least = self.least_points();
        let carried = self.points().map(|(_, points)| MAX_CARRIED.min(points - least)).collect();
        self.restart();
        self.carried = carried;
    }

    fn score(&mut self, block: Block<'_>, best_fits: bool) {
        self.blocks += 1;
        if best_fits {
            let items = items_of(block, self.best);
            if self.blocks > FULLY_SCORED && self.items.are_familiar(items) && !self.blocks.is_multiple_of(SAMPLING) {
                return;
            }
            self.items.count(items);
        }
        self.detector.observe(block);
        let ranked = self.points().min_by_key(|&(edition, points)| (points, edition != self.best, edition.tie_order()));
        let Some((best, least)) = ranked else { return };
        let lead = self.points().filter(|&(other, _)| other != best).map(|(_, points)| points - least).min();
        let is_enough = |&(blocks, points)| self.blocks >= blocks && lead.is_none_or(|lead| lead >= points);
        (self.best, self.is_settled) = (best, SETTLING_LEADS.iter().any(is_enough));
    }

    fn points(&self) -> impl Iterator<Item = (Edition, u64)> {
        self.detector.points().zip(&self.carried).map(|((edition, points), carried)| (edition, points + carried))
    }

    fn least_points(&self) -> u64 {
        self.points().map(|(_, points)| points).min().unwrap_or(0)
    }

    /// The edition that fits best so far.
    #[inline]
    pub fn best(&self) -> Edition {
        self.best
    }

    /// Whether the best edition is far enough ahead that only a block which it cannot frame would reopen the choice.
    #[inline]
    pub fn is_settled(&self) -> bool {
        self.is_settled
    }

    /// The other editions that fit just as well as the best, oldest first.
    pub fn tied(&self) -> Vec<Edition> {
        let least = self.least_points();
        let tied = self.points().filter(|&(edition, points)| points == least && edition != self.best);
        tied.map(|(edition, _)| edition).collect()
    }

    /// How many blocks the choice rests on.
    pub fn blocks(&self) -> u64 {
        self.blocks
    }
}

/// How often each item has been scored, by its bit in [`items_of`].
#[derive(Clone, Debug)]
struct ItemCounts {
    counts: [u8; 64],
    /// The bits whose count has reached `FAMILIAR`.
    familiar: u64,
}

impl ItemCounts {
    const NONE: Self = Self { counts: [0; 64], familiar: 0 };

    fn are_familiar(&self, items: u64) -> bool {
        items & !self.familiar == 0
    }

    fn count(&mut self, items: u64) {
        for (bit, count) in self.counts.iter_mut().enumerate().filter(|(bit, _)| items >> bit & 1 == 1) {
            *count = FAMILIAR.min(*count + 1);
            self.familiar |= u64::from(*count == FAMILIAR) << bit;
        }
    }
}

/// The FSPEC bits of all records of a block together.
fn items_of(block: Block<'_>, edition: Edition) -> u64 {
    let fspec_bits = |record: &[u8]| {
        let len = record.iter().take_while(|&octet| octet & 1 == 1).count() + 1;
        record.iter().take(len.min(8)).rev().fold(0, |bits, &octet| bits << 8 | u64::from(octet))
    };
    block.raw_records(edition).flatten().fold(0, |all, record| all | fspec_bits(record.octets()))
}
