//! The ways in which a datagram holds blocks.

use asterix_core::Catalog;

use crate::net::datagram::Datagram;
use crate::read::frames::evidence::{evidence, first_block, is_chain};
use crate::read::frames::{Frames, split_blocks};
use crate::read::sink::Sink;
use crate::shared::event::{Fault, Packing};
use crate::shared::options::{Framing, Margins, Options};
use crate::shared::origin::Origin;

/// The order is that of preference, where two explain a flow equally well.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Wrapping {
    /// Around all that the datagram holds.
    pub margins: Margins,
    pub recorder: Option<Recorder>,
}

/// A recorder whose frames are also sent as datagrams.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Recorder {
    Final,
    Oradis,
}

impl Recorder {
    fn framing(self) -> Framing {
        match self {
            Self::Final => Framing::Final,
            Self::Oradis => Framing::Oradis,
        }
    }

    fn frames(self) -> Frames {
        match self {
            Self::Final => Frames::Final,
            Self::Oradis => Frames::Oradis,
        }
    }
}

impl Wrapping {
    pub fn names(self) -> impl Iterator<Item = String> {
        let margins = (self.margins != Margins::NONE).then(|| self.margins.to_string());
        margins.into_iter().chain(self.recorder.map(|recorder| format!("{} frames", recorder.frames().name())))
    }

    /// What is inside the margins.
    pub fn content<'d>(self, datagram: &Datagram<'d>) -> Option<&'d [u8]> {
        let trailer = if datagram.is_cut { 0 } else { self.margins.trailer };
        datagram.payload.get(self.margins.header..datagram.payload.len().checked_sub(trailer)?)
    }

    /// The first blocks of a datagram, which may be followed by octets that are none.
    pub fn blocks<'d>(self, datagram: &Datagram<'d>) -> Option<&'d [u8]> {
        let content = self.content(datagram)?;
        let Some(frames) = self.recorder.map(Recorder::frames) else { return Some(content) };
        frames.first(content).map(|frame| &frame[frames.payload(frame.len())])
    }

    /// Whether a datagram is blocks from end to end, whatever they hold.
    pub fn fits(self, datagram: &Datagram<'_>) -> bool {
        let is_filled = |recorder: Recorder| self.content(datagram).is_some_and(|all| recorder.frames().tile(all));
        let is_blocks = self.blocks(datagram).is_some_and(|blocks| !blocks.is_empty() && is_chain(blocks));
        (is_blocks && self.recorder.is_none_or(is_filled)) || self.wraps_each_block(datagram)
    }

    /// Whether the margins stand around each of several blocks, and not around the whole.
    fn wraps_each_block(self, datagram: &Datagram<'_>) -> bool {
        self.margins != Margins::NONE && self.recorder.is_none() && Frames::Raw(self.margins).tile(datagram.payload)
    }
}

/// The wrappings that the options allow.
pub(super) struct Wrappings {
    pub catalog: Catalog,
    given: Option<Margins>,
    named: Option<Recorder>,
}

impl Wrappings {
    pub fn new(catalog: &Catalog, options: &Options) -> Self {
        let named = match options.framing {
            Some(Framing::Final) => Some(Recorder::Final),
            Some(Framing::Oradis) => Some(Recorder::Oradis),
            _ => None,
        };
        Self { catalog: catalog.clone(), given: options.margins(), named }
    }

    /// Those that need no guess.
    pub fn known(&self) -> impl Iterator<Item = Wrapping> + use<> {
        let (margins, named) = (self.given.unwrap_or_default(), self.named);
        let recorders = [None, Some(Recorder::Final), Some(Recorder::Oradis)].into_iter();
        recorders
            .filter(move |&recorder| named.is_none() || recorder == named)
            .map(move |recorder| Wrapping { margins, recorder })
    }

    pub fn may_guess(&self) -> bool {
        self.given.is_none() && self.named.is_none()
    }

    /// The margins of `wrapping`, if they are a guess.
    pub fn guess_in(&self, wrapping: Wrapping) -> Option<Margins> {
        Some(wrapping.margins).filter(|&margins| self.may_guess() && margins != Margins::NONE)
    }

