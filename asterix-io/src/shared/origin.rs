//! Where octets came from.

use std::fmt;
use std::net::SocketAddr;
use std::time::Duration;

/// What is known of where a record, or some octets, stood in the input.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Origin {
    /// The number of the input, from 0, in the order in which its reader was given them.
    pub input: u32,
    /// The number of the block, from 0 and across all inputs of a reader. Octets between blocks have that of the next.
    pub block: u64,
    /// The packet of a capture or the datagram of a socket, from 1. Offsets then count from its payload.
    pub packet: Option<u64>,
    /// When it was captured, received or recorded, since 1970.
    pub time: Option<Duration>,
    /// The UDP flow that carried it.
    pub flow: Option<Flow>,
    /// When it was recorded, since midnight, from a recorder that gives no date.
    pub time_of_day: Option<Duration>,
    /// When it was recorded, since the start of the recording, from a recorder that counts so.
    pub elapsed: Option<Duration>,
}

/// The two ends of UDP traffic. Displays as `192.0.2.1:40000 -> 192.0.2.2:8600`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Flow {
    /// The sender.
    pub source: SocketAddr,
    /// The receiver, or a multicast group.
    pub destination: SocketAddr,
}

impl Flow {
    /// The port that says what the traffic is: the receiver's, unless it is the answer of a well-known service.
    pub(crate) fn service_port(self) -> u16 {
        if (1..1024).contains(&self.source.port()) && self.destination.port() >= 1024 {
            self.source.port()
        } else {
            self.destination.port()
        }
    }
}

impl fmt::Display for Flow {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} -> {}", self.source, self.destination)
    }
}
