//! From encoded blocks to full datagrams.

use asterix_core::{Block, Catalog, PackError, Packer, RawRecord};

use crate::shared::conventions::SourceItem;

/// Hands a [`Packer`] blocks that are encoded already, as those of a [`BlockJoiner`](super::BlockJoiner) are.
///
/// A block is taken apart into its records, which then fill blocks and datagrams, wherever that changes nothing about how
/// they are read. Any other stays whole: one that cannot be decoded or has newer items, and one in which a record does not
/// name its source. A block of a category whose editions do not read each other is taken apart only if it is too large.
///
/// ```
/// use asterix_core::{Block, Packer};
/// use asterix_io::export::BlockPacker;
///
/// let mut blocks = BlockPacker::new(Packer::new(), asterix_categories::catalog());
/// for octets in [[20, 0, 6, 0x80, 1, 2], [20, 0, 6, 0x80, 1, 3], [25, 0, 6, 0x80, 1, 2]] {
///     assert_eq!(blocks.push(Block::parse(&octets)?.0), []);
/// }
/// blocks.packer().flush();
/// assert_eq!(blocks.packer().next_datagram(), Some(&[20, 0, 9, 0x80, 1, 2, 0x80, 1, 3, 25, 0, 6, 0x80, 1, 2][..]));
/// # Ok::<(), asterix_core::DecodeError>(())
/// ```
#[derive(Clone, Debug)]
pub struct BlockPacker {
    packer: Packer,
    catalog: Catalog,
}

impl BlockPacker {
    /// One that finds the records of a block by the editions of `catalog`.
    pub fn new(packer: Packer, catalog: Catalog) -> Self {
        Self { packer, catalog }
    }

    /// Adds a block. Gives an error for each record that is left out, or one for the block if that must stay whole.
    #[must_use]
    pub fn push(&mut self, block: Block<'_>) -> Vec<PackError> {
        let Some(records) = self.separable_records(block) else {
            return self.packer.push(&block).err().into_iter().collect();
        };
        // Its records must not join those of another edition, so they stay in their block or start a datagram.
        let stays_apart = self.catalog.is_ambiguous(block.category());
        if stays_apart {
            if self.packer.push(&block).is_ok() {
                return Vec::new();
            }
            self.packer.flush();
        }
        records.iter().filter_map(|record| self.packer.push(record).err()).collect()
    }

    /// The packer, from which to take the datagrams.
    pub fn packer(&mut self) -> &mut Packer {
        &mut self.packer
    }

    /// The records of a block, if each can stand in any other.
    fn separable_records<'b>(&self, block: Block<'b>) -> Option<Vec<RawRecord<'b>>> {
        let category = block.category();
        let mut editions =
            self.catalog.get(category).into_iter().chain(self.catalog.editions_of(category).iter().copied());
        let edition = editions.find(|edition| edition.knows(block))?;
        let records: Vec<_> = block.raw_records(edition).collect::<Result<_, _>>().ok()?;
        let source = SourceItem::of(edition);
        let is_separable = |record: &RawRecord<'_>| {
            record.newer().is_none() && (source == SourceItem::Nowhere || source.read(record).is_some())
        };
        (!records.is_empty() && records.iter().all(is_separable)).then_some(records)
    }
}
