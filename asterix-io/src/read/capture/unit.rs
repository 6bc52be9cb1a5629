//! What the formats of captures have in common.

use std::time::Duration;

use super::link::Link;

/// The longest packet or pcapng block that is read. Capture tools keep at most 256 kB of a packet.
pub(super) const MAX_UNIT: usize = 1 << 20;

/// A captured packet.
#[derive(Clone, Copy)]
pub(crate) struct Packet<'a> {
    /// From 1.
    pub number: u64,
    /// `None` if its interface's is not supported.
    pub link: Option<Link>,
    pub octets: &'a [u8],
    pub time: Option<Duration>,
}

/// The 32-bit word at octet `at`.
#[inline]
pub(super) fn word(octets: &[u8], at: usize, is_big_endian: bool) -> Option<u32> {
    let word = *octets.get(at..)?.first_chunk()?;
    Some(if is_big_endian { u32::from_be_bytes(word) } else { u32::from_le_bytes(word) })
}
