//! Reads the frames of a recording, and finds them again after damage.

use std::ops::Range;

use asterix_core::{Block, Catalog, Edition};

use super::doubt::{Doubt, Ruling};
use super::evidence::{evidence, first_block};
use super::judge::{Answer, Judge, Sound};
use super::layout::{Extent, Frames, MAX_FRAME};
use super::salvage::Damaged;
use super::seen::HEAD;
use crate::read::octets::Stream;
use crate::read::sink::Sink;
use crate::shared::event::{Fault, Packing};
use crate::shared::options::{Margins, Options};
use crate::shared::origin::Origin;
use crate::shared::progress::Progress;

/// How far ahead a doubtful frame is checked: itself and the next.
pub(crate) const LOOK_AHEAD: usize = 2 * MAX_FRAME;
/// The most octets that one fault holds. A longer stretch takes several.
const MAX_JUNK: usize = 1 << 20;

pub(crate) struct Recording {
    judge: Judge,
    takes_short_path: bool,
    /// Whether the bare block at the stream's position has a category and a source that have been seen.
    is_next_recognised: bool,
    /// That of the last frame.
    origin: Origin,
    /// Whether a frame has been taken, or a run found, so that a frame is known to start at the stream's position.
    is_in_step: bool,
    /// Up to here the judge has been shown what lies ahead.
    previewed_to: u64,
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
    pub fn new(catalog: &Catalog, frames: Frames, options: &Options) -> Self {
        Self {
            judge: Judge::new(catalog, frames),
            takes_short_path: frames == Frames::BARE && options.takes_short_paths(),
            is_next_recognised: false,
            origin: Origin::default(),
            is_in_step: false,
            previewed_to: 0,
            paused_at: 0,
            search: None,
        }
    }

    /// Reads one frame, or one stretch of junk.
    #[inline]
    pub fn step(&mut self, stream: &mut Stream<'_>, out: &mut impl Sink) -> Progress {
        if self.search.is_some() {
            return self.skip_junk(stream, out);
        }
        // The short path of `read_frame`: a bare block that was recognised and decodes, before the head of another.
        if self.is_next_recognised
            && let Some(block) = first_block(stream.buffered())
            && self.judge.recognises_block(&stream.buffered()[block.octets().len()..])
            && let Some(edition) = self.judge.check_plain(block)
        {
            self.judge.earn(block.octets().len());
            out.payload(block.octets(), Packing::default(), &self.origin);
            out.block(block.at(stream.position()), Some(edition), &self.origin);
            stream.advance(block.octets().len());
            return Progress::Made;
        }
        self.is_next_recognised = false;
        match self.judge.frames.extent(stream.buffered()) {
            Extent::Whole(len) => self.read_frame(stream, len, out),
            Extent::Short(len) if !stream.has_ended() => Progress::of(stream.fill(len)),
            Extent::Short(_) if stream.buffered().is_empty() => Progress::Ended,
            Extent::Short(len) if self.take_block_without_trailer(stream, len, out) => Progress::Made,
            Extent::Short(len) => self.start_search(stream, Some(len)),
            Extent::Invalid => self.start_search(stream, None),
        }
    }

    /// Takes the whole frame of `len` octets at the start of the stream, or finds that it is junk.
    #[inline]
    fn read_frame(&mut self, stream: &mut Stream<'_>, len: usize, out: &mut impl Sink) -> Progress {
        let (frames, paused_at) = (self.judge.frames, self.paused_at);
        let sound = self.judge.check(&stream.buffered()[..len]);
        let has_margins = matches!(frames, Frames::Raw(margins) if margins != Margins::NONE);
        let is_joined = has_margins && self.is_joined(stream, len);
        let ruling = match sound {
            Some(_) if frames.has_signature() || is_joined || self.is_followed(stream, len) => Ruling::Take,
            _ => self.rule_on(stream, len, sound),
        };
        if ruling == Ruling::Junk {
            return self.start_search(stream, None);
        }
        self.hand_on(&stream.buffered()[..len], stream.position(), sound.and_then(|sound| sound.framed_by), out);
        if ruling == Ruling::TakeAsSuspect {
            out.doubt_last_block(None);
        }
        // If blocks are joined, the end of this one stands in for the header of the next.
        stream.advance(if is_joined { frames.payload(len).len() } else { len });
        self.is_next_recognised = self.takes_short_path && self.judge.recognises_block(stream.buffered());
        // A pause that was met while looking ahead is passed on, unless there is another frame to read.
        Progress::of(self.paused_at == paused_at || frames.first(stream.buffered()).is_some())
    }

