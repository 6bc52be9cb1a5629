//! The pcapng format: blocks that have their length at both ends.

use std::time::Duration;

use pcap_parser::{Block, InterfaceDescriptionBlock, OptionCode};

use super::link::Link;
use super::unit::{MAX_UNIT, Packet, word};
use crate::read::frames::Extent;
use crate::read::frames::judge::Answer;

/// The most interfaces in one section.
const MAX_INTERFACES: usize = 4096;
/// The types of the blocks that are needed.
const SECTION: u32 = 0x0A0D_0D0A;
const INTERFACE: u32 = 1;
const OLD_PACKET: u32 = 2;
const SIMPLE_PACKET: u32 = 3;
const PACKET: u32 = 6;
/// A type and the length twice.
const SHORTEST: usize = 12;
const MALFORMED: &str = "a header is malformed";

/// What a block holds.
pub(super) enum Content<'a> {
    Packet(Packet<'a>),
    /// An interface, by its number, whose link type is not supported.
    Unsupported {
        interface: usize,
        link_type: i32,
    },
    Nothing,
}

#[derive(Default)]
pub(super) struct Section {
    is_big_endian: bool,
    interfaces: Vec<Interface>,
    /// The link that is guessed for interfaces whose description is lost with the start of the file.
    guessed_link: Option<Link>,
}

impl Section {
    /// The section whose header starts here.
    #[inline]
    pub fn of(octets: &[u8]) -> Option<Self> {
        let is_big_endian = match octets {
            [0x0A, 0x0D, 0x0D, 0x0A, _, _, _, _, 0x1A, 0x2B, 0x3C, 0x4D, ..] => true,
            [0x0A, 0x0D, 0x0D, 0x0A, _, _, _, _, 0x4D, 0x3C, 0x2B, 0x1A, ..] => false,
            _ => return None,
        };
        Some(Self { is_big_endian, ..Self::default() })
    }

    /// A section whose start is lost.
    pub fn headless(is_big_endian: bool, link_type: i32) -> Self {
        Self { is_big_endian, interfaces: Vec::new(), guessed_link: Link::of(link_type) }
    }

    fn word(&self, octets: &[u8], at: usize) -> Option<u32> {
        word(octets, at, self.is_big_endian)
    }

    fn is_needed(&self, octets: &[u8]) -> bool {
        matches!(self.word(octets, 0), Some(SECTION | INTERFACE | OLD_PACKET | SIMPLE_PACKET | PACKET))
    }

