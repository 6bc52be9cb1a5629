//! Decodes a feed of mixed categories.

use alloc::collections::BTreeMap;

use asterix_core::{Block, Blocks, Catalog, DecodeError, Detector};

use crate::AnyRecord;
use crate::any::SHIPPED;

/// How many of a source's blocks are tried in every edition. After that, only those are that fail in the best so far.
const ENOUGH_BLOCKS: u64 = 200;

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
    /// as in CAT021, each source gets the edition that fits its blocks in `datagram` best, and the newest on a tie.
    ///
    /// A bad record, or a block of an unknown category, gives an error that holds the
    /// [rest of its block](DecodeError::undecoded), and the next block is read.
    pub fn records(&self, datagram: &[u8]) -> impl Iterator<Item = Result<AnyRecord, DecodeError>> {
        let detectors = self.weigh(datagram);
        let edition_of = move |block: Block<'_>| detectors.get(&sender(block))?.best();
        self.catalog.raw_records_by(datagram, edition_of).map(|record| record?.decode().map(AnyRecord::from))
    }

    /// A detector for each source of a category whose edition is in doubt.
    fn weigh(&self, datagram: &[u8]) -> BTreeMap<Sender, Detector> {
        let mut detectors = BTreeMap::new();
        for block in Blocks::new(datagram).flatten().filter(|block| self.is_in_doubt(block.category())) {
            let detector =
                detectors.entry(sender(block)).or_insert_with(|| Detector::new(&self.catalog, block.category()));
            if detector.blocks() < ENOUGH_BLOCKS || detector.best().is_some_and(|best| !best.frames(block)) {
                detector.observe(block);
            }
        }
        detectors
    }

    /// An edition of the user's own that is in use is taken as chosen.
    fn is_in_doubt(&self, category: u8) -> bool {
        self.catalog.is_ambiguous(category)
            && self.catalog.get(category).is_some_and(|in_use| SHIPPED.contains(&in_use))
    }
}

/// A category, and a SAC and SIC.
type Sender = (u8, Option<[u8; 2]>);

/// The source of a block's first record, which every edition has at FRN 1.
fn sender(block: Block<'_>) -> Sender {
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
