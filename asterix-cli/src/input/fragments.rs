//! Puts IP fragments together, in bounded memory.

use std::collections::VecDeque;
use std::net::IpAddr;
use std::time::Duration;

use etherparse::defrag::IpDefragBuf;
use etherparse::{IpFragOffset, IpNumber};

/// How many datagrams may wait for fragments. Each takes at most 64 kB, and the oldest makes way for a new one.
const MAX_WAITING: usize = 128;
/// How many separate pieces one may be in. A full datagram in the smallest usual fragments has 60.
const MAX_PIECES: usize = 128;
/// After this long in the capture, the same identification belongs to another datagram.
const LIFETIME: Duration = Duration::from_secs(30);

#[derive(Clone, Copy, PartialEq)]
pub struct Key {
    pub identification: u32,
    pub hosts: (IpAddr, IpAddr),
}

pub struct Fragment<'a> {
    pub key: Key,
    pub offset: IpFragOffset,
    pub more: bool,
    pub octets: &'a [u8],
    /// Whether the capture kept only its start.
    pub is_cut: bool,
    pub time: Option<Duration>,
}

struct Waiting {
    key: Key,
    since: Option<Duration>,
    buffer: IpDefragBuf,
}

impl Waiting {
    /// What has come of the datagram's start, which says whose it was.
    fn into_start(self) -> Vec<u8> {
        let len = self.buffer.sections().iter().find(|section| section.start == 0).map_or(0, |section| section.end);
        let (mut octets, _) = self.buffer.take_bufs();
        octets.truncate(len.into());
        octets
    }
}

#[derive(Default)]
pub struct Fragments(VecDeque<Waiting>);

impl Fragments {
    /// Gives the datagram that `fragment` completes, and the start of one that had to be given up.
    pub fn add(&mut self, fragment: &Fragment<'_>) -> (Option<Vec<u8>>, Option<Vec<u8>>) {
        let found =
            self.0.iter().rposition(|waiting| waiting.key == fragment.key).and_then(|index| self.0.remove(index));
        let is_stale = |waiting: &Waiting| {
            waiting.since.zip(fragment.time).is_some_and(|(since, now)| now.abs_diff(since) > LIFETIME)
        };
        let fresh = || Waiting {
            key: fragment.key,
            since: fragment.time,
            buffer: IpDefragBuf::new(IpNumber::UDP, Vec::new(), Vec::new()),
        };
        let (mut waiting, abandoned) = match found {
            Some(waiting) if is_stale(&waiting) || waiting.buffer.sections().len() >= MAX_PIECES => {
                (fresh(), Some(waiting))
            }
            Some(waiting) => (waiting, None),
            None => (fresh(), if self.0.len() == MAX_WAITING { self.0.pop_front() } else { None }),
        };
        // A fragment that is cut or contradicts the others leaves a gap, so its datagram is given up in the end.
        let octets = if fragment.is_cut { &fragment.octets[..fragment.octets.len() / 8 * 8] } else { fragment.octets };
        let _ = waiting.buffer.add(fragment.offset, fragment.more || fragment.is_cut, octets);
        let abandoned = abandoned.map(Waiting::into_start);
        if waiting.buffer.is_complete() {
            return (Some(waiting.buffer.take_bufs().0), abandoned);
        }
        self.0.push_back(waiting);
        (None, abandoned)
    }

    /// The starts of the datagrams that still wait.
    pub fn abandon_all(self) -> impl Iterator<Item = Vec<u8>> {
        self.0.into_iter().map(Waiting::into_start)
    }
}
