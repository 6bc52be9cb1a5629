//! pcap and pcapng files, and dumped packets.

use std::time::Duration;

use pcap_parser::nom::{Err as ParseError, IResult};
use pcap_parser::{Block, InterfaceDescriptionBlock, OptionCode, PcapError, PcapHeader};

use super::link::Link;
use crate::read::octets::{Remarks, Stream};
use crate::shared::error::{Error, Refusal};
use crate::shared::progress::Progress;

/// The longest packet or pcapng block. Capture tools keep at most 256 kB of a packet.
const MAX_UNIT: usize = 1 << 20;
/// The most interfaces in one section of a pcapng file.
const MAX_INTERFACES: usize = 4096;
/// The type of pcapng's first, obsolete, packet block.
const OLD_PACKET_BLOCK: u32 = 2;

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

pub(crate) struct CaptureFile {
    format: Format,
    packets: u64,
}

enum Format {
    Pcap(Option<(PcapHeader, Link)>),
    Pcapng(Section),
    Dumped(Option<Link>),
}

#[derive(Default)]
struct Section {
    is_big_endian: bool,
    interfaces: Vec<Interface>,
    /// The link types that have been called unsupported.
    refused: Vec<i32>,
}

/// The length of the next header, packet or block, and the packet if it is one.
type Unit<'a> = Result<(usize, Option<Packet<'a>>), Stop>;

/// Why there is no next unit.
enum Stop {
    Short,
    Damaged(&'static str),
    Refused(Refusal),
}

fn parsed<'a, T>(octets: &'a [u8], outcome: IResult<&'a [u8], T, PcapError<&'a [u8]>>) -> Result<(usize, T), Stop> {
    match outcome {
        Ok((rest, value)) => Ok((octets.len() - rest.len(), value)),
        Err(ParseError::Incomplete(_)) => Err(Stop::Short),
        Err(_) => Err(Stop::Damaged("a header is malformed")),
    }
}

impl CaptureFile {
    pub fn pcap() -> Self {
        Self { format: Format::Pcap(None), packets: 0 }
    }

    pub fn pcapng() -> Self {
        Self { format: Format::Pcapng(Section::default()), packets: 0 }
    }

    /// Packets that each stand behind their length.
    pub fn dumped(link_type: i32) -> Self {
        Self { format: Format::Dumped(Link::of(link_type)), packets: 0 }
    }

    /// Reads one header, packet or block. A cut or damage is remarked on, and is the end.
    pub fn step(&mut self, stream: &mut Stream<'_>, out: impl FnOnce(Packet<'_>)) -> Result<Progress, Error> {
        let octets = stream.buffered();
        let unit = match &mut self.format {
            _ if octets.is_empty() => Err(Stop::Short),
            Format::Pcap(known) => pcap_unit(known, octets),
            Format::Pcapng(section) => section.unit(octets, &stream.remarks),
            Format::Dumped(link) => dumped_unit(*link, octets),
        };
        let cause = match unit {
            Ok((len, packet)) => {
                if let Some(packet) = packet {
                    self.packets += 1;
                    out(Packet { number: self.packets, ..packet });
                }
                stream.advance(len);
                return Ok(Progress::Made);
            }
            Err(Stop::Short) if octets.len() >= MAX_UNIT => "is damaged: a packet claims to be over 1 MiB".to_owned(),
            Err(Stop::Short) if !stream.has_ended() => return Ok(Progress::of(stream.fill(octets.len() + 1))),
            Err(Stop::Short) if octets.is_empty() => return Ok(Progress::Ended),
            Err(Stop::Short) => "is cut short, or a packet's length is damaged".to_owned(),
            Err(Stop::Damaged(cause)) => format!("is damaged: {cause}"),
            Err(Stop::Refused(refusal)) => return Err(Error::refused(stream.name(), refusal)),
        };
        stream.remarks.damage(format_args!(
            "at byte {}, after packet {}, the capture {cause}",
            stream.position(),
            self.packets
        ));
        Ok(Progress::Ended)
    }
}

fn dumped_unit(link: Option<Link>, octets: &[u8]) -> Unit<'_> {
    let (len, rest) = octets.split_first_chunk().ok_or(Stop::Short)?;
    let octets = rest.get(..u32::from_be_bytes(*len) as usize).ok_or(Stop::Short)?;
    Ok((len.len() + octets.len(), Some(Packet { number: 0, link, octets, time: None })))
}