    /// The length of the block at the start of `octets`.
    #[inline]
    pub fn extent(&self, octets: &[u8]) -> Result<Extent, &'static str> {
        match self.word(octets, 4).map(|len| len as usize) {
            None => Ok(Extent::Short(SHORTEST)),
            Some(..SHORTEST) => Err(MALFORMED),
            Some(len) if len > MAX_UNIT => Err("a packet claims to be over 1 MiB"),
            Some(len) if self.word(octets, len - 4).is_some_and(|again| again as usize != len) => Err(MALFORMED),
            Some(len) => Ok(Extent::within(len, octets)),
        }
    }

    /// The length that the block at the start of `octets` claims, if it is not needed and too long to be buffered.
    pub fn long_unneeded(&self, octets: &[u8]) -> Option<u64> {
        self.word(octets, 4).filter(|&len| len as usize > MAX_UNIT && !self.is_needed(octets)).map(u64::from)
    }

    /// Whether reading can go on here after damage: a block of a kind that is needed has its length at both ends.
    pub fn resumes_at(&self, octets: &[u8], is_end: bool) -> Answer {
        match self.extent(octets) {
            _ if !self.is_needed(octets) => Answer::No,
            Ok(Extent::Whole(len)) => Answer::of(len.is_multiple_of(4)),
            Ok(Extent::Short(_)) if !is_end => Answer::NotYet,
            _ => Answer::No,
        }
    }

    /// Reads a whole block. One of a kind that is not needed is not looked into.
    pub fn read<'a>(&mut self, block: &'a [u8]) -> Result<Content<'a>, &'static str> {
        let word = |at| self.word(block, at).ok_or(MALFORMED);
        let (interface, start, kept, ticks) = match word(0)? {
            PACKET => (word(8)?, 28, word(20)?, Some((word(12)?, word(16)?))),
            // The interface shares its word with a count of drops.
            OLD_PACKET => (
                word(8)? >> if self.is_big_endian { 16 } else { 0 } & 0xFFFF,
                28,
                word(20)?,
                Some((word(12)?, word(16)?)),
            ),
            SIMPLE_PACKET => (0, 12, word(8)?, None),
            INTERFACE if self.interfaces.len() < MAX_INTERFACES => return self.describe(block),
            _ => return Ok(Content::Nothing),
        };
        let data = block.get(start..block.len() - 4).ok_or(MALFORMED)?;
        let octets = data.get(..kept as usize).or(ticks.is_none().then_some(data)).ok_or(MALFORMED)?;
        let guessed = self.guessed_link.map(|link| Interface::guessed(link, ticks));
        let interface = self.interfaces.get(interface as usize).or(guessed.as_ref());
        let interface = interface.ok_or("a packet names an interface that is not described")?;
        let time = ticks.and_then(|(high, low)| interface.time(high, low));
        Ok(Content::Packet(Packet { number: 0, link: interface.link, octets, time }))
    }

    fn describe(&mut self, block: &[u8]) -> Result<Content<'static>, &'static str> {
        let parse = if self.is_big_endian { pcap_parser::parse_block_be } else { pcap_parser::parse_block_le };
        let Ok((_, Block::InterfaceDescription(description))) = parse(block) else {
            // The later interfaces keep their numbers.
            self.interfaces.push(Interface { link: None, resolution: 1, offset: 0 });
            return Err("the description of an interface is malformed");
        };
        let (interface, number) = (Interface::of(&description, self.is_big_endian), self.interfaces.len());
        let unsupported = Content::Unsupported { interface: number, link_type: description.linktype.0 };
        let content = if interface.link.is_some() { Content::Nothing } else { unsupported };
        self.interfaces.push(interface);
        Ok(content)
    }
}

struct Interface {
    link: Option<Link>,
    /// Ticks a second.
    resolution: u128,
    offset: i64,
}

impl Interface {
    fn of(block: &InterfaceDescriptionBlock<'_>, is_big_endian: bool) -> Self {
        let (base, exponent) = (if block.if_tsresol < 0x80 { 10u128 } else { 2 }, block.if_tsresol & 0x7F);
        // The parser takes this option as little-endian in every file.
        let option = block.options.iter().find(|option| option.code == OptionCode::IfTsoffset);
        let offset = option.and_then(|option| option.value().first_chunk().copied()).unwrap_or_default();
        Self {
            link: Link::of(block.linktype.0),
            resolution: base.saturating_pow(exponent.into()),
            offset: if is_big_endian { i64::from_be_bytes(offset) } else { i64::from_le_bytes(offset) },
        }
    }

    /// Times are mostly in microseconds or nanoseconds, and only those in nanoseconds can pass for over 2,000 years.
    fn guessed(link: Link, ticks: Option<(u32, u32)>) -> Self {
        let in_nanoseconds = ticks.is_some_and(|(high, _)| high >= 1 << 24);
        Self { link: Some(link), resolution: if in_nanoseconds { 1_000_000_000 } else { 1_000_000 }, offset: 0 }
    }

    fn time(&self, high: u32, low: u32) -> Option<Duration> {
        let ticks = u128::from(high) << 32 | u128::from(low);
        let seconds = u64::try_from(ticks / self.resolution).ok()?.checked_add_signed(self.offset)?;
        Some(Duration::new(seconds, (ticks % self.resolution * 1_000_000_000 / self.resolution) as u32))
    }
}