    /// Buffers `len` octets, unless the input ends or pauses first. One pause is waited for only once.
    #[inline]
    fn look_ahead(&mut self, stream: &mut Stream<'_>, len: usize) {
        if stream.buffered().len() < len && stream.position() >= self.paused_at && !stream.fill(len) {
            self.paused_at = stream.position() + stream.buffered().len() as u64;
        }
    }

    /// Whether the frame of `len` octets ends where another starts, or where the input ends or pauses.
    #[inline]
    fn is_followed(&mut self, stream: &mut Stream<'_>, len: usize) -> bool {
        let frames = self.judge.frames;
        self.look_ahead(stream, len + frames.margins().header + HEAD);
        let next = &stream.buffered()[len..];
        next.is_empty()
            || self.judge.recognises(next)
            || frames
                .first(next)
                .is_some_and(|next| self.is_in_step && self.judge.has_items(next) && self.judge.is_sound(next))
    }

    #[cold]
    fn rule_on(&mut self, stream: &mut Stream<'_>, len: usize, sound: Option<Sound>) -> Ruling {
        self.preview(stream);
        let doubt = Doubt { octets: stream.buffered(), len, is_end: stream.has_ended(), is_in_step: self.is_in_step };
        match sound {
            Some(_) => doubt.rule_on_sound(&mut self.judge),
            None if doubt.is_believable(&mut self.judge) => Ruling::Take,
            None => Ruling::Junk,
        }
    }

    /// Buffers what lies ahead, and shows it to the judge unless that has been done for this stretch.
    fn preview(&mut self, stream: &mut Stream<'_>) {
        self.look_ahead(stream, LOOK_AHEAD);
        if stream.position() >= self.previewed_to {
            self.judge.preview(stream.buffered());
            self.previewed_to = stream.position() + stream.buffered().len() as u64;
        }
    }

    /// Hands on the blocks of a frame that stands at `offset`, and as junk what is left in it.
    #[inline]
    fn hand_on(&mut self, frame: &[u8], offset: u64, framed_by: Option<Edition>, out: &mut impl Sink) {
        let frames = self.judge.frames;
        self.judge.accept(frame);
        self.is_in_step = true;
        frames.stamp(frame, &mut self.origin);
        let (payload, offset) = (&frame[frames.payload(frame.len())], offset + frames.margins().header as u64);
        out.payload(payload, Packing::default(), &self.origin);
        let rest = split_blocks(payload, offset, framed_by, &self.origin, out);
        if !rest.is_empty() {
            let (offset, follows_block) = (offset + (payload.len() - rest.len()) as u64, rest.len() < payload.len());
            let fault = Fault::Leftover { offset, len: rest.len(), in_datagram: false, follows_block };
            out.junk(rest, fault, &self.origin);
        }
    }

