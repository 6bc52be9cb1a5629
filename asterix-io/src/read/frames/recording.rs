//! Reads the frames of a recording, and finds them again after damage.

use asterix_core::{Catalog, Edition};

use super::judge::{Answer, Judge, first_block};
use super::layout::{Extent, Frames, MAX_FRAME};
use crate::read::octets::Stream;
use crate::read::sink::Sink;
use crate::shared::event::{Fault, Packing};
use crate::shared::options::Margins;
use crate::shared::origin::Origin;
use crate::shared::progress::Progress;

/// How far ahead a doubtful frame is checked.
pub(crate) const LOOK_AHEAD: usize = 2 * MAX_FRAME;
/// The most octets that one fault holds. A longer stretch takes several.
const MAX_JUNK: usize = 1 << 20;

pub(crate) struct Recording {
    judge: Judge,
    /// That of the last frame.
    origin: Origin,
    /// Up to here the pipe has shown that it has no more to look ahead at.
    paused_at: u64,
    search: Option<Search>,
}

/// The search for the next run of good frames.
struct Search {
    /// How many buffered octets are known to start none.
    junk: usize,
    /// The length that a frame at their start claims, if that is past the end of the input.
    cut_from: Option<usize>,
}

impl Recording {
    pub fn new(catalog: &Catalog, frames: Frames) -> Self {
        Self { judge: Judge::new(catalog, frames), origin: Origin::default(), paused_at: 0, search: None }
    }

    /// Reads one frame, or one stretch of junk.
    #[inline]
    pub fn step(&mut self, stream: &mut Stream<'_>, out: &mut impl Sink) -> Progress {
        if self.search.is_some() {
            return self.skip_junk(stream, out);
        }
        if self.judge.frames == Frames::BARE
            && let Some(block) = first_block(stream.buffered())
            && let Some(edition) = self.judge.accept_plain(block)
        {
            out.payload(block.octets(), Packing::default(), &self.origin);
            out.block(block.at(stream.position()), Some(edition), &self.origin);
            stream.advance(block.octets().len());
            return Progress::Made;
        }
        let cut_from = match self.judge.frames.extent(stream.buffered()) {
            Extent::Whole(len) => match self.judge.check(&stream.buffered()[..len]) {
                Some(good) => return self.take_frame(stream, len, good.framed_by, out),
                None if self.is_believable(stream, len) => return self.take_frame(stream, len, None, out),
                None => None,
            },
            Extent::Short(len) if !stream.has_ended() => return Progress::of(stream.fill(len)),
            Extent::Short(_) if stream.buffered().is_empty() => return Progress::Ended,
            Extent::Short(len) if self.take_block_without_trailer(stream, len, out) => return Progress::Made,
            Extent::Short(len) => Some(len),
            Extent::Invalid => None,
        };
        self.search = Some(Search { junk: 1, cut_from });
        Progress::Made
    }

    #[inline]
    fn take_frame(
        &mut self,
        stream: &mut Stream<'_>,
        len: usize,
        framed_by: Option<Edition>,
        out: &mut impl Sink,
    ) -> Progress {
        let frames = self.judge.frames;
        let is_joined =
            matches!(frames, Frames::Raw(margins) if margins != Margins::NONE) && self.is_joined(stream, len);
        let frame = &stream.buffered()[..len];
        self.judge.accept(frame);
        frames.stamp(frame, &mut self.origin);
        let offset = stream.position() + frames.margins().header as u64;
        let payload = &frame[frames.payload(len)];
        out.payload(payload, Packing::default(), &self.origin);
        let rest = split_blocks(payload, offset, framed_by, &self.origin, out);
        if !rest.is_empty() {
            let (offset, follows_block) = (offset + (payload.len() - rest.len()) as u64, rest.len() < payload.len());
            out.junk(
                rest,
                Fault::Leftover { offset, len: rest.len(), in_datagram: false, follows_block },
                &self.origin,
            );
        }
        // The end of a block then stands in for the header of the next.
        stream.advance(if is_joined { payload.len() } else { len });
        Progress::Made
    }

    /// Whether another block follows that of the frame of `len` octets at once, as the margins were around a datagram of several.
    fn is_joined(&mut self, stream: &mut Stream<'_>, len: usize) -> bool {
        let frames = self.judge.frames;
        let next = len - frames.margins().header - frames.margins().trailer;
        let mut evidence_at = |at: usize| {
            // Waiting for a frame is worth it only if its category is known.
            while let Extent::Short(needed) = frames.extent(&stream.buffered()[at..])
                && self.judge.may_start(&stream.buffered()[at..])
                && !stream.has_ended()
                && stream.fill(at + needed)
            {}
            frames.first(&stream.buffered()[at..]).map_or(0, |frame| self.judge.evidence_in(frame))
        };
        // A block may be just as long as the margins, and then both places hold one.
        match evidence_at(next) {
            0 => false,
            1 => evidence_at(len) == 0,
            _ => true,
        }
    }

