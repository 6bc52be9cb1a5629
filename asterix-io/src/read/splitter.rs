//! The stages from an input's octets to its blocks, put together.

use asterix_core::Catalog;

use crate::read::capture::{CaptureFile, Captured, Finding, Packets, Salvager};
use crate::read::container::{Container, Unwrapper};
use crate::read::flows::Flows;
use crate::read::frames::Recording;
use crate::read::octets::Stream;
use crate::read::sink::Sink;
use crate::shared::error::Error;
use crate::shared::notice::Notice;
use crate::shared::options::Options;
use crate::shared::phrases::counted;
use crate::shared::progress::Progress;
use crate::shared::summary::Summary;

/// How many frames or packets one step reads.
const BATCH: usize = 32;

/// Reads an input whose container is known.
pub(crate) struct Splitter<'a> {
    stream: Stream<'a>,
    content: Content,
}

enum Content {
    Empty(Summary),
    Recording(Box<Recording>, Summary),
    Capture(Box<Capture>),
}

struct Capture {
    file: CaptureFile,
    packets: Packets,
    datagrams: Datagrams,
    ports: Vec<u16>,
}

/// Takes what the packets of a capture hold.
struct Datagrams {
    flows: Flows,
    salvager: Salvager,
    /// Datagrams given up for lack of a fragment, and how many of them were probably ASTERIX.
    incomplete: (u64, u64),
    repeated_fragments: u64,
}

impl<'a> Splitter<'a> {
    pub fn new(unwrapper: Unwrapper<'a>, container: Container, catalog: &Catalog, options: &Options) -> Self {
        let (stream, summary) = (unwrapper.stream, Summary { framings: unwrapper.names, ..Summary::default() });
        let file = match container {
            Container::Empty => return Self { stream, content: Content::Empty(summary) },
            Container::Recording(frames) => {
                return Self {
                    stream,
                    content: Content::Recording(Box::new(Recording::new(catalog, frames, options)), summary),
                };
            }
            Container::Pcap | Container::Pcapng => CaptureFile::new(),
            Container::Headless(capture) => CaptureFile::headless(capture),
            Container::Dumped(link_type) => CaptureFile::dumped(link_type),
        };
        let flows = Flows::new(stream.name(), catalog, options, summary);
        let datagrams =
            Datagrams { flows, salvager: Salvager::new(catalog), incomplete: (0, 0), repeated_fragments: 0 };
        let capture = Capture { file, packets: Packets::new(options), datagrams, ports: options.ports.clone() };
        Self { stream, content: Content::Capture(Box::new(capture)) }
    }

    /// Reads some frames or packets.
    pub fn step(&mut self, out: &mut impl Sink) -> Result<Progress, Error> {
        self.stream.remarks.take().into_iter().for_each(|notice| out.notice(notice));
        let (start, mut progress) = (self.stream.position(), Progress::Made);
        for _ in 0..BATCH {
            progress = match &mut self.content {
                Content::Empty(_) => Progress::Ended,
                Content::Recording(recording, _) => recording.step(&mut self.stream, out),
                Content::Capture(capture) => capture.step(&mut self.stream, out)?,
            };
            // What has been read goes on before the stream may have to wait, and before it piles up.
            let unread = self.stream.buffered().len();
            if progress != Progress::Made || unread < 1 << 10 || self.stream.position() - start > 1 << 14 {
                break;
            }
        }
        if progress == Progress::Paused {
            self.stream.remarks.take().into_iter().for_each(|notice| out.notice(notice));
        }
        Ok(progress)
    }

    /// Hands on what is still held, and says what was passed over. `is_whole` says that the input was read to its end.
    pub fn finish(mut self, is_whole: bool, out: &mut impl Sink) -> (Summary, Result<(), Error>) {
        let remarks = self.stream.remarks.take();
        let (summary, notices) = match self.content {
            Content::Empty(summary) | Content::Recording(_, summary) => (summary, Vec::new()),
            Content::Capture(capture) => capture.finish(self.stream.name(), is_whole, out),
        };
        remarks.into_iter().chain(notices).for_each(|notice| out.notice(notice));
        (summary, self.stream.finish())
    }

    pub fn name(&self) -> &str {
        self.stream.name()
    }

    pub fn summary(&self) -> &Summary {
        match &self.content {
            Content::Empty(summary) | Content::Recording(_, summary) => summary,
            Content::Capture(capture) => &capture.datagrams.flows.summary,
        }
    }
}

impl Capture {
    fn step(&mut self, stream: &mut Stream<'_>, out: &mut impl Sink) -> Result<Progress, Error> {
        let progress = self.file.step(stream, |captured| match captured {
            Captured::Packet(packet) => self.packets.read(packet, &mut |finding| self.datagrams.take(finding, out)),
            Captured::BeforeDamage(packet) => {
                self.packets.read(packet, &mut |finding| self.datagrams.take(finding, out));
                out.doubt_last_block(Some(packet.number));
            }
            // A damaged packet does not show its ports.
            Captured::Damage(_) if !self.ports.is_empty() => {}
            Captured::Damage(damaged) => {
                self.datagrams.flows.pause(out);
                self.datagrams.salvager.salvage(damaged, out);
            }
        })?;
        if progress == Progress::Paused {
            self.datagrams.flows.pause(out);
        }
        Ok(progress)
    }

    fn finish(mut self, input: &str, is_whole: bool, out: &mut impl Sink) -> (Summary, Vec<Notice>) {
        self.datagrams.flows.finish(out);
        self.packets.finish(&mut |finding| self.datagrams.take(finding, out));
        let Datagrams { flows, incomplete: (datagrams, asterix), repeated_fragments, .. } = self.datagrams;
        let traffic = &flows.summary.traffic;
        let mut notices = Vec::from_iter((datagrams > 0).then_some(Notice::Incomplete { datagrams, asterix }));
        if repeated_fragments > 0 {
            let fragments = counted(repeated_fragments, "IP fragment");
            notices.push(Notice::remark(input, format_args!("passed over {fragments} that the capture has twice")));
        }
        notices.extend(if traffic.asterix_datagrams == 0 && asterix == 0 && is_whole {
            let mut traffic = Box::new(traffic.clone());
            traffic.other_packets.extend((datagrams > 0).then_some(("incomplete IP", datagrams)));
            Some(Notice::NoAsterix { input: input.to_owned(), ports: self.ports, traffic })
        } else {
            Notice::skipped(traffic)
        });
        (flows.summary, notices)
    }
}

impl Datagrams {
    fn take(&mut self, finding: Finding<'_>, out: &mut impl Sink) {
        match finding {
            Finding::Datagram(datagram, layers) => {
                self.salvager.learn(datagram.payload);
                self.flows.push(&datagram, layers, out);
            }
            Finding::Other(protocol) => self.flows.summary.traffic.count_packet(protocol),
            Finding::Repeated(count) => self.repeated_fragments += count,
            Finding::Incomplete(start) => {
                self.incomplete.0 += 1;
                self.incomplete.1 += u64::from(self.flows.is_likely_asterix(&start));
            }
        }
    }
}
