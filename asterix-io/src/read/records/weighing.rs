//! Which edition a source uses, of several that do not read each other.

use asterix_core::{Block, Catalog, Detector, Edition};

use crate::shared::conventions::fspec;

/// How many blocks settle an edition that has a lead of so many points. A block that fails costs 32.
const SETTLED: [(u64, u64); 2] = [(16, 64), (FULLY_WEIGHED, 16)];
/// After so many blocks, a close race is weighed only by blocks that show something new, and by every `SAMPLED`th.
const FULLY_WEIGHED: u64 = 200;
const SAMPLED: u64 = 1024;
/// The most points that an edition takes into a new weighing: one failed block may be damage, but two overturn it.
const MAX_HANDICAP: u64 = 48;
/// How often an item is weighed before it is no longer new.
const FAMILIAR: u8 = 16;

pub(super) struct Weighing {
    detector: Detector,
    /// The points that each edition takes over from an earlier weighing.
    handicaps: Vec<u64>,
    blocks: u64,
    /// By the bit of the FSPEC, how often its item has been weighed, and the bits that have been often enough.
    sightings: [u8; 64],
    familiar: u64,
    /// The best so far.
    pub edition: Edition,
    pub is_settled: bool,
}

impl Weighing {
    /// `edition` wins a tie.
    pub fn new(catalog: &Catalog, edition: Edition) -> Self {
        let (detector, handicaps) =
            (Detector::new(catalog, edition.category()), vec![0; catalog.editions_of(edition.category()).len()]);
        Self { detector, handicaps, blocks: 0, sightings: [0; 64], familiar: 0, edition, is_settled: false }
    }

    /// Starts again, as a block has failed that another edition reads. The evidence so far keeps some of its weight.
    pub fn reopen(&mut self, catalog: &Catalog) {
        let least = self.points().map(|(_, points)| points).min().unwrap_or(0);
        let handicaps = self.points().map(|(_, points)| MAX_HANDICAP.min(points - least)).collect();
        *self = Self { handicaps, ..Self::new(catalog, self.edition) };
    }

    /// Takes a block that some edition frames. `fits` says that the best so far does.
    pub fn observe(&mut self, block: Block<'_>, fits: bool) {
        self.blocks += 1;
        let items = if fits { self.items(block) } else { 0 };
        if fits && self.blocks > FULLY_WEIGHED && items & !self.familiar == 0 && !self.blocks.is_multiple_of(SAMPLED) {
            return;
        }
        for (bit, count) in self.sightings.iter_mut().enumerate().filter(|(bit, _)| items >> bit & 1 == 1) {
            *count = FAMILIAR.min(*count + 1);
            self.familiar |= u64::from(*count == FAMILIAR) << bit;
        }
        self.detector.observe(block);
        let mut ranking: Vec<_> = self.points().collect();
        ranking.reverse();
        ranking.sort_by_key(|&(edition, points)| (points, edition != self.edition));
        let lead = ranking.get(1).map_or(u64::MAX, |second| second.1 - ranking[0].1);
        self.edition = ranking.first().map_or(self.edition, |best| best.0);
        self.is_settled = SETTLED.iter().any(|&(blocks, points)| self.blocks >= blocks && lead >= points);
    }

    /// The FSPEC bits of all records of a block together.
    fn items(&self, block: Block<'_>) -> u64 {
        let bits = |fspec: &[u8]| fspec.iter().take(8).rev().fold(0, |bits, &octet| bits << 8 | u64::from(octet));
        block.raw_records(self.edition).flatten().fold(0, |all, record| all | bits(fspec(record.octets())))
    }

    fn points(&self) -> impl Iterator<Item = (Edition, u64)> {
        self.detector.points().zip(&self.handicaps).map(|((edition, points), handicap)| (edition, points + handicap))
    }

    /// The other editions that have as few points against them as the best.
    pub fn tied(&self) -> Vec<Edition> {
        let least = self.points().map(|(_, points)| points).min();
        self.points()
            .filter(|&(edition, points)| Some(points) == least && edition != self.edition)
            .map(|(edition, _)| edition)
            .collect()
    }

    pub fn blocks(&self) -> u64 {
        self.blocks
    }
}
