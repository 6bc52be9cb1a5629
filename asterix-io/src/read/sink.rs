//! What the stages that find blocks hand to the one that finds records.

use asterix_core::{Block, Edition};

use crate::shared::event::{Fault, Packing};
use crate::shared::notice::Notice;
use crate::shared::origin::Origin;

/// Takes what an input holds, in order.
pub(crate) trait Sink {
    /// A block, and an edition that is already known to frame it.
    fn block(&mut self, block: Block<'_>, framed_by: Option<Edition>, origin: &Origin);
    /// Marks the records of the last block as suspect, as the framing is lost at its end, if it came in this `packet`.
    fn doubt_last_block(&mut self, packet: Option<u64>);
    /// Octets that belong to no block.
    fn junk(&mut self, octets: &[u8], fault: Fault, origin: &Origin);
    fn notice(&mut self, notice: Notice);
    /// All of what the blocks and junk that follow were sent in.
    fn payload(&mut self, _octets: &[u8], _packing: Packing, _origin: &Origin) {}
}
