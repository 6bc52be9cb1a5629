//! The layers below IP, and the tunnels that put them inside it.

use etherparse::{EtherType, LaxNetSlice, LaxSlicedPacket};

/// What stands before a captured packet's network layer.
#[derive(Clone, Copy)]
pub(crate) enum Link {
    Ethernet,
    /// Linux's header of `len` octets, with a protocol at `type_at`.
    Cooked {
        type_at: usize,
        len: usize,
    },
    /// A header of `len` octets that need not be read.
    Plain {
        len: usize,
    },
}

impl Link {
    pub fn of(link_type: i32) -> Option<Self> {
        // The upper bits say whether frames end in a checksum.
        match link_type & 0xFFFF {
            1 => Some(Self::Ethernet),
            113 => Some(Self::Cooked { type_at: 14, len: 16 }),
            276 => Some(Self::Cooked { type_at: 0, len: 20 }),
            0 | 108 => Some(Self::Plain { len: 4 }), // loopback
            12 | 14 | 101 | 228 | 229 => Some(Self::Plain { len: 0 }), // raw IP
            _ => None,
        }
    }

    pub(super) fn layer(self, octets: &[u8]) -> Option<Layer<'_>> {
        const LINUX_LLC: u16 = 4;
        Some(match self {
            Self::Ethernet => Layer::Ethernet(octets),
            Self::Plain { len } => Layer::Ip(octets.get(len..)?),
            Self::Cooked { type_at, len } => match word(octets, type_at)? {
                LINUX_LLC => Layer::Llc { octets: octets.get(len..)?, is_cut: false },
                ether_type => Layer::Typed(ether_type, octets.get(len..)?),
            },
        })
    }
}