    /// Whether another block follows that of the frame of `len` octets at once, as the margins were around a datagram of several.
    fn is_joined(&mut self, stream: &mut Stream<'_>, len: usize) -> bool {
        let frames = self.judge.frames;
        let mut evidence_at = |at: usize| {
            // Waiting for a frame is worth it only if its category is known.
            while let Extent::Short(needed) = frames.extent(&stream.buffered()[at..])
                && self.judge.may_start(&stream.buffered()[at..])
                && !stream.has_ended()
                && stream.fill(at + needed)
            {}
            // The last block of a file counts even if its trailer is missing.
            let block = stream.buffered().get(at + frames.margins().header..).and_then(first_block);
            let is_sound = |block: &Block<'_>| {
                self.judge.on_bare_blocks(|judge| judge.may_start(block.octets()) && judge.is_sound(block.octets()))
            };
            block.filter(is_sound).map_or(0, |block| evidence(&self.judge.catalog, block))
        };
        // A block may be just as long as the margins, and then both places hold one.
        match evidence_at(frames.payload(len).len()) {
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
        if !self.judge.decodes(&[octets, &vec![0; needed - found]].concat()) {
            return false;
        }
        out.payload(block.octets(), Packing::default(), &Origin::default());
        out.block(block.at(stream.position() + header as u64), None, &Origin::default());
        let fault = Fault::CutShort { offset: stream.position(), needed, found, in_frames: true };
        out.junk(&octets[header + block.octets().len()..], fault, &Origin::default());
        stream.advance(found);
        true
    }

    #[cold]
    fn start_search(&mut self, stream: &mut Stream<'_>, cut_from: Option<usize>) -> Progress {
        self.preview(stream);
        self.search = Some(Search { junk: 1, cut_from });
        Progress::Made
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
        self.report_junk(stream, junk, cut_from.filter(|_| answer != Answer::Yes), out);
        stream.advance(junk);
        self.is_in_step = true;
        self.search = (!is_last).then_some(Search { junk: 0, cut_from: None });
        Progress::Made
    }

    /// Hands on the first `len` of the buffered octets as junk, and the whole blocks of any damaged frame among them. They
    /// may be the start of a frame that was `cut_from` a greater length.
    fn report_junk(&mut self, stream: &Stream<'_>, len: usize, mut cut_from: Option<usize>, out: &mut impl Sink) {
        let (frames, ahead, offset) = (self.judge.frames, stream.buffered(), stream.position());
        let in_frames = !matches!(frames, Frames::Raw(_));
        let mut is_reported = len == 0;
        let mut report = |stretch: Range<usize>, out: &mut _| {
            let fault = match cut_from.take() {
                Some(needed) => Fault::CutShort { offset, needed, found: len, in_frames },
                None => Fault::LostFraming { offset: offset + stretch.start as u64, len: stretch.len(), in_frames },
            };
            Sink::junk(out, &ahead[stretch], fault, &Origin::default());
            is_reported = true;
        };
        if frames != Frames::BARE {
            let blocks_end = len.saturating_sub(frames.margins().trailer);
            // A block that reaches into fixed octets or a length that are known to be whole has lost some of its own.
            let reach =
                if frames.ends_in_signature(&ahead[..len]) { blocks_end } else { len + frames.unchecked_lead() };
            let blocks_start = self.is_in_step.then_some(frames.margins().header);
            Damaged { ahead, len, offset, blocks_start, blocks_end: Some(blocks_end), reach }.salvage(
                &mut self.judge,
                out,
                report,
            );
        } else if len > 0 {
            report(0..len, out);
        }
        if !is_reported {
            // All were blocks, and it is the recorder's own octets that are missing.
            out.junk(&[], Fault::LostFraming { offset, len, in_frames: true }, &Origin::default());
        }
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
        let (mut recording, mut stream) = (Recording::new(&catalog(), frames, &Options::default()), stream(&file));
        while recording.step(&mut stream, &mut out) != Progress::Ended {}
        out.to_string()
    }

    #[test]
    fn blocks_keep_their_offsets_around_junk() {
        let file = format!("{STATUS} 000001FF {STATUS} {STATUS} 1900");
        assert_eq!(outline(Frames::BARE, &file), "25@0? !4 25@16 25@28 !2");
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
