//! The original octets, in the blocks that they came in.

use asterix_core::BlockWriter;
use asterix_io::{Origin, Record, Undecoded};

use super::target::Target;
use crate::reading::Consumer;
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

    fn add(&mut self, category: u8, octets: &[u8], origin: &Origin) -> Outcome {
        if std::mem::replace(&mut self.current, origin.block) != origin.block {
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
    fn record(&mut self, record: &Record<'_>) -> Outcome {
        self.add(record.raw.edition().category(), record.raw.octets(), record.origin)
    }

    fn undecoded(&mut self, undecoded: &Undecoded<'_>) -> Outcome {
        if let Some(category) = undecoded.category {
            return self.add(category, undecoded.octets, undecoded.origin);
        }
        self.end_block();
        self.target.buffer.extend_from_slice(undecoded.octets);
        self.target.drain()
    }

    fn shows_suspects(&self) -> bool {
        false
    }

    /// The input pauses or ends only between blocks.
    fn flush(&mut self) -> Outcome {
        self.end_block();
        self.target.flush()
    }
}
