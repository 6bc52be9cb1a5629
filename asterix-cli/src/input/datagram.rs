//! Splits what a datagram or frame carries into blocks.

use asterix_core::Block;

use super::frames::Frames;
use super::resync::{decodes, first_block, is_chain};
use super::{Origin, Reader};
use crate::args::Framing;
use crate::report::{Outcome, counted};

impl Reader<'_> {
    /// Reads a UDP payload, or counts it as other traffic. `is_cut` says that the capture kept only its start.
    pub(super) fn datagram(&mut self, payload: &[u8], is_cut: bool, origin: &Origin) -> Outcome {
        self.summary.datagrams += 1;
        let (header, trailer) =
            (usize::from(self.options.header), if is_cut { 0 } else { self.options.trailer.into() });
        let octets = payload.get(header..payload.len().saturating_sub(trailer)).unwrap_or_default();
        match self.frames_of(octets, is_cut) {
            None => self.summary.other_datagrams += 1,
            Some(Frames::Raw { .. }) => self.blocks(octets, header as u64, is_cut, origin)?,
            Some(frames) => {
                self.summary.inner_framing = Some(frames.name());
                let mut at = 0;
                while let Some(frame) = frames.first(&octets[at..]) {
                    self.frame(frames, frame, (header + at) as u64, origin)?;
                    at += frame.len();
                }
                self.leftover(&octets[at..], (header + at) as u64, is_cut, origin)?;
            }
        }
        Ok(())
    }

    fn frames_of(&self, octets: &[u8], is_cut: bool) -> Option<Frames> {
        let starts_with = |frames: Frames| frames.first(octets).map(|frame| &frame[frames.payload(frame.len())]);
        match self.options.framing {
            Some(Framing::Final) => return starts_with(Frames::Final).and(Some(Frames::Final)),
            Some(Framing::Oradis) => return starts_with(Frames::Oradis).and(Some(Frames::Oradis)),
            _ => {}
        }
        let is_known = octets.first().is_some_and(|&category| self.catalog.get(category).is_some());
        let first = first_block(octets);
        // The usual datagram is one block of a known category, which needs no closer look.
        if is_known && first.is_some_and(|block| block.octets().len() == octets.len() || decodes(self.catalog, block)) {
            return Some(Frames::BARE);
        }
        let wraps_blocks =
            |frames: &Frames| starts_with(*frames).is_some_and(|blocks| !blocks.is_empty() && is_chain(blocks));
        let is_bare = (is_known && (first.is_some() || is_cut)) || (first.is_some() && is_chain(octets));
        [Frames::Final, Frames::Oradis].into_iter().find(wraps_blocks).or(is_bare.then_some(Frames::BARE))
    }

    /// Reads a whole frame that starts at `offset`.
    #[inline]
    pub(super) fn frame(&mut self, frames: Frames, frame: &[u8], offset: u64, origin: &Origin) -> Outcome {
        let payload = frames.payload(frame.len());
        let origin = Origin { time_of_day: frames.time_of_day(frame), ..*origin };
        self.blocks(&frame[payload.clone()], offset + payload.start as u64, false, &origin)
    }

    fn blocks(&mut self, mut octets: &[u8], mut offset: u64, is_cut: bool, origin: &Origin) -> Outcome {
        while !octets.is_empty() {
            let Ok((block, rest)) = Block::parse(octets) else { break };
            self.sink.block(block.at(offset), origin)?;
            (octets, offset) = (rest, offset + block.octets().len() as u64);
        }
        self.leftover(octets, offset, is_cut, origin)
    }

    fn leftover(&mut self, octets: &[u8], offset: u64, is_cut: bool, origin: &Origin) -> Outcome {
        let cause = match (is_cut, origin.flow) {
            (false, _) if octets.is_empty() => return Ok(()),
            (true, _) => {
                "the capture kept only the start of this datagram; record with a larger snapshot length".to_owned()
            }
            (false, Some(_)) => format!(
                "the last {} of the datagram make no block; if the sender adds a trailer, drop it with --trailer",
                counted(octets.len() as u64, "octet")
            ),
            (false, None) => format!("the last {} of the frame make no block", counted(octets.len() as u64, "octet")),
        };
        self.sink.junk(octets, &format!("byte {offset}: {cause}"), origin)
    }
}
