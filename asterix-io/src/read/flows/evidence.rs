//! Whether a flow is ASTERIX, and in which wrapping, by its first datagrams.
//!
//! Each datagram is tried in every known wrapping, and in the headers and trailers that it suggests. The wrapping with the
//! most support wins, if that is more than chance would give.

use std::collections::BTreeMap;

use super::wrapping::{Wrapping, Wrappings};
use crate::net::datagram::Datagram;
use crate::read::frames::evidence::{MAX_EVIDENCE, evidence, first_block, is_proof};
use crate::read::frames::judge::ORDINARY_LEN;
use crate::shared::conventions::leading_source;
use crate::shared::options::Margins;
use crate::shared::origin::Flow;

/// After so many datagrams a flow is decided whatever they show, as all later traffic waits for it.
const MAX_DATAGRAMS: u32 = 32;
/// So many that decode in one wrapping decide it at once. Another protocol does not do that by chance.
const CLEAR: u32 = 4;
/// The [`evidence`] that a guess needs from two or more datagrams: more than any one block gives.
const ENOUGH: u32 = 6;
/// How many guessed wrappings are kept for one flow, which bounds the work for a datagram.
const MAX_CANDIDATES: usize = 16;
/// The ports of services that are not below 1024: SSDP, STUN, IPsec, mDNS and LLMNR.
const SERVICE_PORTS: [u16; 5] = [1900, 3478, 4500, 5353, 5355];

/// What speaks for one wrapping.
#[derive(Clone, Copy, Default)]
struct Support {
    /// The datagrams that are blocks from end to end.
    fitting: u32,
    /// Those of them in which a block decodes, and the sum of their evidence.
    decoding: u32,
    evidence: u32,
    /// Whether one is enough for a guess by itself.
    has_proof: bool,
    /// The datagrams that only start well, as they are damaged or cut short.
    starting: u32,
}

/// What the datagrams of an undecided flow have shown.
pub(super) struct FlowEvidence {
    datagrams: u32,
    /// Whether the flow has been found to be other traffic before.
    was_other: bool,
    pub is_wanted: bool,
    /// The unusual layers that the flow comes in.
    pub layers: Vec<&'static str>,
    known: Vec<(Wrapping, Support)>,
    guessed: BTreeMap<Wrapping, Support>,
}

impl FlowEvidence {
    pub fn new(was_other: bool) -> Self {
        Self {
            datagrams: 0,
            was_other,
            is_wanted: false,
            layers: Vec::new(),
            known: Vec::new(),
            guessed: BTreeMap::new(),
        }
    }

    /// Weighs one more datagram.
    pub fn with(mut self, wrappings: &Wrappings, datagram: &Datagram<'_>) -> Self {
        self.datagrams += 1;
        self.is_wanted = datagram.is_wanted;
        for wrapping in wrappings.known() {
            let support = Support::of(wrappings, wrapping, datagram);
            match self.known.iter_mut().find(|(known, _)| *known == wrapping) {
                Some((_, sum)) => sum.add(support),
                None if support.fitting + support.starting > 0 => self.known.push((wrapping, support)),
                None => {}
            }
        }
        if wrappings.may_guess() && !datagram.is_cut {
            for margins in candidates(wrappings, datagram).take(MAX_CANDIDATES.saturating_sub(self.guessed.len())) {
                self.guessed.entry(Wrapping { margins, recorder: None }).or_default();
            }
            self.guessed.iter_mut().for_each(|(&wrapping, sum)| sum.add(Support::of(wrappings, wrapping, datagram)));
        }
        self
    }

    fn supports(&self) -> impl Iterator<Item = &Support> {
        self.known.iter().map(|(_, support)| support).chain(self.guessed.values())
    }

    /// Whether anything speaks for ASTERIX.
    pub fn is_any(&self) -> bool {
        self.supports().any(|support| support.decoding > 0) || self.known.iter().any(|(_, support)| support.fitting > 0)
    }

    /// Whether the verdict is due. One damaged datagram does not delay a clear one.
    pub fn is_complete(&self) -> bool {
        let is_clear = |support: &Support| {
            support.decoding >= CLEAR && support.evidence >= ENOUGH && support.fitting + 1 >= self.datagrams
        };
        self.datagrams >= MAX_DATAGRAMS || self.supports().any(is_clear)
    }

    /// Whether a guess of margins has evidence, but not enough yet.
    pub fn is_promising(&self) -> bool {
        self.guessed.values().any(|support| support.decoding > 0)
            && self.guess().is_none()
            && self.known.iter().all(|(_, known)| known.decoding == 0)
            && self.datagrams < CLEAR
    }

