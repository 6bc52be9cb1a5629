//! The original octets, in the blocks that they came in.

use asterix_core::BlockWriter;

use super::record_format::RecordFormat;
use crate::shared::by_edition::ByEdition;
use crate::shared::conventions::{Source, SourceItem};
use crate::shared::event::{Record, Undecoded};
use crate::shared::origin::Origin;

/// Writes the original octets of the records that it is given, spare bits and padding too. Records that came in one
/// block stay in one. [`RecordFormat`] has an example.
#[derive(Clone, Debug, Default)]
pub struct RawWriter {
    /// What has been given of the block numbered `number`.
    block: BlockWriter,
    number: u64,
    /// The source that the last record with one named in that block.
    named_source: Option<Source>,
    source_items: ByEdition<SourceItem>,
    lost_sources: u64,
}

impl RawWriter {
    /// One with no open block.
    pub fn new() -> Self {
        Self::default()
    }

    /// How many records had their [source](Record::source) from an earlier one of their block that was not given, as
    /// CAT001 allows. In the output they have none, or a wrong one.
    pub fn lost_sources(&self) -> u64 {
        self.lost_sources
    }

    #[inline]
    fn add(&mut self, category: u8, octets: &[u8], origin: &Origin, out: &mut Vec<u8>) {
        if std::mem::replace(&mut self.number, origin.block) != origin.block {
            self.flush(out);
        }
        let pushed = self.block.push_octets(category, octets);
        debug_assert!(pushed.is_ok(), "what came in a block fits one");
    }
}

impl RecordFormat for RawWriter {
    #[inline]
    fn record(&mut self, record: &Record<'_>, out: &mut Vec<u8>) {
        let edition = record.raw.edition();
        self.add(edition.category(), record.raw.octets(), record.origin, out);
        if record.source != self.named_source {
            match self.source_items.get(edition, || SourceItem::of(edition)).read(&record.raw) {
                None => self.lost_sources += 1,
                own => self.named_source = own,
            }
        }
    }

    fn undecoded(&mut self, undecoded: &Undecoded<'_>, out: &mut Vec<u8>) {
        if let Some(category) = undecoded.category {
            return self.add(category, undecoded.octets, undecoded.origin, out);
        }
        self.flush(out);
        out.extend_from_slice(undecoded.octets);
    }

    /// Ends the open block, as an input pauses or ends only between blocks.
    fn flush(&mut self, out: &mut Vec<u8>) {
        out.extend_from_slice(self.block.octets());
        self.block.clear();
        self.named_source = None;
    }

    fn marks_suspects(&self) -> bool {
        false
    }
}
