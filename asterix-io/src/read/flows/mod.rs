//! The stage for datagrams: judges each flow as a whole, and splits the datagrams of those that are ASTERIX into blocks.
//!
//! A flow whose first datagram is plainly ASTERIX passes at once. Any other is undecided until it has shown enough
//! evidence, and all datagrams from then on wait for the verdict, so that they keep their order.

mod evidence;
mod wrapping;

use std::collections::{BTreeMap, VecDeque};
use std::net::{IpAddr, SocketAddr};

use asterix_core::Catalog;

use crate::net::datagram::Datagram;
use crate::read::sink::Sink;
use crate::shared::notice::Notice;
use crate::shared::options::{Margins, Options};
use crate::shared::origin::Flow;
use crate::shared::summary::Summary;
use evidence::FlowEvidence;
use wrapping::{Wrapping, Wrappings};

/// What messages call datagrams from sockets.
pub(crate) const FEED_NAME: &str = "the feed";
/// How many flows are remembered. A network has hundreds; a port scan makes any number.
const MAX_FLOWS: usize = 4096;
/// How much memory the datagrams that wait may take: some seconds of a busy capture.
const MAX_HELD: usize = 2 << 20;

type Key = (Option<Flow>, [u8; 14]);

fn key(datagram: &Datagram<'_>) -> Key {
    (datagram.origin.flow, datagram.stations)
}

/// A flow without the sender's port, which some senders change with every datagram.
fn route(flow: Flow) -> (IpAddr, SocketAddr) {
    (flow.source.ip(), flow.destination)
}

#[derive(Clone, Copy, PartialEq)]
enum Verdict {
    Asterix(Wrapping),
    Other,
}

struct Held {
    payload: Vec<u8>,
    /// With an empty payload.
    datagram: Datagram<'static>,
    /// Set unless the flow was undecided when it came.
    verdict: Option<Verdict>,
}

impl Held {
    fn size(&self) -> usize {
        size_of::<Self>() + self.payload.len()
    }
}

pub(crate) struct Flows {
    input: String,
    wrappings: Wrappings,
    verdicts: BTreeMap<Key, Verdict>,
    /// The last verdict that was looked up.
    recent: Option<(Key, Verdict)>,
    routes: BTreeMap<(IpAddr, SocketAddr), Wrapping>,
    /// The flows that have no verdict yet.
    undecided: BTreeMap<Key, FlowEvidence>,
    held: VecDeque<Held>,
    held_size: usize,
    pub summary: Summary,
    /// The flow of the last datagram that was not ASTERIX.
    pub last_skipped: Option<Flow>,
}

impl Flows {
    pub fn new(input: &str, catalog: &Catalog, options: &Options, summary: Summary) -> Self {
        Self {
            input: input.to_owned(),
            wrappings: Wrappings::new(catalog, options),
            verdicts: BTreeMap::new(),
            recent: None,
            routes: BTreeMap::new(),
            undecided: BTreeMap::new(),
            held: VecDeque::new(),
            held_size: 0,
            summary,
            last_skipped: None,
        }
    }

    /// For datagrams from sockets.
    pub fn live(catalog: &Catalog, options: &Options) -> Self {
        Self::new(FEED_NAME, catalog, options, Summary { framings: vec!["UDP".into()], ..Summary::default() })
    }