/// Octets, and what they are known to start with.
#[derive(Clone, Copy)]
pub(super) enum Layer<'a> {
    Ethernet(&'a [u8]),
    /// What follows an EtherType, or the length that 802.3 has in its place.
    Typed(u16, &'a [u8]),
    Llc {
        octets: &'a [u8],
        is_cut: bool,
    },
    Mpls(&'a [u8]),
    Gre(&'a [u8]),
    Ip(&'a [u8]),
}

/// What a packet carries under its link layers.
pub(super) enum Carried<'a> {
    Network(LaxNetSlice<'a>),
    /// The data of an LLC frame, and its addresses and service access points.
    Llc {
        stations: [u8; 14],
        payload: &'a [u8],
        is_cut: bool,
    },
}

/// How many headers may stand on each other, tags and labels included.
const MAX_LAYERS: usize = 32;

fn word(octets: &[u8], at: usize) -> Option<u16> {
    octets.get(at..)?.first_chunk().copied().map(u16::from_be_bytes)
}

impl<'a> Layer<'a> {
    /// Goes down to IP or to LLC data, and tells `passed` the names of the unusual layers on the way.
    pub fn carried(mut self, passed: &mut impl FnMut(&'static str)) -> Option<Carried<'a>> {
        let mut stations = [0; 14];
        for _ in 0..MAX_LAYERS {
            self = match self {
                Self::Ethernet(octets) => {
                    stations[..12].copy_from_slice(octets.get(..12)?);
                    Self::Typed(word(octets, 12)?, &octets[14..])
                }
                // Short frames are padded, so the length says where the data ends.
                Self::Typed(len @ ..=1500, octets) => {
                    Self::Llc { octets: octets.get(..len.into()).unwrap_or(octets), is_cut: octets.len() < len.into() }
                }
                Self::Typed(0x8100 | 0x88A8 | 0x9100, octets) => Self::Typed(word(octets, 2)?, &octets[4..]),
                Self::Typed(0x8847 | 0x8848, octets) => {
                    passed("MPLS");
                    Self::Mpls(octets)
                }
                // An HSR tag has a path, a size and a sequence number before the EtherType.
                Self::Typed(0x892F, octets) => {
                    passed("HSR");
                    Self::Typed(word(octets, 4)?, &octets[6..])
                }
                Self::Typed(0x8864, octets) => {
                    passed("PPPoE");
                    under_pppoe(octets)?
                }
                Self::Typed(ether_type, octets) => {
                    return LaxSlicedPacket::from_ether_type(EtherType(ether_type), octets).net.map(Carried::Network);
                }
                Self::Llc { octets: &[0xAA, 0xAA, 3, 0, 0, 0 | 0xF8, high, low, ref rest @ ..], .. } => {
                    passed("SNAP");
                    Self::Typed(u16::from_be_bytes([high, low]), rest)
                }
                // Spanning tree and vendors' own SNAP protocols are well known not to be ASTERIX.
                Self::Llc { octets: &[0x42, 0x42, 3, 0, 0, ..] | &[0xAA, 0xAA, 3, 0, 0, 0x0C, ..], .. } => return None,
                Self::Llc { octets: &[destination, source, 3, ref payload @ ..], is_cut } => {
                    passed("LLC");
                    stations[12..].copy_from_slice(&[destination, source]);
                    return Some(Carried::Llc { stations, payload, is_cut });
                }
                Self::Llc { .. } => return None,
                Self::Mpls(octets) => under_label(octets)?,
                Self::Gre(octets) => under_gre(octets, passed)?,
                Self::Ip(octets) => return LaxSlicedPacket::from_ip(octets).ok()?.net.map(Carried::Network),
            };
        }
        None
    }
}

/// MPLS does not say what it carries, so the first four bits must (RFC 4385).
fn under_label(octets: &[u8]) -> Option<Layer<'_>> {
    let (label, rest) = octets.split_first_chunk::<4>()?;
    Some(match (label[2] & 1, rest.first()? >> 4) {
        (0, _) => Layer::Mpls(rest),
        (_, 4 | 6) => Layer::Ip(rest),
        // A pseudowire's control word. An address that starts with 0 too leaves no EtherType after it.
        (_, 0) if is_ethernet(rest.get(4..)?) => Layer::Ethernet(&rest[4..]),
        _ => Layer::Ethernet(rest),
    })
}

/// The IP packet in a PPPoE session (RFC 2516). PPP may leave out the zero that its protocol number starts with.
fn under_pppoe(octets: &[u8]) -> Option<Layer<'_>> {
    match octets.get(6..)? {
        [0, 0x21 | 0x57, packet @ ..] | [0x21 | 0x57, packet @ ..] => Some(Layer::Ip(packet)),
        _ => None,
    }
}

fn is_ethernet(octets: &[u8]) -> bool {
    matches!(word(octets, 12), Some(0x0800 | 0x86DD | 0x8100 | 0x88A8))
}

/// GRE (RFC 2784 and 2890), and the three types of ERSPAN in it.
fn under_gre<'a>(octets: &'a [u8], passed: &mut impl FnMut(&'static str)) -> Option<Layer<'a>> {
    const SEQUENCE: u16 = 0x1000;
    // Routing and other versions have other layouts.
    let (flags, protocol) = (word(octets, 0).filter(|flags| flags & 0x4007 == 0)?, word(octets, 2)?);
    // A checksum, a key and a sequence number take four octets each.
    let rest = octets.get(4 + 4 * (flags & 0xB000).count_ones() as usize..)?;
    passed("GRE");
    let erspan_header = match protocol {
        0x6558 => return Some(Layer::Ethernet(rest)),
        0x88BE if flags & SEQUENCE == 0 => 0,
        0x88BE => 8,
        0x22EB => 12 + 8 * usize::from(rest.get(11)? & 1),
        _ => return Some(Layer::Typed(protocol, rest)),
    };
    passed("ERSPAN");
    rest.get(erspan_header..).map(Layer::Ethernet)
}

/// The Ethernet frame in a UDP payload that is VXLAN (RFC 7348). Off its usual ports, all of the header must show that.
pub(super) fn under_vxlan(port: u16, payload: &[u8]) -> Option<Layer<'_>> {
    let (header, frame) = payload.split_first_chunk::<8>()?;
    // As a block, this header would have a LEN of 0.
    let is_plain = matches!(header, [0x08, 0, 0, 0, _, _, _, 0]);
    let is_vxlan = if matches!(port, 4789 | 8472) {
        is_plain || (header[0] & 0x08 != 0 && is_ethernet(frame))
    } else {
        is_plain && is_ethernet(frame)
    };
    is_vxlan.then_some(Layer::Ethernet(frame))
}
