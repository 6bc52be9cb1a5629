//! Reads the packets of pcap and pcapng files, and dumped packets, and finds them again after damage.
//!
//! A file is read in units: a file header, a packet with its header, or a pcapng block. Another file, of either format,
//! may start where a unit ends, as when captures are joined with `cat`.

use super::headless::Headless;
use super::link::Link;
use super::pcap::{FILE_HEADER, LONGEST_HEADER, Pcap};
use super::pcapng::{Content, Section};
use super::unit::{MAX_UNIT, Packet};
use crate::read::frames::Extent;
use crate::read::frames::judge::Answer;
use crate::read::frames::salvage::Damaged;
use crate::read::octets::{Remarks, Stream};
use crate::shared::error::{Error, Refusal};
use crate::shared::phrases::counted;
use crate::shared::progress::Progress;

/// How many link types that are not supported are named.
const MAX_UNSUPPORTED: usize = 16;

/// What one step found.
pub(crate) enum Captured<'a> {
    Packet(Packet<'a>),
    /// A packet that damage follows, so that its last octets may not be its own.
    BeforeDamage(Packet<'a>),
    Damage(Damaged<'a>),
}

/// What the octets after a pcap packet show of it.
#[derive(PartialEq)]
enum Sequel {
    Good,
    Damaged,
    /// The next packet starts inside it, or it is no packet at all.
    Disproves,
}

pub(crate) struct CaptureFile {
    format: Format,
    packets: u64,
    /// The link types that have been called unsupported.
    unsupported: Vec<i32>,
    search: Option<Search>,
}

enum Format {
    /// The file header is still to come.
    Unknown,
    Pcap(Pcap),
    Pcapng(Section),
    /// Packets that each stand behind their length.
    Dumped(Option<Link>),
}

/// The search for the next unit.
struct Search {
    /// Where the damage starts, and what it is. A unit that is cut short has no cause of its own.
    start: u64,
    cause: Option<&'static str>,
    /// How many buffered octets are known to start no unit.
    passed: usize,
    /// Where the search must end if it only passes over a block that is too long to be buffered.
    harmless_end: Option<u64>,
}

impl CaptureFile {
    /// A file in either format.
    pub fn new() -> Self {
        Self { format: Format::Unknown, packets: 0, unsupported: Vec::new(), search: None }
    }

    /// A file that has lost its start, with the format that its packets show.
    pub fn headless(headless: Headless) -> Self {
        let format = match headless.pcap() {
            Some(pcap) => Format::Pcap(pcap),
            None => Format::Pcapng(Section::headless(headless.is_big_endian, headless.link_type)),
        };
        let search =
            Search { start: 0, cause: Some("it does not start with its header"), passed: 0, harmless_end: None };
        Self { format, search: Some(search), ..Self::new() }
    }

    pub fn dumped(link_type: i32) -> Self {
        Self { format: Format::Dumped(Link::of(link_type)), ..Self::new() }
    }

    /// Reads one unit, or one stretch of damage.
    pub fn step(&mut self, stream: &mut Stream<'_>, out: impl FnOnce(Captured<'_>)) -> Result<Progress, Error> {
        if self.search.is_some() {
            return Ok(self.skip_damage(stream, out));
        }
        if self.starts_file(stream.buffered()) {
            self.start_file(stream)?;
        }
        let len = match self.extent(stream.buffered()) {
            Ok(Extent::Whole(len)) => len,
            Ok(Extent::Short(len)) if !stream.has_ended() => return Ok(Progress::of(stream.fill(len))),
            _ if stream.buffered().is_empty() => return Ok(Progress::Ended),
            // It may be the start of another file's header.
            Err(_) if stream.buffered().len() < FILE_HEADER && !stream.has_ended() => {
                return Ok(Progress::of(stream.fill(FILE_HEADER)));
            }
            fault => return Ok(self.start_search(stream, fault.err())),
        };
        let is_paused = matches!(self.format, Format::Pcap(_)) && !stream.fill(len + LONGEST_HEADER);
        let sequel = self.sequel(stream, len);
        if sequel == Sequel::Disproves {
            return Ok(self.start_search(stream, Some("a packet does not have the length that its header gives")));
        }
        match self.read(&stream.buffered()[..len], &stream.remarks) {
            Ok(Some(packet)) => {
                self.packets += 1;
                let packet = Packet { number: self.packets, ..packet };
                out(if sequel == Sequel::Good { Captured::Packet(packet) } else { Captured::BeforeDamage(packet) });
            }
            Ok(None) => {}
            Err(cause) => self.report(stream.position(), Some(cause), Some(len as u64), &stream.remarks),
        }
        stream.advance(len);
        Ok(Progress::of(!is_paused))
    }

    #[inline]
    fn starts_file(&self, octets: &[u8]) -> bool {
        match self.format {
            Format::Unknown => Pcap::of(octets).is_some() || Section::of(octets).is_some(),
            Format::Pcap(_) | Format::Pcapng(_) => Pcap::starts_file(octets) || Section::of(octets).is_some(),
            Format::Dumped(_) => false,
        }
    }

    /// Takes up the format of the file that starts here. A section's header is left to be read as a block.
    #[cold]
    fn start_file(&mut self, stream: &mut Stream<'_>) -> Result<(), Error> {
        while let Some(pcap) = Pcap::of(stream.buffered()).filter(|_| self.starts_file(stream.buffered())) {
            match (Link::of(pcap.link_type), &self.format) {
                (Some(_), _) => {}
                (None, Format::Unknown) => {
                    return Err(Error::refused(stream.name(), Refusal::LinkType { number: pcap.link_type }));
                }
                (None, _) => {
                    let name = format!("the capture that starts at byte {}", stream.position());
                    self.call_unsupported(&name, pcap.link_type, &stream.remarks);
                }
            }
            self.format = Format::Pcap(pcap);
            stream.advance(FILE_HEADER);
        }
        if let Some(section) = Section::of(stream.buffered()) {
            self.format = Format::Pcapng(section);
        }
        Ok(())
    }

    /// The length of the unit at the start of `octets`, or why there is none.
    #[inline]
    fn extent(&self, octets: &[u8]) -> Result<Extent, &'static str> {
        match &self.format {
            Format::Unknown if octets.len() < FILE_HEADER => Ok(Extent::Short(FILE_HEADER)),
            Format::Unknown => Err("a header is malformed"),
            Format::Pcap(pcap) => pcap.extent(octets),
            Format::Pcapng(section) => section.extent(octets),
            Format::Dumped(_) => match octets.first_chunk().map(|&len| u32::from_be_bytes(len) as usize) {
                Some(len) if len > MAX_UNIT => Err("a packet claims to be over 1 MiB"),
                len => Ok(Extent::within(4 + len.unwrap_or(0), octets)),
            },
        }
    }

    /// Checks the unit of `len` octets by what follows it. Only pcap needs that, as it has each length once.
    #[inline]
    fn sequel(&self, stream: &mut Stream<'_>, len: usize) -> Sequel {
        let Format::Pcap(pcap) = &self.format else { return Sequel::Good };
        let next = &stream.buffered()[len..];
        if next.is_empty() || pcap.is_likely_packet(next) || self.starts_file(next) {
            return Sequel::Good;
        }
        // With less than a header after it, the pipe has paused or the file has ended. Zeros are padding.
        let is_damaged = next.get(..LONGEST_HEADER).is_some_and(|header| header != [0; LONGEST_HEADER]);
        if is_damaged {
            stream.fill(len + MAX_UNIT);
        }
        let (octets, is_end) = (stream.buffered(), stream.has_ended());
        let is_inside = |start| self.resumes_at(&octets[start..], is_end) == Answer::Yes;
        // Some tools write a wrong original length in every header. The packets after it then still have their lengths.
        let next = &octets[len..];
        let goes_on = matches!(pcap.extent(next), Ok(Extent::Whole(len)) if len > LONGEST_HEADER && (len == next.len() || pcap.extent(&next[len..]).is_ok()));
        match (is_damaged && !goes_on, pcap.is_likely_packet(octets)) {
            _ if (1..len).any(is_inside) => Sequel::Disproves,
            (false, _) => Sequel::Good,
            (true, true) => Sequel::Damaged,
            (true, false) => Sequel::Disproves,
        }
    }

    fn resumes_at(&self, octets: &[u8], is_end: bool) -> Answer {
        match &self.format {
            _ if octets.len() < FILE_HEADER && !is_end => Answer::NotYet,
            _ if self.starts_file(octets) => Answer::Yes,
            Format::Pcap(pcap) => pcap.resumes_at(octets, is_end),
            Format::Pcapng(section) => section.resumes_at(octets, is_end),
            Format::Unknown | Format::Dumped(_) => Answer::No,
        }
    }

    /// The packet in a whole unit, if it is one.
    #[inline]
    fn read<'a>(&mut self, unit: &'a [u8], remarks: &Remarks) -> Result<Option<Packet<'a>>, &'static str> {
        Ok(match &mut self.format {
            Format::Unknown => None,
            Format::Pcap(pcap) => pcap.packet(unit),
            Format::Dumped(link) => Some(Packet { number: 0, link: *link, octets: &unit[4..], time: None }),
            Format::Pcapng(section) => match section.read(unit)? {
                Content::Packet(packet) => Some(packet),
                Content::Nothing => None,
                Content::Unsupported { interface, link_type } => {
                    self.call_unsupported(&format!("interface {interface}"), link_type, remarks);
                    None
                }
            },
        })
    }

    fn call_unsupported(&mut self, name: &str, number: i32, remarks: &Remarks) {
        if self.unsupported.len() < MAX_UNSUPPORTED && !self.unsupported.contains(&number) {
            self.unsupported.push(number);
            remarks.remark(format_args!("{name} {}", Refusal::LinkType { number }));
        }
    }

    #[cold]
    fn start_search(&mut self, stream: &Stream<'_>, cause: Option<&'static str>) -> Progress {
        let start = stream.position();
        let harmless_end = match &self.format {
            Format::Pcapng(section) => section.long_unneeded(stream.buffered()).map(|len| start + len),
            _ => None,
        };
        self.search = Some(Search { start, cause, passed: 1, harmless_end });
        Progress::Made
    }

    /// Passes over the octets up to the next unit, at most `MAX_UNIT` at a time, and then reports them.
    #[cold]
    fn skip_damage(&mut self, stream: &mut Stream<'_>, out: impl FnOnce(Captured<'_>)) -> Progress {
        let Some(mut search) = self.search.take() else { return Progress::Made };
        let (octets, offset, is_end) = (stream.buffered(), stream.position(), stream.has_ended());
        let is_harmless_at = |at: usize| search.harmless_end == Some(offset + at as u64);
        let mut answer = Answer::No;
        while search.passed < octets.len().min(MAX_UNIT) && answer == Answer::No {
            let at = search.passed;
            answer = if is_harmless_at(at) { Answer::Yes } else { self.resumes_at(&octets[at..], is_end) };
            search.passed += usize::from(answer == Answer::No);
        }
        let passed = search.passed;
        let is_last = answer == Answer::Yes || (is_end && passed >= octets.len());
        if !is_last && passed < MAX_UNIT {
            self.search = Some(search);
            return Progress::of(stream.fill(octets.len() + 1));
        }
        if search.harmless_end.is_none() || (is_last && !is_harmless_at(passed)) {
            let blocks_end = matches!(self.format, Format::Pcap(_)).then_some(passed);
            out(Captured::Damage(Damaged {
                ahead: octets,
                len: passed,
                offset,
                blocks_start: None,
                blocks_end,
                reach: passed,
            }));
        }
        if !is_last {
            self.search = Some(Search { passed: 0, ..search });
        } else if !is_harmless_at(passed) {
            let len = (answer == Answer::Yes).then_some(offset + passed as u64 - search.start);
            self.report(search.start, search.cause, len, &stream.remarks);
        }
        stream.advance(passed);
        Progress::Made
    }

    /// Tells of damage at `offset`, after `len` octets of which reading goes on.
    #[cold]
    fn report(&self, offset: u64, cause: Option<&str>, len: Option<u64>, remarks: &Remarks) {
        let fault = match cause {
            Some(cause) => format!("is damaged: {cause}"),
            None => "is cut short, or a packet's length is damaged".to_owned(),
        };
        let sequel = len.map(|len| format!("; reading goes on {} later", counted(len, "octet"))).unwrap_or_default();
        remarks.damage(format_args!("at byte {offset}, after packet {}, the capture {fault}{sequel}", self.packets));
    }
}
