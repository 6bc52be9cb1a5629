//! pcap and pcapng files.

use std::time::Duration;

use pcap_parser::nom::{Err as ParseError, IResult};
use pcap_parser::{Block, PcapError};

use super::Reader;
use super::packet::{Link, Packets};
use super::stream::Stream;
use crate::report::{Outcome, Stop};

/// The longest packet or pcapng block. Capture tools keep at most 256 kB of a packet.
const MAX_UNIT: usize = 1 << 20;
/// The most interfaces in one section of a pcapng file.
const MAX_INTERFACES: usize = 4096;

/// What became of the next header, packet or block.
enum Step {
    /// It took so many octets.
    Read(usize),
    /// It needs more octets.
    Short,
    Damaged(&'static str),
}

impl Step {
    /// Hands what was parsed from `octets` to `then`.
    fn of<T>(
        octets: &[u8],
        parsed: IResult<&[u8], T, PcapError<&[u8]>>,
        then: impl FnOnce(T) -> Outcome,
    ) -> Outcome<Self> {
        match parsed {
            Ok((rest, value)) => then(value).map(|()| Self::Read(octets.len() - rest.len())),
            Err(ParseError::Incomplete(_)) => Ok(Self::Short),
            Err(_) => Ok(Self::Damaged("a header is malformed")),
        }
    }
}

/// Calls `step` on the stream until it ends, and reports a cut or damage.
fn read_units(
    reader: &mut Reader<'_>,
    stream: &mut Stream,
    name: &str,
    mut step: impl FnMut(&mut Reader<'_>, &mut Packets, &[u8]) -> Outcome<Step>,
) -> Outcome {
    let (mut packets, mut needed) = (Packets::default(), 1);
    let cause = loop {
        let octets = reader.wait_for(stream, needed)?;
        if octets.is_empty() {
            break None;
        }
        match step(reader, &mut packets, octets)? {
            Step::Read(len) => {
                stream.advance(len);
                needed = 1;
            }
            Step::Short if octets.len() >= MAX_UNIT => {
                break Some("is damaged: a packet claims to be over 1 MiB".to_owned());
            }
            Step::Short if octets.len() < needed => {
                break Some("is cut short, or a packet's length is damaged".to_owned());
            }
            Step::Short => needed = octets.len() + 1,
            Step::Damaged(cause) => break Some(format!("is damaged: {cause}")),
        }
    };
    if let Some(cause) = cause {
        reader.report.problem(format_args!(
            "{name}: at byte {}, after packet {}, the capture {cause}",
            stream.position(),
            packets.count()
        ));
    }
    packets.finish(reader);
    Ok(())
}

pub fn read_pcap(reader: &mut Reader<'_>, stream: &mut Stream, name: &str) -> Outcome {
    let mut known = None;
    read_units(reader, stream, name, |reader, packets, octets| {
        let Some((header, link)) = &known else {
            return Step::of(octets, pcap_parser::parse_pcap_header(octets), |header| {
                let link = Link::of(header.network)
                    .ok_or_else(|| Stop::Failed(format!("{name}: {}", Link::unsupported(header.network))))?;
                known = Some((header, link));
                Ok(())
            });
        };
        let parse = match (header.is_modified_format(), header.is_bigendian()) {
            (true, _) => pcap_parser::parse_pcap_frame_modified,
            (false, true) => pcap_parser::parse_pcap_frame_be,
            (false, false) => pcap_parser::parse_pcap_frame,
        };
        let parsed = parse(octets);
        if parsed.as_ref().is_ok_and(|(_, packet)| packet.caplen == 0 && packet.origlen == 0) {
            return Ok(Step::Damaged("a packet has no length, as where a file was padded with zeros"));
        }
        Step::of(octets, parsed, |packet| {
            let nanos = u64::from(packet.ts_usec) * if header.is_nanosecond_precision() { 1 } else { 1000 };
            packets.read(
                reader,
                *link,
                packet.data,
                Some(Duration::from_secs(packet.ts_sec.into()) + Duration::from_nanos(nanos)),
            )
        })
    })
}

struct Interface {
    link: Option<Link>,
    /// Ticks a second.
    resolution: u128,
    offset: i64,
}

impl Interface {
    fn time(&self, high: u32, low: u32) -> Option<Duration> {
        let ticks = u128::from(high) << 32 | u128::from(low);
        let seconds = u64::try_from(ticks / self.resolution).ok()?.checked_add_signed(self.offset)?;
        Some(Duration::new(seconds, (ticks % self.resolution * 1_000_000_000 / self.resolution) as u32))
    }
}

pub fn read_pcapng(reader: &mut Reader<'_>, stream: &mut Stream, name: &str) -> Outcome {
    let (mut big_endian, mut interfaces) = (false, Vec::new());
    read_units(reader, stream, name, |reader, packets, octets| {
        let parsed = if big_endian { pcap_parser::parse_block_be(octets) } else { pcap_parser::parse_block_le(octets) };
        let mut damage = None;
        let step = Step::of(octets, parsed, |block| {
            let (interface, data, len, ticks) = match block {
                Block::EnhancedPacket(packet) => {
                    (packet.if_id, packet.data, packet.caplen, Some((packet.ts_high, packet.ts_low)))
                }
                Block::SimplePacket(packet) => (0, packet.data, packet.origlen, None),
                Block::SectionHeader(section) => {
                    big_endian = section.big_endian();
                    interfaces.clear();
                    return Ok(());
                }
                Block::InterfaceDescription(interface) if interfaces.len() < MAX_INTERFACES => {
                    let link = Link::of(interface.linktype);
                    if link.is_none() {
                        reader.report.note(format_args!(
                            "{name}: interface {}: {}",
                            interfaces.len(),
                            Link::unsupported(interface.linktype)
                        ));
                    }
                    let (base, exponent) =
                        (if interface.if_tsresol < 0x80 { 10u128 } else { 2 }, interface.if_tsresol & 0x7F);
                    interfaces.push(Interface {
                        link,
                        resolution: base.saturating_pow(exponent.into()),
                        offset: interface.if_tsoffset,
                    });
                    return Ok(());
                }
                _ => return Ok(()),
            };
            match interfaces.get(interface as usize) {
                Some(interface @ Interface { link: Some(link), .. }) => {
                    let time = ticks.and_then(|(high, low)| interface.time(high, low));
                    return packets.read(reader, *link, data.get(..len as usize).unwrap_or(data), time);
                }
                Some(_) => return packets.skip(reader),
                None => damage = Some(Step::Damaged("a packet names an interface that is not described")),
            }
            Ok(())
        })?;
        Ok(damage.unwrap_or(step))
    })
}
