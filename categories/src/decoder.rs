//! Decodes a feed of mixed categories.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use asterix_core::{Block, Blocks, Catalog, DecodeError, Edition, EditionScores};

use crate::AnyRecord;

/// Decodes blocks of mixed categories that are in memory. The crate's front page has an example.
///
/// It keeps nothing from one call to the next. For a file or a feed, `asterix-io` remembers each source's edition,
/// announces it, and marks doubtful records.
#[derive(Clone, Debug)]
pub struct Decoder {
    catalog: Catalog,
}

impl Decoder {
    /// A decoder of every shipped category.
    pub fn new() -> Self {
        crate::catalog().into()
    }

    /// The editions that it knows and uses.
    pub fn catalog(&self) -> &Catalog {
        &self.catalog
    }

    /// The same, to [`choose`](Catalog::choose) an edition or [`register`](Catalog::register) one of your own.
    pub fn catalog_mut(&mut self) -> &mut Catalog {
        &mut self.catalog
    }

    /// The records of a datagram, or of a file in memory.
    ///
    /// A category is read in the edition that was chosen, or else in its newest. Where that does not read the older ones,
    /// as in CAT021, each source gets the edition that [`EditionScores`] finds for its blocks in `datagram`.
    ///
    /// A bad record, or a block of an unknown category, gives an error that holds the
    /// [rest of its block](DecodeError::undecoded), and the next block is read.
    pub fn records(&self, datagram: &[u8]) -> impl Iterator<Item = Result<AnyRecord, DecodeError>> {
        let detected = self.detect(datagram);
        let edition_of = move |block: Block<'_>| Some(detected.get(&source_of(block))?.edition_at(block.offset()));
        self.catalog.raw_records_by(datagram, edition_of).map(|record| record?.decode().map(AnyRecord::from))
    }

    /// The editions of each source of a category whose edition is in doubt.
    fn detect(&self, datagram: &[u8]) -> BTreeMap<Source, SourceEditions> {
        let mut detected = BTreeMap::new();
        for block in Blocks::new(datagram).flatten().filter(|block| self.catalog.is_ambiguous(block.category())) {
            let source = source_of(block);
            if !detected.contains_key(&source)
                && let Some(scores) = EditionScores::new(&self.catalog, block.category(), None)
            {
                detected.insert(source, SourceEditions { scores, earlier: Vec::new() });
            }
            detected.entry(source).and_modify(|editions| editions.observe(block));
        }
        detected
    }
}

/// The editions that one source uses in the course of a datagram.
struct SourceEditions {
    scores: EditionScores,
    /// Each choice that was reopened, with the offset of the block that reopened it.
    earlier: Vec<(u64, Edition)>,
}

impl SourceEditions {
    fn observe(&mut self, block: Block<'_>) {
        let settled = self.scores.is_settled().then(|| (block.offset(), self.scores.best()));
        self.scores.observe(block, None);
        self.earlier.extend(settled.filter(|_| !self.scores.is_settled()));
    }

    fn edition_at(&self, offset: u64) -> Edition {
        let choice = self.earlier.get(self.earlier.partition_point(|&(end, _)| end <= offset));
        choice.map_or(self.scores.best(), |&(_, edition)| edition)
    }
}

/// A category, and a SAC and SIC.
type Source = (u8, Option<[u8; 2]>);

/// The source of a block's first record, read at FRN 1, where it does not depend on the edition.
fn source_of(block: Block<'_>) -> Source {
    let record = block.body();
    let last_of_fspec = record.iter().position(|octet| octet & 1 == 0).filter(|_| record[0] & 0x80 != 0);
    (block.category(), last_of_fspec.and_then(|last| record[last + 1..].first_chunk().copied()))
}

impl Default for Decoder {
    fn default() -> Self {
        Self::new()
    }
}

impl From<Catalog> for Decoder {
    fn from(catalog: Catalog) -> Self {
        Self { catalog }
    }
}
