//! The pcap format: a file header, and a header before each packet.
//!
//! Nothing marks a packet's header, so after damage one is known only by numbers that make sense.

use std::time::Duration;

use super::link::Link;
use super::unit::{MAX_UNIT, Packet, word};
use crate::read::frames::Extent;
use crate::read::frames::judge::Answer;

pub(super) const FILE_HEADER: usize = 24;
/// The longest header of a packet, that of the modified format.
pub(super) const LONGEST_HEADER: usize = 24;
/// By how many seconds the time may move across damage. Of the numbers that junk can have, one in 25,000 is so near.
const LONGEST_GAP: u32 = 86_400;

#[derive(Clone, Copy)]
pub(super) struct Pcap {
    is_big_endian: bool,
    /// The nanoseconds in a unit of a time's fraction.
    tick: u32,
    header_len: usize,
    pub link_type: i32,
    link: Option<Link>,
    /// The time of the last packet.
    seconds: Option<u32>,
}

struct PacketHeader {
    seconds: u32,
    fraction: u32,
    captured: usize,
    sent: usize,
}

impl Pcap {
    /// The format that a whole file header gives.
    pub fn of(octets: &[u8]) -> Option<Self> {
        [false, true].into_iter().find_map(|is_big_endian| {
            let (tick, header_len) = match word(octets, 0, is_big_endian)? {
                0xA1B2_C3D4 => (1000, 16),
                0xA1B2_3C4D => (1, 16),
                0xA1B2_CD34 => (1000, LONGEST_HEADER),
                _ => return None,
            };
            let link_type = word(octets, 20, is_big_endian)? as i32;
            Some(Self { is_big_endian, tick, header_len, link_type, link: Link::of(link_type), seconds: None })
        })
    }

    /// The usual format of a file whose header is lost.
    pub fn headless(is_big_endian: bool, in_nanoseconds: bool, link_type: i32) -> Self {
        let tick = if in_nanoseconds { 1 } else { 1000 };
        Self { is_big_endian, tick, header_len: 16, link_type, link: Link::of(link_type), seconds: None }
    }

    /// Whether the header of a pcap file of version 2 starts here. The version tells it from a packet's time.
    #[inline]
    pub fn starts_file(octets: &[u8]) -> bool {
        matches!(octets, [0xA1, 0xB2, _, _, 0, 2, 0, ..] | [_, _, 0xB2, 0xA1, 2, 0, _, 0, ..])
            && Self::of(octets).is_some()
    }

    #[inline]
    fn header(&self, octets: &[u8]) -> Option<PacketHeader> {
        let word = |at| word(octets, at, self.is_big_endian);
        Some(PacketHeader {
            seconds: word(0)?,
            fraction: word(4)?,
            captured: word(8)? as usize,
            sent: word(12)? as usize,
        })
    }

    /// The length of the packet at the start of `octets`, with its header.
    #[inline]
    pub fn extent(&self, octets: &[u8]) -> Result<Extent, &'static str> {
        match self.header(octets) {
            None => Ok(Extent::Short(self.header_len)),
            Some(PacketHeader { captured: 0, sent: 0, .. }) => {
                Err("a packet has no length, as where a file was padded with zeros")
            }
            Some(header) if header.captured > MAX_UNIT => Err("a packet claims to be over 1 MiB"),
            Some(header) => Ok(Extent::within(self.header_len + header.captured, octets)),
        }
    }

    /// The header at the start of `octets`, if its numbers make sense together.
    #[inline]
    fn likely_header(&self, octets: &[u8]) -> Option<PacketHeader> {
        self.header(octets).filter(|header| {
            (1..=header.sent).contains(&header.captured)
                && header.sent <= MAX_UNIT
                && header.fraction <= 1_000_000_000 / self.tick
        })
    }

    #[inline]
    pub fn is_likely_packet(&self, octets: &[u8]) -> bool {
        self.likely_header(octets).is_some()
    }

    /// Whether reading can go on here after damage: a packet near the last one's time ends where another such one starts,
    /// or where the file ends.
    pub fn resumes_at(&self, octets: &[u8], is_end: bool) -> Answer {
        let is_near = |header: &PacketHeader, seconds: u32| header.seconds.abs_diff(seconds) <= LONGEST_GAP;
        let first = self.likely_header(octets).filter(|first| self.seconds.is_none_or(|last| is_near(first, last)));
        let Some(first) = first else { return Answer::No };
        match octets.get(self.header_len + first.captured..) {
            Some(rest) if rest.len() >= FILE_HEADER => {
                let is_followed = self.likely_header(rest).is_some_and(|next| is_near(&next, first.seconds));
                Answer::of(is_followed || Self::starts_file(rest))
            }
            _ if !is_end => Answer::NotYet,
            rest => Answer::of(rest.is_some()),
        }
    }

    /// Reads a whole packet with its header.
    #[inline]
    pub fn packet<'a>(&mut self, unit: &'a [u8]) -> Option<Packet<'a>> {
        let header = self.header(unit)?;
        self.seconds = self.is_likely_packet(unit).then_some(header.seconds).or(self.seconds);
        let fraction = Duration::from_nanos(u64::from(header.fraction) * u64::from(self.tick));
        let time = Some(Duration::from_secs(header.seconds.into()) + fraction);
        Some(Packet { number: 0, link: self.link, octets: &unit[self.header_len..], time })
    }
}
