//! Builds inputs, and sums up what a reader makes of them.

use std::io::{self, Read};

use asterix_io::{Event, Input, Options, Origin, Reader};

/// A CAT020 block from 1/3 with a position, an address and a callsign, `index` seconds after 09:06:08.
pub fn target(index: u32) -> Vec<u8> {
    let time = ((32_768 + index) * 128).to_be_bytes();
    let rest = b"\x00\x80\x00\x00\xFF\xC0\x00\x00\x4C\xA8\x06\x80\x2C\xC3\x71\x82\x08\x20";
    [b"\x14\x00\x1D\xF1\x0C\x01\x03\x80", &time[1..], rest].concat()
}

/// Ten targets, each as `frame` wraps it.
pub fn recording(frame: impl Fn(u32, Vec<u8>) -> Vec<u8>) -> Vec<u8> {
    (0..10).flat_map(|index| frame(index, target(index))).collect()
}

#[derive(Debug, Default, PartialEq)]
pub struct Reading {
    pub framing: String,
    pub records: Vec<(Vec<u8>, Origin)>,
    /// The records that are suspect, again.
    pub suspects: Vec<Vec<u8>>,
    /// How many faults the events and notices stand for.
    pub problems: u64,
    pub faults: Vec<String>,
    pub notices: Vec<String>,
    pub error: Option<String>,
}

impl Reading {
    pub fn of(input: impl Read + Send, options: Options) -> Self {
        let (mut reader, mut reading) =
            (Reader::new(Input::new("input", input), asterix_categories::catalog(), options), Self::default());
        while let Some(event) = reader.next_event().transpose() {
            match event {
                Ok(Event::Record(record)) => {
                    reading.records.push((record.raw.octets().to_vec(), *record.origin));
                    reading.suspects.extend(record.suspect.then(|| record.raw.octets().to_vec()));
                }
                Ok(Event::Undecoded(lost)) => {
                    reading.problems += u64::from(lost.fault.is_some());
                    reading.faults.push(lost.fault.map_or("unknown".into(), |fault| fault.to_string()))
                }
                Ok(Event::Notice(notice)) => {
                    reading.problems += notice.problems();
                    reading.notices.push(notice.to_string());
                }
                Ok(_) => {}
                Err(error) => reading.error = Some(error.to_string()),
            }
        }
        Self {
            framing: reader.summaries().flat_map(|summary| summary.framings.clone()).collect::<Vec<_>>().join(", "),
            ..reading
        }
    }

    /// Asserts that it is the ten targets and no fault, in this framing.
    #[track_caller]
    pub fn assert_whole(self, framing: &str) -> Self {
        let records: Vec<_> = self.records.iter().map(|(octets, _)| octets.clone()).collect();
        assert_eq!((&*self.framing, &self.faults[..], &self.error), (framing, &[][..], &None));
        assert_eq!(records, (0..10).map(|index| target(index)[3..].to_vec()).collect::<Vec<_>>());
        self
    }

    pub fn last(&self) -> Origin {
        self.records.last().unwrap().1
    }
}

pub fn read(file: &[u8]) -> Reading {
    Reading::of(file, Options::default())
}

/// Gives a few octets at a time, with a pause before each helping.
pub struct Trickle<'a> {
    rest: &'a [u8],
    helping: usize,
    is_paused: bool,
}

pub fn trickled(rest: &[u8], helping: usize) -> Reading {
    Reading::of(Trickle { rest, helping, is_paused: false }, Options::default())
}

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.is_paused ^= true;
        let len = self.helping.min(buffer.len());
        if self.is_paused { Err(io::ErrorKind::WouldBlock.into()) } else { self.rest.read(&mut buffer[..len]) }
    }
}

/// A capture of raw IP, with each payload from its port to 192.0.2.2:8600.
pub fn capture(datagrams: &[(u16, Vec<u8>)]) -> Vec<u8> {
    let mut file = [0xA1B2_C3D4, 0x0004_0002, 0, 0, 65_535, 101].map(u32::to_le_bytes).concat();
    for (port, payload) in datagrams {
        let len = payload.len() as u16;
        file.extend([1_700_000_000, 0, u32::from(len) + 28, u32::from(len) + 28].map(u32::to_le_bytes).concat());
        let words = [0x4500, len + 28, 0, 0, 0x4011, 0, 0xC000, 0x0201, 0xC000, 0x0202, *port, 8600, len + 8, 0];
        file.extend(words.map(u16::to_be_bytes).concat().iter().chain(payload));
    }
    file
}
