//! From a captured packet to its UDP datagram.

use std::net::{IpAddr, SocketAddr};
use std::time::Duration;

use etherparse::{EtherType, IpNumber, Ipv6ExtensionSlice, LaxNetSlice, LaxSlicedPacket, UdpHeaderSlice};
use pcap_parser::Linktype;

use super::fragments::{Fragment, Fragments, Key};
use super::{Origin, Reader};
use crate::report::{Outcome, counted};

/// What stands before the IP header.
#[derive(Clone, Copy)]
pub enum Link {
    /// A header of `len` octets with an EtherType at `type_at`.
    Typed { type_at: usize, len: usize },
    /// A header of `len` octets that need not be read.
    Plain { len: usize },
}

impl Link {
    pub fn of(link_type: Linktype) -> Option<Self> {
        // The upper bits say whether frames end in a checksum.
        match link_type.0 & 0xFFFF {
            1 => Some(Self::Typed { type_at: 12, len: 14 }),           // Ethernet
            113 => Some(Self::Typed { type_at: 14, len: 16 }),         // Linux cooked
            276 => Some(Self::Typed { type_at: 0, len: 20 }),          // Linux cooked, version 2
            0 | 108 => Some(Self::Plain { len: 4 }),                   // loopback
            12 | 14 | 101 | 228 | 229 => Some(Self::Plain { len: 0 }), // raw IP
            _ => None,
        }
    }

    pub fn unsupported(link_type: Linktype) -> String {
        format!("link type {} is not supported; Ethernet, Linux cooked, loopback and raw IP are", link_type.0)
    }

    fn network(self, data: &[u8]) -> Option<LaxNetSlice<'_>> {
        match self {
            Self::Typed { type_at, len } => {
                let ether_type = EtherType(u16::from_be_bytes(*data.get(type_at..)?.first_chunk()?));
                LaxSlicedPacket::from_ether_type(ether_type, data.get(len..)?).net
            }
            Self::Plain { len } => LaxSlicedPacket::from_ip(data.get(len..)?).ok()?.net,
        }
    }
}

/// The packets of one capture.
#[derive(Default)]
pub struct Packets {
    count: u64,
    fragments: Fragments,
    /// Datagrams given up for lack of a fragment, and how many of them began as ASTERIX does.
    incomplete: u64,
    incomplete_asterix: u64,
}

impl Packets {
    pub fn count(&self) -> u64 {
        self.count
    }

    /// Counts a packet that is not UDP.
    pub fn skip(&mut self, reader: &mut Reader<'_>) -> Outcome {
        self.count += 1;
        reader.summary.other_packets += 1;
        Ok(())
    }

    pub fn read(&mut self, reader: &mut Reader<'_>, link: Link, data: &[u8], time: Option<Duration>) -> Outcome {
        let network = link.network(data);
        let (hosts, payload, fragment): ((IpAddr, IpAddr), _, _) = match &network {
            Some(LaxNetSlice::Ipv4(ip)) => {
                let header = ip.header();
                let fragment = (header.identification().into(), header.fragments_offset(), header.more_fragments());
                ((header.source_addr().into(), header.destination_addr().into()), ip.payload(), Some(fragment))
            }
            Some(LaxNetSlice::Ipv6(ip)) => {
                let fragment = ip.extensions().clone().into_iter().find_map(|extension| match extension {
                    Ipv6ExtensionSlice::Fragment(header) => {
                        Some((header.identification(), header.fragment_offset(), header.more_fragments()))
                    }
                    _ => None,
                });
                ((ip.header().source_addr().into(), ip.header().destination_addr().into()), ip.payload(), fragment)
            }
            _ => return self.skip(reader),
        };
        if payload.ip_number != IpNumber::UDP {
            return self.skip(reader);
        }
        self.count += 1;
        let origin = Origin { packet: Some(self.count), time, ..Origin::default() };
        let Some((identification, offset, more)) = fragment.filter(|_| payload.fragmented) else {
            return read_udp(reader, hosts, payload.payload, origin);
        };
        let fragment = Fragment {
            key: Key { hosts, identification },
            offset,
            more,
            octets: payload.payload,
            is_cut: payload.incomplete,
            time,
        };
        let (whole, abandoned) = self.fragments.add(&fragment);
        abandoned.inspect(|start| self.note_incomplete(reader, start));
        whole.map_or(Ok(()), |datagram| read_udp(reader, hosts, &datagram, origin))
    }

    fn note_incomplete(&mut self, reader: &Reader<'_>, start: &[u8]) {
        let category = start.get(8 + usize::from(reader.options.header));
        let is_wanted = UdpHeaderSlice::from_slice(start).is_ok_and(|header| passes_ports(reader, &header));
        self.incomplete += 1;
        self.incomplete_asterix +=
            u64::from(is_wanted && category.is_some_and(|&category| reader.catalog.get(category).is_some()));
    }

    pub fn finish(mut self, reader: &Reader<'_>) {
        for start in std::mem::take(&mut self.fragments).abandon_all() {
            self.note_incomplete(reader, &start);
        }
        let message = format!("lost {} for lack of an IP fragment", counted(self.incomplete, "datagram"));
        match (self.incomplete, self.incomplete_asterix) {
            (0, _) => {}
            (_, 0) => reader.report.note(message),
            _ => reader.report.problem(message),
        }
    }
}

fn passes_ports(reader: &Reader<'_>, header: &UdpHeaderSlice<'_>) -> bool {
    let ports = &reader.options.ports;
    ports.is_empty() || ports.contains(&header.source_port()) || ports.contains(&header.destination_port())
}

fn read_udp(
    reader: &mut Reader<'_>,
    (source, destination): (IpAddr, IpAddr),
    octets: &[u8],
    origin: Origin,
) -> Outcome {
    let Ok(header) = UdpHeaderSlice::from_slice(octets) else {
        reader.summary.other_packets += 1;
        return Ok(());
    };
    if !passes_ports(reader, &header) {
        return Ok(());
    }
    // Frames are often padded, so the UDP length says where the payload ends. Offloading may leave it 0.
    let len = if header.length() < 8 { octets.len() } else { header.length().into() };
    let flow = (SocketAddr::new(source, header.source_port()), SocketAddr::new(destination, header.destination_port()));
    reader.datagram(&octets[8..len.min(octets.len())], len > octets.len(), &Origin { flow: Some(flow), ..origin })
}
