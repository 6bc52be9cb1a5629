//! A datagram, from a socket or a capture.

use crate::shared::origin::Origin;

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