    /// Saves a good block at the end of a file that is cut inside the trailer after it, whose frame `needed` more.
    #[cold]
    fn take_block_without_trailer(&mut self, stream: &mut Stream<'_>, needed: usize, out: &mut impl Sink) -> bool {
        let (octets, frames) = (stream.buffered(), self.judge.frames);
        let (header, found) = (frames.margins().header, octets.len());
        let Some(block) = octets.get(header..).and_then(first_block).filter(|_| frames.is_one_block()) else {
            return false;
        };
        if !self.judge.is_good(&[octets, &vec![0; needed - found]].concat()) {
            return false;
        }
        out.payload(block.octets(), Packing::default(), &Origin::default());
        out.block(block.at(stream.position() + header as u64), None, &Origin::default());
        let fault = Fault::CutShort { offset: stream.position(), needed, found, in_frames: true };
        out.junk(&octets[header + block.octets().len()..], fault, &Origin::default());
        stream.advance(found);
        true
    }

    /// Whether a whole frame that does not decode is a frame all the same, and not junk whose length swallows real ones.
    fn is_believable(&mut self, stream: &mut Stream<'_>, len: usize) -> bool {
        if stream.position() >= self.paused_at && !stream.fill(LOOK_AHEAD) {
            self.paused_at = stream.position() + stream.buffered().len() as u64;
        }
        let (octets, is_end, judge) = (stream.buffered(), stream.has_ended(), &mut self.judge);
        if !judge.is_familiar(&octets[..len]) && !judge.leads_somewhere(octets, is_end) {
            return false;
        }
        // Where good frames follow, only a run that lies wholly inside speaks against it.
        let is_followed = len == octets.len() || judge.starts_run(&octets[len..], is_end) == Answer::Yes;
        let (scope, is_end) = if is_followed { (&octets[..len], false) } else { (octets, is_end) };
        (1..len).all(|start| judge.starts_run(&scope[start..], is_end) != Answer::Yes)
    }

    /// Reports the octets up to the next run of good frames.
    #[cold]
    fn skip_junk(&mut self, stream: &mut Stream<'_>, out: &mut impl Sink) -> Progress {
        let Some(Search { mut junk, cut_from }) = self.search.take() else { return Progress::Made };
        let (octets, is_end) = (stream.buffered(), stream.has_ended());
        let mut answer = Answer::No;
        while junk < octets.len().min(MAX_JUNK) && answer == Answer::No {
            answer = self.judge.starts_run(&octets[junk..], is_end);
            junk += usize::from(answer == Answer::No);
        }
        let is_last = answer == Answer::Yes || (is_end && junk >= octets.len());
        if !is_last && junk < MAX_JUNK {
            self.search = Some(Search { junk, cut_from });
            return Progress::of(stream.fill(octets.len() + 1));
        }
        let (offset, in_frames) = (stream.position(), !matches!(self.judge.frames, Frames::Raw(_)));
        let fault = match cut_from.filter(|_| answer != Answer::Yes) {
            Some(needed) => Fault::CutShort { offset, needed, found: junk, in_frames },
            None => Fault::LostFraming { offset, len: junk, in_frames },
        };
        if junk > 0 {
            out.junk(&octets[..junk], fault, &Origin::default());
        }
        stream.advance(junk);
        self.search = (!is_last).then_some(Search { junk: 0, cut_from: None });
        Progress::Made
    }
}

/// Hands on the blocks at the start of `octets`, which stand at `offset`, and gives the rest. `framed_by` is about the first.
#[inline]
pub(crate) fn split_blocks<'o>(
    mut octets: &'o [u8],
    mut offset: u64,
    mut framed_by: Option<Edition>,
    origin: &Origin,
    out: &mut impl Sink,
) -> &'o [u8] {
    while let Some(block) = first_block(octets) {
        out.block(block.at(offset), framed_by.take(), origin);
        (octets, offset) = (&octets[block.octets().len()..], offset + block.octets().len() as u64);
    }
    octets
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::read::testing::{Outline, STATUS, catalog, hex, stream};

    fn outline(frames: Frames, file: &str) -> String {
        let (file, mut out) = (hex(file), Outline::default());
        let (mut recording, mut stream) = (Recording::new(&catalog(), frames), stream(&file));
        while recording.step(&mut stream, &mut out) != Progress::Ended {}
        out.to_string()
    }

    #[test]
    fn blocks_keep_their_offsets_around_junk() {
        let file = format!("{STATUS} 000001FF {STATUS} {STATUS} 1900");
        assert_eq!(outline(Frames::BARE, &file), "25@0 !4 25@16 25@28 !2");
    }

    #[test]
    fn a_frame_may_hold_several_blocks_and_a_rest() {
        assert_eq!(outline(Frames::Rply, &format!("18000000 05000000 {STATUS} {STATUS}")), "25@8 25@20");
        assert_eq!(outline(Frames::Final, &format!("001A 010203 001234 {STATUS} 1900 A5A5A5A5")), "25@8 !2");
    }

    #[test]
    fn margins_may_stand_around_several_blocks() {
        let frames = Frames::Raw(Margins { header: 2, trailer: 1 });
        assert_eq!(outline(frames, &format!("AAAA {STATUS} {STATUS} BB AAAA {STATUS} BB")), "25@2 25@14 25@29");
    }

    #[test]
    fn a_block_as_long_as_the_margins_is_not_taken_for_them() {
        let frames = Frames::Raw(Margins { header: 8, trailer: 4 });
        let file = format!("AAAAAAAAAAAAAAAA {STATUS} {STATUS} {STATUS} BBBBBBBB");
        assert_eq!(outline(frames, &file), "25@8 25@20 25@32");
    }

    #[test]
    fn a_cut_trailer_does_not_cost_its_block() {
        assert_eq!(outline(Frames::Gps2, &format!("{STATUS} 01000000 {STATUS} 02")), "25@0 25@16 !1");
    }
}
