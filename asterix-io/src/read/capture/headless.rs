//! Recognises a capture whose start is lost, as after `tail` or `split`, by its packets.

use std::fmt;
use std::time::Duration;

use etherparse::IpNumber;

use super::link::{Carried, Link};
use super::pcap::Pcap;
use super::pcapng::{Content, Section};
use super::unit::Packet;
use crate::read::frames::Extent;
use crate::read::frames::judge::Answer;

/// How far into the file its first whole packet may start: past the rest of the longest datagram.
const MAX_CUT: usize = 1 << 17;
/// How many packets in a row are read. Half of them must carry IP.
const PACKETS: usize = 32;
/// So many that do are more than chance. Fewer are enough only if all of them carry UDP.
const MIN_IP_PACKETS: usize = 3;
/// The link types that are tried, with their names.
const LINKS: [(i32, &str); 5] =
    [(1, "Ethernet"), (113, "Linux cooked"), (276, "Linux cooked v2"), (101, "raw IP"), (0, "loopback")];

/// What the lost header must have said. Displays as `a pcap capture of Ethernet`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Headless {
    pub is_pcapng: bool,
    pub(super) is_big_endian: bool,
    in_nanoseconds: bool,
    pub(super) link_type: i32,
}

impl Headless {
    pub fn of(octets: &[u8], is_end: bool) -> Option<Self> {
        // A pcapng block holds what looks like a pcap header, so it is tried first.
        [(true, false), (true, true), (false, false), (false, true)].into_iter().find_map(
            |(is_pcapng, is_big_endian)| {
                let format = Self { is_pcapng, is_big_endian, in_nanoseconds: true, link_type: 1 };
                let packets = format.first_packets(octets, is_end)?;
                let count = |link_type, is_wanted: fn(IpNumber) -> bool| {
                    packets.iter().filter(|packet| protocol(link_type, packet.octets).is_some_and(is_wanted)).count()
                };
                let count_ip = |link_type| count(link_type, |_| true);
                let link_type =
                    LINKS.into_iter().map(|(link_type, _)| link_type).rev().max_by_key(|&one| count_ip(one))?;
                let is_past_microseconds = |time: Duration| time.subsec_nanos() >= 1_000_000;
                let in_nanoseconds = packets.iter().any(|packet| packet.time.is_some_and(is_past_microseconds));
                let is_enough = count_ip(link_type) >= MIN_IP_PACKETS.max(packets.len() / 2)
                    || count(link_type, |number| number == IpNumber::UDP) == packets.len().max(1);
                is_enough.then_some(Self { in_nanoseconds, link_type, ..format })
            },
        )
    }

    pub(super) fn pcap(self) -> Option<Pcap> {
        (!self.is_pcapng).then(|| Pcap::headless(self.is_big_endian, self.in_nanoseconds, self.link_type))
    }

    /// The packets from the first place on at which reading can start.
    fn first_packets(self, octets: &[u8], is_end: bool) -> Option<Vec<Packet<'_>>> {
        let (mut pcap, mut section) = (self.pcap(), Section::headless(self.is_big_endian, self.link_type));
        let resumes_at =
            |rest| pcap.map_or_else(|| section.resumes_at(rest, is_end), |pcap| pcap.resumes_at(rest, is_end));
        let mut rest =
            (0..octets.len().min(MAX_CUT)).map(|at| &octets[at..]).find(|rest| resumes_at(rest) == Answer::Yes)?;
        let mut packets = Vec::new();
        while packets.len() < PACKETS
            && let Ok(Extent::Whole(len)) = pcap.map_or_else(|| section.extent(rest), |pcap| pcap.extent(rest))
        {
            match &mut pcap {
                Some(pcap) => packets.extend(pcap.packet(&rest[..len])),
                None => {
                    if let Ok(Content::Packet(packet)) = section.read(&rest[..len]) {
                        packets.push(packet);
                    }
                }
            }
            rest = &rest[len..];
        }
        Some(packets)
    }
}

/// The protocol inside the whole IP packet that `packet` carries, if it does on this link.
fn protocol(link_type: i32, packet: &[u8]) -> Option<IpNumber> {
    let Carried::Network(network) = Link::of(link_type)?.layer(packet)?.carried(&mut |_| {})? else { return None };
    network.ip_payload_ref().filter(|payload| !payload.incomplete).map(|payload| payload.ip_number)
}

impl fmt::Display for Headless {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let link = LINKS.iter().find(|(link_type, _)| *link_type == self.link_type).map_or("", |(_, name)| name);
        write!(f, "a {} capture of {link}", if self.is_pcapng { "pcapng" } else { "pcap" })
    }
}
