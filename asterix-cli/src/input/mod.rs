//! From files, pipes and sockets to data blocks.
//!
//! `open` gives a `stream` of octets, `detect` peels off gzip and hex and names the framing, and `recording` or `capture`
//! reads it. `datagram` splits what a frame, packet or socket carries into blocks for a [`Sink`].

mod capture;
mod datagram;
mod detect;
mod fragments;
mod frames;
mod hex;
mod live;
pub mod open;
mod packet;
mod recording;
mod resync;
pub mod stream;
pub mod text;
pub mod udp;

use std::fmt;
use std::net::SocketAddr;
use std::time::Duration;

use asterix_core::{Block, Catalog};

use crate::args::Input;
use crate::report::{Outcome, Report, Stop, counted};
use detect::Container;
use stream::Stream;

/// What is known of where some octets came from.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Origin {
    /// The packet of a capture or the datagram of a socket, from 1. Offsets then count from its UDP payload.
    pub packet: Option<u64>,
    /// Since 1970.
    pub time: Option<Duration>,
    /// Source and destination.
    pub flow: Option<(SocketAddr, SocketAddr)>,
    /// From a recorder's frame.
    pub time_of_day: Option<Duration>,
}

/// `packet 7: `, or nothing: the start of a message.
impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.packet.map_or(Ok(()), |packet| write!(f, "packet {packet}: "))
    }
}

/// Takes what the input holds, in order.
pub trait Sink {
    fn block(&mut self, block: Block<'_>, origin: &Origin) -> Outcome;
    /// Octets that belong to no block.
    fn junk(&mut self, octets: &[u8], error: &str, origin: &Origin) -> Outcome;
    /// Nothing more has arrived for now.
    fn idle(&mut self) -> Outcome;
}

/// What was read besides blocks.
#[derive(Default)]
pub struct Summary {
    /// The framing of each input, outermost first: `gzip, pcap`.
    pub framings: Vec<String>,
    /// The framing of recorder frames found inside datagrams.
    pub inner_framing: Option<&'static str>,
    pub datagrams: u64,
    /// UDP datagrams that are not ASTERIX.
    pub other_datagrams: u64,
    /// Packets that are not UDP.
    pub other_packets: u64,
}

/// What the readers of all framings work with.
pub struct Reader<'a> {
    pub options: &'a Input,
    pub catalog: &'a Catalog,
    pub report: &'a Report,
    pub sink: &'a mut dyn Sink,
    pub summary: Summary,
    /// Whether the input may never end, so that Ctrl-C is its normal end.
    pub is_live: bool,
}

impl Reader<'_> {
    /// Reads every input that the options name.
    pub fn read_all(&mut self) -> Outcome {
        let inputs = &self.options.inputs;
        let addresses = inputs.iter().filter_map(|input| udp::address(input)).collect::<Outcome<Vec<_>>>()?;
        if !addresses.is_empty() {
            if addresses.len() < inputs.len() {
                return Err(Stop::failed("give either files or udp:// addresses, not both"));
            }
            return live::read(self, &addresses);
        }
        open::each(inputs, self.report, |source| {
            self.is_live = source.is_live;
            self.read_stream(source.stream, &source.name)
        })
    }

    pub fn read_stream(&mut self, stream: Stream, name: &str) -> Outcome {
        let (mut stream, container) = detect::unwrap(self, stream, name)?;
        let outcome = match container {
            Container::Empty => Ok(()),
            Container::Pcap => capture::read_pcap(self, &mut stream, name),
            Container::Pcapng => capture::read_pcapng(self, &mut stream, name),
            Container::Recording(frames) => recording::read(self, &mut stream, frames),
        };
        outcome.and_then(|()| stream.finish(name, self.report))
    }

    /// At least `len` octets, or all that are left. While a pipe has none, the sink is told.
    fn wait_for<'s>(&mut self, stream: &'s mut Stream, len: usize) -> Outcome<&'s [u8]> {
        crate::interrupt::check(self.is_live)?;
        while !stream.fill(len) {
            self.sink.idle()?;
            crate::interrupt::check(self.is_live)?;
        }
        Ok(stream.buffered())
    }
}

impl Summary {
    /// Tells of the traffic that was passed over.
    pub fn report_skipped(&self, report: &Report) {
        let skipped = [(self.other_datagrams, "UDP datagram", "ASTERIX"), (self.other_packets, "packet", "UDP")];
        let parts = skipped.iter().filter(|(count, ..)| *count > 0).map(|&(count, noun, kind)| {
            format!("{} that {} not {kind}", counted(count, noun), if count == 1 { "is" } else { "are" })
        });
        let parts: Vec<_> = parts.collect();
        if !parts.is_empty() {
            let all_skipped = self.other_datagrams > 0 && self.other_datagrams == self.datagrams;
            let hint = if all_skipped {
                "; if the sender puts octets of its own first, drop them with --header N"
            } else {
                ""
            };
            report.note(format_args!("skipped {}{hint}", parts.join(", and ")));
        }
    }
}
