//! The original octets, in the blocks that they came in.

use asterix_core::{BlockWriter, RawRecord};

use super::target::Target;
use crate::decoding::{Consumer, Place, Undecoded};
use crate::report::{Outcome, Stop};

pub struct Raw<'t> {
    target: &'t mut Target,
    /// What has passed the filters of the block numbered `current`.
    block: BlockWriter,
    current: u64,
}

impl<'t> Raw<'t> {
    pub fn new(target: &'t mut Target) -> Self {
        Self { target, block: BlockWriter::new(), current: 0 }
    }

    fn add(&mut self, category: u8, octets: &[u8], place: Place<'_>) -> Outcome {
        if std::mem::replace(&mut self.current, place.block) != place.block {
            self.end_block();
        }
        self.block.push_octets(category, octets).map_err(Stop::failed)?;
        self.target.drain()
    }

    fn end_block(&mut self) {
        self.target.buffer.extend_from_slice(self.block.octets());
        self.block.clear();
    }
}

impl Consumer for Raw<'_> {
    fn record(&mut self, record: &RawRecord<'_>, place: Place<'_>) -> Outcome {
        self.add(record.edition().category(), record.octets(), place)
    }

    fn undecoded(&mut self, undecoded: &Undecoded<'_>, place: Place<'_>) -> Outcome {
        if let Some(category) = undecoded.category {
            return self.add(category, undecoded.octets, place);
        }
        self.end_block();
        self.target.buffer.extend_from_slice(undecoded.octets);
        self.target.drain()
    }

    /// The input pauses or ends only between blocks.
    fn flush(&mut self) -> Outcome {
        self.end_block();
        self.target.flush()
    }
}