    /// The wrapping, if the flow is ASTERIX. A guess must explain more datagrams than any known wrapping does.
    pub fn verdict(&self, flow: Option<Flow>) -> Option<Wrapping> {
        let known =
            self.known.iter().rev().max_by_key(|(_, support)| (support.decoding, support.fitting, support.starting));
        let guess = self.guess().filter(|(_, guess)| known.is_none_or(|(_, known)| guess.decoding > known.decoding));
        guess.or(known.copied().filter(|(_, support)| self.convinces(support, flow))).map(|(wrapping, _)| wrapping)
    }

    /// The header and trailer that explain most, the shortest on a tie, if they fit most datagrams and explain enough.
    fn guess(&self) -> Option<(Wrapping, Support)> {
        let by_merit = |&(wrapping, support): &(&Wrapping, &Support)| {
            (support.decoding, support.fitting, std::cmp::Reverse(wrapping.margins.header + wrapping.margins.trailer))
        };
        let (&wrapping, &support) = self.guessed.iter().max_by_key(by_merit)?;
        // In one datagram, a trailer cannot be told from damage.
        let is_proven = support.has_proof && wrapping.margins.header > 0 && !self.was_other;
        let is_enough = if support.decoding == 1 { is_proven } else { support.evidence >= ENOUGH || support.has_proof };
        (is_enough && 2 * support.fitting > self.datagrams).then_some((wrapping, support))
    }

    /// Whether what speaks for a wrapping that needs no guess is enough.
    fn convinces(&self, support: &Support, flow: Option<Flow>) -> bool {
        // On another protocol's port, or in what was other traffic before, the shape of a block is more likely chance.
        let is_doubted = self.was_other || flow.is_some_and(is_well_known_service);
        let shaped = support.fitting + support.starting;
        let share_is_at_least = |count: u32, quarters: u32| 4 * count >= quarters * self.datagrams;
        match (support.decoding, is_doubted) {
            (2.., _) => true,
            // One datagram that decodes needs several items, or others that have the shape of blocks.
            (1, false) => support.evidence >= 2 || share_is_at_least(shaped, 1),
            (1, true) => support.evidence >= 3 || 2 * shaped > self.datagrams,
            // With none, as in an unknown category, only the shape is left to go by.
            (0, false) => share_is_at_least(shaped, 2),
            (0, true) => support.fitting >= 3 && share_is_at_least(support.fitting, 3),
        }
    }
}

fn is_well_known_service(flow: Flow) -> bool {
    let ports = [flow.source.port(), flow.destination.port()];
    ports.iter().any(|port| (1..1024).contains(port) || SERVICE_PORTS.contains(port))
}

impl Support {
    fn of(wrappings: &Wrappings, wrapping: Wrapping, datagram: &Datagram<'_>) -> Self {
        let Some(blocks) = wrapping.blocks(datagram) else { return Self::default() };
        let evidence = wrappings.evidence(blocks);
        if datagram.is_cut || !wrapping.fits(datagram) {
            let names_source = matches!(*blocks, [category, ..ORDINARY_LEN, _, ref record @ ..]
                if wrappings.catalog.get(category).is_some() && leading_source(record).is_some());
            let is_snapped = datagram.is_cut && first_block(blocks).is_none();
            let starts_well = evidence == MAX_EVIDENCE || (names_source && (evidence > 1 || is_snapped));
            return Self { starting: starts_well.into(), ..Self::default() };
        }
        let has_proof = wrappings.guess_in(wrapping).is_some()
            && first_block(blocks).is_some_and(|block| is_proof(&wrappings.catalog, block));
        Self { fitting: 1, decoding: evidence.min(1), evidence, has_proof, starting: 0 }
    }

    fn add(&mut self, other: Self) {
        self.fitting += other.fitting;
        self.decoding += other.decoding;
        self.evidence += other.evidence;
        self.has_proof |= other.has_proof;
        self.starting += other.starting;
    }
}

/// The margins under which a datagram is blocks from end to end, from the first block on that names a source and decodes.
fn candidates(wrappings: &Wrappings, datagram: &Datagram<'_>) -> impl Iterator<Item = Margins> {
    let starts_block = |&header: &usize| {
        datagram
            .payload
            .get(header..)
            .and_then(first_block)
            .is_some_and(|block| leading_source(block.body()).is_some() && evidence(&wrappings.catalog, block) > 0)
    };
    let header = (0..=Margins::MAX_GUESSED).find(starts_block);
    let all = header
        .into_iter()
        .flat_map(|header| (0..=Margins::MAX_GUESSED).map(move |trailer| Margins { header, trailer }));
    all.filter(|&margins| margins != Margins::NONE && Wrapping { margins, recorder: None }.fits(datagram)).take(2)
}