    /// The best [`evidence`] among the first blocks of `octets`.
    pub fn evidence(&self, octets: &[u8]) -> u32 {
        let blocks = Frames::BARE.run(octets).take(4).filter_map(first_block);
        blocks.map(|block| evidence(&self.catalog, block)).max().unwrap_or(0)
    }

    /// The wrapping in which a datagram is ASTERIX beyond doubt, with no guess.
    pub fn plain(&self, datagram: &Datagram<'_>) -> Option<Wrapping> {
        let is_evident =
            |wrapping: &Wrapping| wrapping.blocks(datagram).is_some_and(|blocks| self.evidence(blocks) > 0);
        self.known().find(|wrapping| !datagram.is_cut && wrapping.fits(datagram) && is_evident(wrapping))
    }

    /// Whether a payload starts with a known category.
    pub fn starts_like_block(&self, payload: &[u8]) -> bool {
        payload.get(self.given.unwrap_or_default().header).is_some_and(|&category| self.catalog.get(category).is_some())
    }

    /// Whether `octets` are blocks from end to end, and none after the first could be margins, as its category is unknown.
    fn is_plainly_blocks(&self, octets: &[u8]) -> bool {
        let is_known = |block: &[u8]| self.catalog.get(block[0]).is_some() && block.len() > 3;
        is_chain(octets) && Frames::BARE.run(octets).skip(1).all(is_known)
    }

    /// Hands on the blocks of a datagram in an ASTERIX flow, and all else in it as junk.
    pub fn split(&self, usual: Wrapping, datagram: &Datagram<'_>, out: &mut impl Sink) {
        // A sender may wrap only some of its datagrams.
        let wrapping = if usual.fits(datagram) { usual } else { self.plain(datagram).unwrap_or(usual) };
        let (mut origin, mut rest, mut offset) = match wrapping.content(datagram) {
            Some(content) => (datagram.origin, content, wrapping.margins.header as u64),
            None => {
                announce(datagram, Margins { header: datagram.payload.len(), trailer: 0 }, None, out);
                return leftover(datagram.payload, 0, false, datagram, &datagram.origin, out);
            }
        };
        let frames = match wrapping.recorder {
            Some(recorder) => recorder.frames(),
            None if wrapping.wraps_each_block(datagram) && !self.is_plainly_blocks(rest) => {
                (rest, offset) = (datagram.payload, 0);
                Frames::Raw(wrapping.margins)
            }
            None => {
                announce(datagram, wrapping.margins, None, out);
                let left = split_blocks(rest, offset, None, &origin, out);
                return leftover(
                    left,
                    offset + (rest.len() - left.len()) as u64,
                    left.len() < rest.len(),
                    datagram,
                    &origin,
                    out,
                );
            }
        };
        announce(datagram, wrapping.margins, Some(wrapping.recorder.map_or(Framing::Raw, Recorder::framing)), out);
        let whole = rest.len();
        while let Some(frame) = frames.first(rest) {
            frames.stamp(frame, &mut origin);
            let payload = frames.payload(frame.len());
            let left = split_blocks(&frame[payload.clone()], offset + payload.start as u64, None, &origin, out);
            let at = offset + (payload.end - left.len()) as u64;
            leftover(left, at, true, &Datagram { is_cut: false, ..*datagram }, &origin, out);
            (rest, offset) = (&rest[frame.len()..], offset + frame.len() as u64);
        }
        leftover(rest, offset, rest.len() < whole, datagram, &datagram.origin, out);
    }
}

/// Hands on the whole of a datagram, and where its blocks are.
#[inline]
fn announce(datagram: &Datagram<'_>, mut margins: Margins, frames: Option<Framing>, out: &mut impl Sink) {
    if datagram.is_cut && frames != Some(Framing::Raw) {
        margins.trailer = 0;
    }
    out.payload(datagram.payload, Packing { margins, frames }, &datagram.origin);
}

fn leftover(
    octets: &[u8],
    offset: u64,
    follows_block: bool,
    datagram: &Datagram<'_>,
    origin: &Origin,
    out: &mut impl Sink,
) {
    if datagram.is_cut {
        out.junk(octets, Fault::Snapped { offset }, origin);
    } else if !octets.is_empty() {
        out.junk(octets, Fault::Leftover { offset, len: octets.len(), in_datagram: true, follows_block }, origin);
    }
}