fn pcap_unit<'a>(known: &mut Option<(PcapHeader, Link)>, octets: &'a [u8]) -> Unit<'a> {
    let Some((header, link)) = known else {
        let (len, header) = parsed(octets, pcap_parser::parse_pcap_header(octets))?;
        let number = header.network.0;
        *known = Some((header, Link::of(number).ok_or(Stop::Refused(Refusal::LinkType { number }))?));
        return Ok((len, None));
    };
    let parse = match (header.is_modified_format(), header.is_bigendian()) {
        (true, _) => pcap_parser::parse_pcap_frame_modified,
        (false, true) => pcap_parser::parse_pcap_frame_be,
        (false, false) => pcap_parser::parse_pcap_frame,
    };
    let (len, packet) = parsed(octets, parse(octets))?;
    if packet.caplen == 0 && packet.origlen == 0 {
        return Err(Stop::Damaged("a packet has no length, as where a file was padded with zeros"));
    }
    let nanos = u64::from(packet.ts_usec) * if header.is_nanosecond_precision() { 1 } else { 1000 };
    let time = Some(Duration::from_secs(packet.ts_sec.into()) + Duration::from_nanos(nanos));
    Ok((len, Some(Packet { number: 0, link: Some(*link), octets: packet.data, time })))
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

    fn time(&self, high: u32, low: u32) -> Option<Duration> {
        let ticks = u128::from(high) << 32 | u128::from(low);
        let seconds = u64::try_from(ticks / self.resolution).ok()?.checked_add_signed(self.offset)?;
        Some(Duration::new(seconds, (ticks % self.resolution * 1_000_000_000 / self.resolution) as u32))
    }
}

impl Section {
    fn unit<'a>(&mut self, octets: &'a [u8], remarks: &Remarks) -> Unit<'a> {
        let parse = if self.is_big_endian { pcap_parser::parse_block_be } else { pcap_parser::parse_block_le };
        let (len, block) = parsed(octets, parse(octets))?;
        let (interface, data, kept, ticks) = match block {
            Block::EnhancedPacket(packet) => {
                (packet.if_id, packet.data, packet.caplen, Some((packet.ts_high, packet.ts_low)))
            }
            Block::SimplePacket(packet) => (0, packet.data, packet.origlen, None),
            Block::Unknown(old) if self.word(octets, 0) == OLD_PACKET_BLOCK => {
                let data = old.data.get(20..).ok_or(Stop::Damaged("a header is malformed"))?;
                // The interface shares its word with a count of drops.
                let interface = self.word(old.data, 0) >> if self.is_big_endian { 16 } else { 0 } & 0xFFFF;
                (interface, data, self.word(old.data, 3), Some((self.word(old.data, 1), self.word(old.data, 2))))
            }
            Block::SectionHeader(section) => {
                self.is_big_endian = section.big_endian();
                self.interfaces.clear();
                return Ok((len, None));
            }
            Block::InterfaceDescription(interface) if self.interfaces.len() < MAX_INTERFACES => {
                self.describe(&interface, remarks);
                return Ok((len, None));
            }
            _ => return Ok((len, None)),
        };
        let interface = self.interfaces.get(interface as usize);
        let interface = interface.ok_or(Stop::Damaged("a packet names an interface that is not described"))?;
        let time = ticks.and_then(|(high, low)| interface.time(high, low));
        Ok((
            len,
            Some(Packet { number: 0, link: interface.link, octets: data.get(..kept as usize).unwrap_or(data), time }),
        ))
    }

    fn word(&self, octets: &[u8], index: usize) -> u32 {
        let word = octets.as_chunks().0.get(index).copied().unwrap_or_default();
        if self.is_big_endian { u32::from_be_bytes(word) } else { u32::from_le_bytes(word) }
    }

    fn describe(&mut self, block: &InterfaceDescriptionBlock<'_>, remarks: &Remarks) {
        let (interface, number) = (Interface::of(block, self.is_big_endian), block.linktype.0);
        if interface.link.is_none() && self.refused.len() < 16 && !self.refused.contains(&number) {
            self.refused.push(number);
            remarks.remark(format_args!("interface {} {}", self.interfaces.len(), Refusal::LinkType { number }));
        }
        self.interfaces.push(interface);
    }
}
