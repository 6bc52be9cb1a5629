//! What the stages hand to each other.

use asterix_core::{Block, Edition};

use crate::event::{Fault, Packing};
use crate::notice::Notice;
use crate::origin::Origin;

/// Takes what an input holds, in order.
pub(crate) trait Sink {
    /// A block, and an edition that is already known to frame it.
    fn block(&mut self, block: Block<'_>, framed_by: Option<Edition>, origin: &Origin);
    /// Octets that belong to no block.
    fn junk(&mut self, octets: &[u8], fault: Fault, origin: &Origin);
    fn notice(&mut self, notice: Notice);
    /// All of what the blocks and junk that follow were sent in.
    fn payload(&mut self, _octets: &[u8], _packing: Packing, _origin: &Origin) {}
}

/// What one step of a stage came to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Progress {
    Made,
    /// The input has no more for now.
    Paused,
    Ended,
}

impl Progress {
    /// What became of a wait for more octets.
    pub fn of(is_filled: bool) -> Self {
        if is_filled { Self::Made } else { Self::Paused }
    }
}

/// What a UDP datagram or an LLC frame carries.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Datagram<'a> {
    pub payload: &'a [u8],
    /// Whether a capture kept only its start.
    pub is_cut: bool,
    /// Whether it is on a port that the user asked for.
    pub is_wanted: bool,
    /// The addresses and service access points of an LLC frame, which stand in for a flow.
    pub stations: [u8; 14],
    pub origin: Origin,
}

impl<'a> Datagram<'a> {
    pub fn new(payload: &'a [u8], origin: Origin) -> Self {
        Self { payload, is_cut: false, is_wanted: true, stations: [0; 14], origin }
    }
}
