//! From a captured packet to its datagram.

use std::net::{IpAddr, SocketAddr};

use etherparse::{IpNumber, Ipv6ExtensionSlice, LaxNetSlice, UdpHeaderSlice};

use super::fragments::{Fragment, Fragments, Key, Remnant};
use super::link::{Carried, Layer, under_vxlan};
use super::unit::Packet;
use crate::net::datagram::Datagram;
use crate::shared::options::Options;
use crate::shared::origin::{Flow, Origin};

/// How many tunnels may stand in each other.
const MAX_TUNNELS: u8 = 8;
/// The headers from VXLAN's to the inner UDP's.
const VXLAN_HEADERS: usize = 50;

/// What a packet turns out to hold.
pub(crate) enum Finding<'a> {
    /// A datagram, and the tunnels and unusual link layers that it came in.
    Datagram(Datagram<'a>, &'a [&'static str]),
    /// Something else, by the name of its protocol.
    Other(&'static str),
    /// A datagram that is given up for lack of a fragment: as much of its start as came.
    Incomplete(Datagram<'a>),
    /// IP fragments that had been captured before.
    Repeated(u64),
}

/// Follows the packets of one capture through their layers.
pub(crate) struct Packets {
    ports: Vec<u16>,
    /// A user who drops a header as long as VXLAN's has dealt with it already.
    enters_vxlan: bool,
    fragments: Fragments,
    layers: Vec<&'static str>,
}

/// What is known of a packet from the layers so far.
#[derive(Clone, Copy)]
struct Context {
    origin: Origin,
    is_wanted: bool,
    tunnels: u8,
}

type Out<'o> = &'o mut dyn FnMut(Finding<'_>);

impl Packets {
    pub fn new(options: &Options) -> Self {
        Self {
            ports: options.ports.clone(),
            enters_vxlan: options.margins().is_none_or(|margins| margins.header < VXLAN_HEADERS),
            fragments: Fragments::default(),
            layers: Vec::new(),
        }
    }

    pub fn read(&mut self, packet: Packet<'_>, out: Out<'_>) {
        let origin = Origin { packet: Some(packet.number), time: packet.time, ..Origin::default() };
        self.layers.clear();
        match packet.link.and_then(|link| link.layer(packet.octets)) {
            Some(layer) => self.enter(layer, Context { origin, is_wanted: self.ports.is_empty(), tunnels: 0 }, out),
            None => out(Finding::Other("other")),
        }
    }

    /// Gives up the datagrams that still wait for fragments.
    pub fn finish(&mut self, out: Out<'_>) {
        for remnant in self.fragments.abandon_all() {
            self.give_up(remnant, out);
        }
    }

    fn enter(&mut self, layer: Layer<'_>, context: Context, out: Out<'_>) {
        let carried = layer.carried(&mut |name| self.layers.push(name));
        match carried.filter(|_| context.tunnels <= MAX_TUNNELS) {
            Some(Carried::Network(network)) => {
                self.network(&network, Context { tunnels: context.tunnels + 1, ..context }, out)
            }
            Some(Carried::Llc { stations, payload, is_cut }) => {
                let Context { origin, is_wanted, .. } = context;
                out(Finding::Datagram(Datagram { payload, is_cut, is_wanted, stations, origin }, &self.layers));
            }
            None => out(Finding::Other("other")),
        }
    }

    fn network(&mut self, network: &LaxNetSlice<'_>, context: Context, out: Out<'_>) {
        let (hosts, payload, fragment): ((IpAddr, IpAddr), _, _) = match network {
            LaxNetSlice::Ipv4(ip) => {
                let header = ip.header();
                let fragment = (header.identification().into(), header.fragments_offset(), header.more_fragments());
                ((header.source_addr().into(), header.destination_addr().into()), ip.payload(), Some(fragment))
            }
            LaxNetSlice::Ipv6(ip) => {
                let fragment = ip.extensions().clone().into_iter().find_map(|extension| match extension {
                    Ipv6ExtensionSlice::Fragment(header) => {
                        Some((header.identification(), header.fragment_offset(), header.more_fragments()))
                    }
                    _ => None,
                });
                ((ip.header().source_addr().into(), ip.header().destination_addr().into()), ip.payload(), fragment)
            }
            LaxNetSlice::Arp(_) => return out(Finding::Other("ARP")),
        };
        let protocol = payload.ip_number;
        let may_hold_udp = [IpNumber::UDP, IpNumber::GRE, IpNumber::IPV4, IpNumber::IPV6].contains(&protocol);
        let Some((identification, offset, more)) = fragment.filter(|_| payload.fragmented && may_hold_udp) else {
            return self.transport(hosts, protocol, payload.payload, context, out);
        };
        let (key, time) = (Key { hosts, protocol, identification }, context.origin.time);
        let fragment = Fragment { key, offset, more, octets: payload.payload, is_cut: payload.incomplete, time };
        let (whole, remnant) = self.fragments.add(&fragment);
        remnant.into_iter().for_each(|remnant| self.give_up(remnant, out));
        whole.into_iter().for_each(|whole| self.transport(hosts, protocol, &whole, context, out));
    }

    fn transport(
        &mut self,
        hosts: (IpAddr, IpAddr),
        protocol: IpNumber,
        octets: &[u8],
        context: Context,
        out: Out<'_>,
    ) {
        match protocol {
            IpNumber::UDP => match self.udp(hosts, octets, context) {
                Some(datagram) => self.datagram(datagram, context, out),
                None => out(Finding::Other("other")),
            },
            IpNumber::GRE => self.enter(Layer::Gre(octets), context, out),
            IpNumber::IPV4 | IpNumber::IPV6 => {
                self.layers.push("IP in IP");
                self.enter(Layer::Ip(octets), context, out);
            }
            IpNumber::TCP => out(Finding::Other("TCP")),
            IpNumber::ICMP | IpNumber::IPV6_ICMP => out(Finding::Other("ICMP")),
            IpNumber::IGMP => out(Finding::Other("IGMP")),
            _ => out(Finding::Other("other")),
        }
    }

    fn udp<'o>(
        &self,
        (source, destination): (IpAddr, IpAddr),
        octets: &'o [u8],
        context: Context,
    ) -> Option<Datagram<'o>> {
        let header = UdpHeaderSlice::from_slice(octets).ok()?;
        let (source, destination) =
            (SocketAddr::new(source, header.source_port()), SocketAddr::new(destination, header.destination_port()));
        // Frames are often padded, so the UDP length says where the payload ends. Offloading may leave it 0.
        let len = if header.length() < 8 { octets.len() } else { header.length().into() };
        Some(Datagram {
            is_cut: len > octets.len(),
            is_wanted: context.is_wanted
                || self.ports.contains(&source.port())
                || self.ports.contains(&destination.port()),
            ..Datagram::new(
                &octets[8..len.min(octets.len())],
                Origin { flow: Some(Flow { source, destination }), ..context.origin },
            )
        })
    }

    fn datagram(&mut self, datagram: Datagram<'_>, context: Context, out: Out<'_>) {
        let port = datagram.origin.flow.map_or(0, |flow| flow.destination.port());
        match under_vxlan(port, datagram.payload).filter(|_| self.enters_vxlan) {
            Some(frame) => {
                self.layers.push("VXLAN");
                self.enter(frame, Context { is_wanted: datagram.is_wanted, ..context }, out);
            }
            None => out(Finding::Datagram(datagram, &self.layers)),
        }
    }

    fn give_up(&self, remnant: Remnant, out: Out<'_>) {
        let context = Context { origin: Origin::default(), is_wanted: self.ports.is_empty(), tunnels: 0 };
        match remnant {
            Remnant::Repeated(count) => out(Finding::Repeated(count)),
            Remnant::Incomplete { key, start } => {
                let known = self.udp(key.hosts, &start, context).filter(|_| key.protocol == IpNumber::UDP);
                // Without its start, a datagram has only its hosts to show whose it was.
                let [source, destination] = [key.hosts.0, key.hosts.1].map(|host| SocketAddr::new(host, 0));
                let origin = Origin { flow: Some(Flow { source, destination }), ..Origin::default() };
                out(Finding::Incomplete(known.unwrap_or(Datagram::new(&[], origin))));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::link::Link;
    use super::*;
    use crate::read::testing::hex;

    const MACS: &str = "020000000002 020000000001";
    /// `CAFE` from 192.0.2.1:40000 to 192.0.2.2:8600.
    const INNER: &str = "4500001E 00000000 40110000 C0000201 C0000202 9C402198 000A0000 CAFE";

    fn tunnel(protocol: &str, content: &str) -> String {
        format!("0800 4500{:04X} 00000000 40{protocol}0000 0A000001 0A000002 {content}", 20 + hex(content).len())
    }

    fn found(after_macs: &str) -> String {
        let (octets, mut text) = (hex(&format!("{MACS} {after_macs}")), String::new());
        let packet = Packet { number: 1, link: Some(Link::Ethernet), octets: &octets, time: None };
        Packets::new(&Options::default()).read(packet, &mut |finding| {
            text = match finding {
                Finding::Datagram(datagram, layers) => {
                    let port = datagram.origin.flow.map_or(0, |flow| flow.destination.port());
                    format!("{:02X?} {port} {}", datagram.payload, layers.join(" "))
                }
                Finding::Other(protocol) => protocol.into(),
                _ => "fragments".into(),
            }
        });
        text
    }

    #[test]
    fn ip_is_found_under_every_layer() {
        let frame = format!("{MACS} 0800 {INNER}");
        let packets = [
            (format!("8100 0001 0026 AAAA03 000000 0800 {INNER} 0000"), "SNAP"),
            (format!("8847 00001040 00002140 {INNER}"), "MPLS"),
            (format!("8847 00002140 00000001 {frame}"), "MPLS"),
            (tunnel("2F", &format!("B000 0800 00000000 00000001 00000002 {INNER}")), "GRE"),
            (tunnel("2F", &format!("0000 6558 {frame}")), "GRE"),
            (tunnel("2F", &format!("0000 88BE {frame}")), "GRE ERSPAN"),
            (tunnel("2F", &format!("1000 88BE 00000001 1000000100000000 {frame}")), "GRE ERSPAN"),
            (
                tunnel("2F", &format!("1000 22EB 00000001 200000010000000000000001 0000000000000000 {frame}")),
                "GRE ERSPAN",
            ),
            (tunnel("11", &format!("C00012B5 003C0000 08000000 00000100 {frame}")), "VXLAN"),
            (format!("892F 0024 0007 0800 {INNER}"), "HSR"),
            (format!("8100 0001 892F 0028 0007 8100 0002 0800 {INNER}"), "HSR"),
            (format!("8864 1100 0001 0020 0021 {INNER}"), "PPPoE"),
            (format!("8864 1100 0001 001F 21 {INNER}"), "PPPoE"),
            (tunnel("04", INNER), "IP in IP"),
        ];
        for (packet, layers) in packets {
            assert_eq!(found(&packet), format!("[CA, FE] 8600 {layers}"));
        }
    }

    #[test]
    fn llc_data_ends_where_the_length_says() {
        assert_eq!(found("0005 2AA003 CAFE 00000000"), "[CA, FE] 0 LLC");
        assert_eq!(found("0007 424203 00000000"), "other");
        assert_eq!(found(&tunnel("06", "00")), "TCP");
    }

    #[test]
    fn endless_tunnels_are_given_up() {
        let nested = (0..20).fold(format!("0800 {INNER}"), |inner, _| tunnel("2F", &format!("0000 {inner}")));
        assert_eq!(found(&nested), "other");
        assert_eq!(found(&"8100 0001 ".repeat(100)), "other");
    }
}
