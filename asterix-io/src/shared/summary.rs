//! What an input holds besides records.

use std::collections::BTreeMap;
use std::fmt;

use crate::shared::phrases::{counted, listed};

/// How many UDP ports are counted apart, and how many are named in a message.
const MAX_PORTS: usize = 1000;
const MAX_PORTS_SHOWN: usize = 5;

/// What was found out about one input. It is complete when that input's events have been read.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Summary {
    /// The framings, outermost first, such as `gzip` and `pcap`.
    pub framings: Vec<String>,
    /// What stood between a capture's link layer and the blocks, other than IP and UDP: `GRE`, `ORADIS frames`.
    pub wrappings: Vec<String>,
    /// The packets of a capture, or the datagrams of a socket.
    pub traffic: Traffic,
}

impl Summary {
    /// How many different wrappings are listed.
    const MAX_WRAPPINGS: usize = 16;

    pub(crate) fn note_wrapping(&mut self, name: &str) {
        if self.wrappings.len() < Self::MAX_WRAPPINGS && !self.wrappings.iter().any(|known| known == name) {
            self.wrappings.push(name.to_owned());
        }
    }
}

/// Counts of datagrams and packets. Displays as a list of what there is.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Traffic {
    /// UDP datagrams and LLC frames that were read as ASTERIX.
    pub asterix_datagrams: u64,
    /// Those that were skipped, as they are empty or their flow is not ASTERIX.
    pub other_datagrams: u64,
    /// Those that [`Options::ports`](crate::Options::ports) left out.
    pub unwanted_datagrams: u64,
    /// Packets that carry no datagram, by protocol: `TCP`, `ARP`, `other`.
    pub other_packets: BTreeMap<&'static str, u64>,
    /// The datagrams that were not read, by whether they are ASTERIX and by port. LLC frames have none.
    pub(crate) unread: BTreeMap<(bool, Option<u16>), u64>,
}

impl Traffic {
    pub(crate) fn count_packet(&mut self, protocol: &'static str) {
        *self.other_packets.entry(protocol).or_default() += 1;
    }

    pub(crate) fn count_unread(&mut self, is_asterix: bool, port: Option<u16>) {
        if is_asterix || self.unread.len() < MAX_PORTS || self.unread.contains_key(&(is_asterix, port)) {
            *self.unread.entry((is_asterix, port)).or_default() += 1;
        }
    }

    /// Whether any datagram is ASTERIX, read or not.
    pub(crate) fn has_asterix(&self) -> bool {
        self.asterix_datagrams > 0 || self.unread.keys().any(|&(is_asterix, _)| is_asterix)
    }
}

impl fmt::Display for Traffic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut rows: Vec<_> = self.unread.iter().collect();
        rows.sort_by_key(|&(&(is_asterix, _), &count)| std::cmp::Reverse((is_asterix, count)));
        rows.truncate(MAX_PORTS_SHOWN);
        let rest = self.other_datagrams + self.unwanted_datagrams - rows.iter().map(|(_, count)| **count).sum::<u64>();
        let mut parts =
            Vec::from_iter((self.asterix_datagrams > 0).then(|| counted(self.asterix_datagrams, "ASTERIX datagram")));
        parts.extend(rows.into_iter().map(|(&(is_asterix, port), &count)| match (is_asterix, port) {
            (true, Some(port)) => format!("{} on port {port}", counted(count, "ASTERIX datagram")),
            (false, Some(port)) => format!("{} on port {port}", counted(count, "UDP datagram")),
            (true, None) => counted(count, "ASTERIX LLC frame"),
            (false, None) => counted(count, "LLC frame"),
        }));
        parts.extend((rest > 0).then(|| counted(rest, "other datagram")));
        parts.extend(self.other_packets.iter().map(|(protocol, &count)| counted(count, &format!("{protocol} packet"))));
        if parts.is_empty() { f.write_str("no packets") } else { f.write_str(&listed(&parts)) }
    }
}
