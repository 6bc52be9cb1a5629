//! Puts IP fragments together, in bounded memory.

use std::collections::VecDeque;
use std::net::IpAddr;
use std::time::Duration;

use etherparse::defrag::IpDefragBuf;
use etherparse::{IpFragOffset, IpNumber};

/// How many datagrams may wait for fragments. Each takes at most 64 kB, and the oldest makes way for a new one.
const MAX_WAITING: usize = 128;
/// How many whole ones are kept, to know a fragment that is captured again.
const MAX_WHOLE: usize = 16;
/// How many separate pieces one may be in. A full datagram in the smallest usual fragments has 60.
const MAX_PIECES: usize = 128;
/// After this long in the capture, the same identification belongs to another datagram.
const LIFETIME: Duration = Duration::from_secs(30);

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Key {
    pub identification: u32,
    pub protocol: IpNumber,
    pub hosts: (IpAddr, IpAddr),
}

pub(super) struct Fragment<'a> {
    pub key: Key,
    pub offset: IpFragOffset,
    pub more: bool,
    pub octets: &'a [u8],
    /// Whether the capture kept only its start.
    pub is_cut: bool,
    pub time: Option<Duration>,
}

impl Fragment<'_> {
    fn is_long_after(&self, time: Option<Duration>) -> bool {
        time.zip(self.time).is_some_and(|(since, now)| now.abs_diff(since) > LIFETIME)
    }
}

/// Fragments that make no datagram.
pub(super) enum Remnant {
    /// What has come of the datagram's start, which says whose it was.
    Incomplete { key: Key, start: Vec<u8> },
    /// So many, which all belong to a datagram that was whole without them.
    Repeated(u64),
}

struct Waiting {
    key: Key,
    since: Option<Duration>,
    buffer: IpDefragBuf,
    /// How many fragments it has, as long as each of them is a repeat.
    repeats: Option<u64>,
}

impl Waiting {
    fn abandon(self) -> Remnant {
        if let Some(count) = self.repeats {
            return Remnant::Repeated(count);
        }
        let len = self.buffer.sections().iter().find(|section| section.start == 0).map_or(0, |section| section.end);
        let (mut start, _) = self.buffer.take_bufs();
        start.truncate(len.into());
        Remnant::Incomplete { key: self.key, start }
    }
}

struct Whole {
    key: Key,
    time: Option<Duration>,
    octets: Vec<u8>,
    /// That of the fragment that completed it.
    last_offset: IpFragOffset,
}

#[derive(Default)]
pub(super) struct Fragments {
    waiting: VecDeque<Waiting>,
    whole: VecDeque<Whole>,
}

impl Fragments {
    /// Gives the datagram that `fragment` completes, and what had to be given up.
    ///
    /// A datagram of which every fragment comes again is given again, as one that is not fragmented would be.
    pub fn add(&mut self, fragment: &Fragment<'_>) -> (Option<Vec<u8>>, Option<Remnant>) {
        let index = self.waiting.iter().rposition(|waiting| waiting.key == fragment.key);
        let repeated = self.repeated_by(fragment).map(|whole| whole.last_offset);
        if index.is_none() && repeated == Some(fragment.offset) {
            return (None, Some(Remnant::Repeated(1)));
        }
        let fresh = || Waiting {
            key: fragment.key,
            since: fragment.time,
            buffer: IpDefragBuf::new(fragment.key.protocol, Vec::new(), Vec::new()),
            repeats: Some(0),
        };
        // Late repeats must not become part of the next datagram with their identification, which shows at its start.
        let starts_another = repeated.is_none() && fragment.offset.value() == 0;
        let is_over = |waiting: &Waiting| {
            fragment.is_long_after(waiting.since)
                || waiting.buffer.sections().len() >= MAX_PIECES
                || (waiting.repeats.is_some() && starts_another)
        };
        let (mut waiting, abandoned) = match index.and_then(|index| self.waiting.remove(index)) {
            Some(waiting) if is_over(&waiting) => (fresh(), Some(waiting)),
            Some(waiting) => (waiting, None),
            None => (fresh(), if self.waiting.len() == MAX_WAITING { self.waiting.pop_front() } else { None }),
        };
        waiting.repeats = waiting.repeats.zip(repeated).map(|(count, _)| count + 1);
        // A fragment that is cut or contradicts the others leaves a gap, so its datagram is given up in the end.
        let octets = if fragment.is_cut { &fragment.octets[..fragment.octets.len() / 8 * 8] } else { fragment.octets };
        let _ = waiting.buffer.add(fragment.offset, fragment.more || fragment.is_cut, octets);
        let remnant = abandoned.map(Waiting::abandon);
        if !waiting.buffer.is_complete() {
            self.waiting.push_back(waiting);
            return (None, remnant);
        }
        let (octets, _) = waiting.buffer.take_bufs();
        self.whole.truncate(MAX_WHOLE - 1);
        self.whole.push_front(Whole {
            key: fragment.key,
            time: fragment.time,
            octets: octets.clone(),
            last_offset: fragment.offset,
        });
        (Some(octets), remnant)
    }

    /// The last whole datagram with the key of `fragment`, if it has that very fragment in it.
    fn repeated_by(&self, fragment: &Fragment<'_>) -> Option<&Whole> {
        let whole = self.whole.iter().find(|whole| whole.key == fragment.key)?;
        let there = whole.octets.get(usize::from(fragment.offset.value()) * 8..)?;
        (there.starts_with(fragment.octets) && !fragment.is_long_after(whole.time)).then_some(whole)
    }

    pub fn abandon_all(&mut self) -> Vec<Remnant> {
        self.waiting.drain(..).map(Waiting::abandon).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Adds fragments of 8 octets that share a key. `A` to `C` are one datagram, and `a` to `c` another.
    fn outline(fragments: &str) -> String {
        let (mut all, mut words) = (Fragments::default(), Vec::new());
        let word = |remnant| match remnant {
            Remnant::Repeated(count) => format!("{count}x"),
            Remnant::Incomplete { .. } => "lost".into(),
        };
        for letter in fragments.bytes() {
            let (host, index) = (IpAddr::from([192, 0, 2, 1]), letter.to_ascii_uppercase() - b'A');
            let key = Key { identification: 7, protocol: IpNumber::UDP, hosts: (host, host) };
            let offset = IpFragOffset::try_new(index.into()).unwrap();
            let (whole, remnant) =
                all.add(&Fragment { key, offset, more: index < 2, octets: &[letter; 8], is_cut: false, time: None });
            words.extend(remnant.map(word));
            words.extend(whole.map(|octets| octets.iter().step_by(8).map(|&letter| char::from(letter)).collect()));
        }
        words.extend(all.abandon_all().into_iter().map(word));
        words.join(" ")
    }

    #[test]
    fn a_fragment_that_comes_twice_is_neither_a_loss_nor_part_of_the_next_datagram() {
        assert_eq!(outline("AABBCC"), "ABC 1x");
        assert_eq!(outline("AABBCCaabbcc"), "ABC 1x abc 1x");
        assert_eq!(outline("ABACBCabc"), "ABC 2x abc");
        assert_eq!(outline("CCBBAAcba"), "ABC 1x abc");
        assert_eq!(outline("ABCABC"), "ABC ABC");
        assert_eq!(outline("ABCac"), "ABC lost");
    }
}