    /// Takes a datagram that came in these unusual `layers`.
    pub fn push(&mut self, datagram: &Datagram<'_>, layers: &[&'static str], out: &mut impl Sink) {
        // Other ports are judged only while it may have to be said where the ASTERIX is.
        if datagram.payload.is_empty() && !datagram.is_cut
            || !datagram.is_wanted && self.summary.traffic.asterix_datagrams > 0
        {
            return self.deliver(datagram, Verdict::Other, out);
        }
        let verdict = self.judge(datagram, out);
        if verdict.is_none_or(|verdict| verdict != Verdict::Other) && !layers.is_empty() {
            self.note_layers(datagram, layers, verdict.is_some());
        }
        match verdict {
            Some(verdict) if self.held.is_empty() || verdict == Verdict::Other => self.deliver(datagram, verdict, out),
            _ => {
                let held = Held {
                    payload: datagram.payload.to_vec(),
                    datagram: Datagram { payload: &[], ..*datagram },
                    verdict,
                };
                self.held_size += held.size();
                self.held.push_back(held);
                self.release(out, |flows| flows.held_size > MAX_HELD);
            }
        }
    }

    fn note_layers(&mut self, datagram: &Datagram<'_>, layers: &[&'static str], is_asterix: bool) {
        match self.undecided.get_mut(&key(datagram)).filter(|_| !is_asterix) {
            Some(evidence) => evidence.layers = layers.to_vec(),
            None => layers.iter().for_each(|layer| self.summary.note_wrapping(layer)),
        }
    }

    /// Hands on all that can be, as the input has paused. Only a flow that looks like ASTERIX in margins keeps waiting.
    pub fn pause(&mut self, out: &mut impl Sink) {
        for held in std::mem::take(&mut self.held) {
            let evidence = self.undecided.get(&key(&held.datagram)).filter(|_| held.verdict.is_none());
            if evidence.is_some_and(FlowEvidence::is_promising) {
                self.held.push_back(held)
            } else {
                self.deliver_held(held, out)
            }
        }
    }

    /// The number of the oldest datagram that waits.
    pub fn oldest_held(&self) -> Option<u64> {
        self.held.front()?.datagram.origin.packet
    }

    /// Hands on what waits after a pause, up to datagram number `last`, with no guess: what is no block comes as junk.
    /// Their flows stay undecided.
    pub fn give_up_to(&mut self, last: u64, out: &mut impl Sink) {
        while self.oldest_held().is_some_and(|oldest| oldest <= last)
            && let Some(held) = self.held.pop_front()
        {
            let verdict = self.wrappings.known().next().map(Verdict::Asterix);
            self.deliver_held(Held { verdict, ..held }, out);
        }
    }

    /// Decides on every flow by what has come.
    pub fn finish(&mut self, out: &mut impl Sink) {
        self.release(out, |_| true);
    }

    /// Whether a datagram of which only the start, or only the hosts, are known was probably ASTERIX.
    pub fn is_likely_asterix(&self, start: &Datagram<'_>) -> bool {
        let Some(flow) = start.origin.flow.filter(|_| start.is_wanted) else { return false };
        let hosts = (flow.source.ip(), flow.destination.ip());
        match self.verdicts.get(&key(start)) {
            Some(verdict) => *verdict != Verdict::Other,
            None if start.payload.is_empty() => {
                self.routes.keys().any(|&(source, destination)| (source, destination.ip()) == hosts)
            }
            None => self.wrappings.starts_like_block(start.payload),
        }
    }

    /// The verdict on the flow of `datagram`, unless that is undecided.
    fn judge(&mut self, datagram: &Datagram<'_>, out: &mut impl Sink) -> Option<Verdict> {
        let key = key(datagram);
        let known = match self.recent {
            Some((recent, verdict)) if recent == key => Some(verdict),
            _ => self.verdicts.get(&key).copied().inspect(|&verdict| self.recent = Some((key, verdict))),
        };
        match known {
            // A flow that was given up is judged again when it shows something of ASTERIX.
            Some(Verdict::Other) if FlowEvidence::new(false).with(&self.wrappings, datagram).is_any() => {
                self.verdicts.remove(&key);
                self.recent = None;
            }
            Some(_) => return known,
            None => {}
        }
        let is_first = !self.undecided.contains_key(&key);
        if is_first && known.is_none() {
            let inherited = key.0.and_then(|flow| self.routes.get(&route(flow))).copied();
            let fitting = self.wrappings.plain(datagram).or(inherited.filter(|wrapping| wrapping.fits(datagram)));
            if let Some(wrapping) = fitting {
                return Some(self.decide(key, Verdict::Asterix(wrapping)));
            }
        }
        let evidence = self
            .undecided
            .remove(&key)
            .unwrap_or_else(|| FlowEvidence::new(known.is_some()))
            .with(&self.wrappings, datagram);
        let is_complete = evidence.is_complete();
        self.undecided.insert(key, evidence);
        is_complete.then(|| self.conclude(key, out))
    }

    fn conclude(&mut self, key: Key, out: &mut impl Sink) -> Verdict {
        let Some(evidence) = self.undecided.remove(&key) else {
            return self.verdicts.get(&key).copied().unwrap_or(Verdict::Other);
        };
        let inherited = key.0.and_then(|flow| self.routes.get(&route(flow))).copied();
        let Some(wrapping) = evidence.verdict(key.0) else { return self.decide(key, Verdict::Other) };
        evidence.layers.iter().for_each(|layer| self.summary.note_wrapping(layer));
        if let Some(Margins { header, trailer }) =
            self.wrappings.guess_in(wrapping).filter(|_| inherited != Some(wrapping) && evidence.is_wanted)
        {
            out.notice(Notice::Margins { input: self.input.clone(), flow: key.0, header, trailer });
        }
        self.decide(key, Verdict::Asterix(wrapping))
    }

    fn decide(&mut self, key: Key, verdict: Verdict) -> Verdict {
        if self.verdicts.len() >= MAX_FLOWS {
            self.forget();
        }
        if let Verdict::Asterix(wrapping) = verdict {
            wrapping.names().for_each(|name| self.summary.note_wrapping(&name));
            self.routes.extend(key.0.map(|flow| (route(flow), wrapping)));
        }
        self.verdicts.insert(key, verdict);
        self.recent = None;
        verdict
    }

    /// Makes room, first at the cost of other traffic. A flow that comes again is judged again.
    fn forget(&mut self) {
        for held in self
            .held
            .iter_mut()
            .filter(|held| held.verdict.is_none() && !self.undecided.contains_key(&key(&held.datagram)))
        {
            held.verdict = self.verdicts.get(&key(&held.datagram)).copied();
        }
        self.verdicts.retain(|_, verdict| *verdict != Verdict::Other);
        if self.verdicts.len() > MAX_FLOWS / 2 {
            self.verdicts.clear();
        }
        if self.routes.len() > MAX_FLOWS {
            self.routes.clear();
        }
    }

    /// Hands on the oldest datagrams that wait, up to one of an undecided flow. While `must` holds, that is
    /// decided by what has come.
    fn release(&mut self, out: &mut impl Sink, must: fn(&Self) -> bool) {
        while let Some(held) = self.held.front()
            && (held.verdict.is_some() || must(self) || !self.undecided.contains_key(&key(&held.datagram)))
            && let Some(held) = self.held.pop_front()
        {
            self.deliver_held(held, out);
        }
    }

    fn deliver_held(&mut self, held: Held, out: &mut impl Sink) {
        self.held_size -= held.size();
        let verdict = held.verdict.unwrap_or_else(|| self.conclude(key(&held.datagram), out));
        self.deliver(&Datagram { payload: &held.payload, ..held.datagram }, verdict, out);
    }

    fn deliver(&mut self, datagram: &Datagram<'_>, verdict: Verdict, out: &mut impl Sink) {
        let traffic = &mut self.summary.traffic;
        match verdict {
            Verdict::Asterix(wrapping) if datagram.is_wanted => {
                traffic.asterix_datagrams += 1;
                return self.wrappings.split(wrapping, datagram, out);
            }
            _ if datagram.is_wanted => {
                traffic.other_datagrams += 1;
                self.last_skipped = datagram.origin.flow;
            }
            _ => traffic.unwanted_datagrams += 1,
        }
        traffic.count_unread(verdict != Verdict::Other, datagram.origin.flow.map(Flow::service_port));
    }
}

#[cfg(test)]
mod tests;
