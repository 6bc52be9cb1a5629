//! Guesses an edition from its blocks.

use alloc::vec::Vec;

use super::block::Block;
use super::catalog::Catalog;
use super::edition::Edition;
use super::raw::RawRecord;
use crate::by_layout::path::{FieldPath, Step};
use crate::by_layout::validate::Finding;
use crate::layout::rules::Severity;

/// What a block costs an edition that cannot frame it. One that frames costs at most half of that.
pub(super) const UNFRAMED: u64 = 32;
/// What a block costs an edition that keeps some of its items as newer: more than it can cost one that knows them all.
const NEWER_ITEMS: u64 = UNFRAMED * 3 / 4;

/// Guesses the edition of a category from its blocks.
///
/// A wrong edition often frames without complaint, so every record is also validated and checked for spare bits that
/// are set. The edition with the least against it wins. A tie goes to a variant, or else to the newest.
/// [`EditionScores`](crate::EditionScores) builds on it to follow a source for as long as it sends.
///
/// ```
/// use asterix_core::prelude::*;
/// use asterix_core::{Blocks, Catalog, Detector, Edition};
///
/// #[derive(Asterix, Clone, Debug, PartialEq)]
/// #[asterix(category = 200, edition = "1.0")]
/// struct Old {
///     #[asterix(frn = 1, item = "010")]
///     count: Option<u8>,
/// }
///
/// #[derive(Asterix, Clone, Debug, PartialEq)]
/// #[asterix(category = 200, edition = "2.0")]
/// struct New {
///     #[asterix(frn = 1, item = "010")]
///     count: Option<u16>,
/// }
///
/// let catalog = Catalog::from_iter([Edition::of::<Old>(), Edition::of::<New>()]);
/// let mut detector = Detector::new(&catalog, 200);
/// for block in Blocks::new(&[200, 0, 5, 0x80, 7]) {
///     detector.observe(block?);
/// }
/// assert_eq!(detector.best().unwrap().name(), "1.0");
/// # Ok::<(), asterix_core::DecodeError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Detector {
    /// Each edition, oldest first, with the points against it.
    candidates: Vec<(Edition, u64)>,
    /// Only the absence of these counts, or the edition that declares the fewest rules would win on a sparse feed.
    mandatory: Vec<FieldPath>,
    blocks: u64,
}

impl Detector {
    /// Weighs the editions that `catalog` has for `category`.
    pub fn new(catalog: &Catalog, category: u8) -> Self {
        Self::among(catalog.editions_of(category))
    }

    pub(super) fn among(editions: &[Edition]) -> Self {
        let candidates = editions.iter().map(|&edition| (edition, 0)).collect();
        Self { candidates, mandatory: missed_by_all(editions), blocks: 0 }
    }

    /// The same editions, with no points.
    pub(super) fn cleared(&self) -> Self {
        let candidates = self.candidates.iter().map(|&(edition, _)| (edition, 0)).collect();
        Self { candidates, mandatory: self.mandatory.clone(), blocks: 0 }
    }

    /// Tries a block with every edition. One of another category is passed over.
    pub fn observe(&mut self, block: Block<'_>) {
        if self.candidates.first().is_none_or(|(edition, _)| edition.category() != block.category()) {
            return;
        }
        self.blocks += 1;
        let fits: Vec<_> = self.candidates.iter().map(|&(edition, _)| self.fit(edition, block)).collect();
        // What every edition doubts is the sender's habit. It is capped apart, so that it cannot hide their differences.
        let shared = fits.iter().flatten().copied().min().unwrap_or(0);
        for ((_, points), fit) in self.candidates.iter_mut().zip(fits) {
            *points += match fit {
                Ok(doubts) => shared.min(UNFRAMED / 8) + (doubts - shared).min(UNFRAMED * 3 / 8),
                Err(cost) => cost,
            };
        }
    }

    /// The doubts about a block that the edition knows all of, or else what the block costs it.
    fn fit(&self, edition: Edition, block: Block<'_>) -> Result<u64, u64> {
        if !edition.frames(block) {
            return Err(UNFRAMED);
        }
        if edition.finds_newer_items(block.body()) {
            return Err(NEWER_ITEMS);
        }
        // A sample is enough, and bounds the work that one block can cause.
        Ok(block.raw_records(edition).flatten().take(16).map(|record| doubts(record, &self.mandatory)).sum())
    }

    /// How many blocks have been weighed.
    pub fn blocks(&self) -> u64 {
        self.blocks
    }

    /// Each edition, oldest first, with the points against it: 32 for a block that fails, and at most 24 for one that does not.
    pub fn points(&self) -> impl Iterator<Item = (Edition, u64)> {
        self.candidates.iter().copied()
    }

    /// The edition that fits best so far, unless the category has none.
    pub fn best(&self) -> Option<Edition> {
        self.candidates
            .iter()
            .min_by_key(|(edition, points)| (*points, edition.tie_order()))
            .map(|&(edition, _)| edition)
    }
}

/// The items whose absence every edition reports.
fn missed_by_all(editions: &[Edition]) -> Vec<FieldPath> {
    let missed = |edition: &Edition| -> Vec<_> {
        (edition.0.validate)(&[0], false).into_iter().map(|finding| finding.path).collect()
    };
    let common = |mut all: Vec<_>, next: Vec<_>| {
        all.retain(|path| next.contains(path));
        all
    };
    editions.iter().map(missed).reduce(common).unwrap_or_default()
}

fn doubts(record: RawRecord<'_>, mandatory: &[FieldPath]) -> u64 {
    let weight = |severity| if severity == Severity::Error { 2 } else { 1 };
    let counts = |finding: &&Finding| match finding.path.steps.first() {
        Some(Step::Name(item)) => record.view().get(item).is_some() || mandatory.contains(&finding.path),
        _ => true,
    };
    let findings: u64 = record.validate().iter().filter(counts).map(|finding| weight(finding.severity)).sum();
    let lossless = record.decode().is_ok_and(|decoded| decoded.to_vec().is_ok_and(|octets| octets == record.octets()));
    // What is left over by an edition whose items are too short often frames as a record that has no source.
    let is_remnant = record.view().get("010").is_none();
    findings + u64::from(!lossless) + u64::from(is_remnant)
}
