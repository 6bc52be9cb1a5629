//! Names the frames of a recording, which have no signature, by trying the kinds of evidence from the strongest down.

use asterix_core::Catalog;

use super::gaps::BlockGaps;
use super::signature;
use super::stamps::Stamps;
use crate::read::capture::Headless;
use crate::read::frames::evidence::{find_blocks, is_chain};
use crate::read::frames::judge::{Judge, ORDINARY_LEN};
use crate::read::frames::rff::{self, Start, Timing};
use crate::read::frames::{Extent, Frames};
use crate::read::octets::Remarks;
use crate::shared::notice::Notice;
use crate::shared::options::Margins;

/// How many frames in a row make a file plain beyond doubt, and how many show a recorder's clock.
const PLAIN_RUN: usize = 4;
const CLOCK_RUN: usize = 64;

/// Bare blocks that follow each other for longer than any recorder's frame are not the inside of one.
const LONGEST_FRAME: usize = 1 << 16;
/// The recorders whose frames give their own length, in the order in which they win a tie.
const COUNTED: [Frames; 3] = [Frames::Final, Frames::Oradis, Frames::Rply];

/// The start of an input.
pub(super) struct Sample<'a> {
    pub catalog: &'a Catalog,
    pub octets: &'a [u8],
    /// Whether it is all that will be looked at, and whether it is all of the input.
    pub is_all: bool,
    pub is_end: bool,
    /// Where guesses are announced.
    pub remarks: &'a Remarks,
}

impl Sample<'_> {
    /// The frames of a recorder that starts its files with a header.
    pub fn after_file_header(&self) -> Option<Frames> {
        if let header @ 1.. = signature::gps_header(self.octets) {
            // A text can start with blanks, but the LEN of a usual block starts with a control character.
            let is_binary = self.octets[0] != b' ' || self.octets.get(header + 1).is_some_and(|&high| high < b'\t');
            return (is_binary || self.good_run(Frames::Gps, &self.octets[header..]).0 > 0).then_some(Frames::Gps);
        }
        let (frames, body) = (Frames::Rff(Timing::default()), self.octets.get(rff::HEADER..)?);
        let has_date = Start::of(self.octets) != Start::Unknown;
        let is_rff = match frames.first(body) {
            _ if !has_date => self.is_text_then_zeros() && self.good_run(frames, body).0 == PLAIN_RUN,
            Some(frame) => frame.len() > 6 && is_chain(&frame[6..]),
            None => self.is_end && self.octets[..rff::HEADER].contains(&0),
        };
        // What is left of a header that is cut can look like a whole one, which would swallow the first block.
        let is_whole = || find_blocks(self.catalog, self.octets).next().is_none_or(|first| first.start > rff::HEADER);
        (is_rff && is_whole()).then(|| self.rff())
    }

    /// Whether the first octets could be an `rff` header whose date is in some other form.
    fn is_text_then_zeros(&self) -> bool {
        self.octets[..40].iter().all(|&octet| octet == 0 || octet == b' ' || octet.is_ascii_graphic())
    }

    /// The frames of an `rff` file, whose header is whole.
    pub fn rff(&self) -> Frames {
        let frames = Frames::Rff(Timing::default()).run(&self.octets[rff::HEADER..]);
        let timing =
            Timing::detect(Start::of(self.octets), frames.take_while(|frame| is_chain(&frame[6..])).take(CLOCK_RUN));
        match timing.start {
            Start::Unknown => {
                self.remarks.remark("the rff header has no start that can be read, so the records get no time")
            }
            Start::TimeOfDay(_) => {
                self.remarks.remark("the date in the rff header is ambiguous, so the records get only a time of day");
            }
            Start::Time(_) => {}
        }
        if timing.is_big_endian {
            self.remarks.remark("guessed that the times of the rff frames are big-endian");
        }
        Frames::Rff(timing)
    }

    /// How many good frames `octets` start with, up to [`PLAIN_RUN`], and whether they reach to the end of them.
    fn good_run(&self, frames: Frames, octets: &[u8]) -> (usize, bool) {
        let mut judge = Judge::new(self.catalog, frames);
        let run: Vec<_> = frames.run(octets).take(PLAIN_RUN).take_while(|frame| judge.decodes(frame)).collect();
        (run.len(), run.iter().map(|frame| frame.len()).sum::<usize>() == octets.len())
    }

    /// The frames of a file whose start is not plain. A header and trailer are guessed unless they are `given`.
    ///
    /// It may be cut or damaged there, and one frame can be chance. So the gaps between its blocks are asked first, then
    /// all that is buffered, and only then the start.
    pub fn by_content(&self, given: Option<Margins>) -> Option<Frames> {
        let raw = Frames::Raw(given.unwrap_or_default());
        if given.is_none() {
            let gaps = BlockGaps::of(self.catalog, self.octets, self.is_end);
            match gaps.margins() {
                Some(margins) => {
                    return Some(self.recorder_with(&gaps, margins).unwrap_or_else(|| self.guess(margins)));
                }
                None if !self.is_all && gaps.needs_more() => return None,
                None => {}
            }
        }
        self.by_coverage(raw).or_else(|| self.by_weak_start(raw))
    }

    /// The frames of which the file starts with several, or with all that it has so far.
    pub fn by_plain_start(&self, given: Option<Margins>) -> Option<Frames> {
        let raw = Frames::Raw(given.unwrap_or_default());
        if self.good_run(Frames::Final, self.octets).0 > 0 {
            return Some(Frames::Final);
        }
        match self.good_run(raw, self.octets) {
            (1.., true) => Some(raw),
            (1.., _) if given.is_some() => Some(raw),
            (2.., _) if !self.is_all => Some(raw),
            (PLAIN_RUN, _) => {
                // The file may be cut inside a frame or packet that holds several blocks.
                let reach: usize =
                    raw.run(&self.octets[..self.octets.len().min(2 * LONGEST_FRAME)]).map(<[u8]>::len).sum();
                let is_unbroken = reach >= self.octets.len().min(LONGEST_FRAME);
                match is_unbroken {
                    true => Some(raw),
                    false if Headless::of(self.octets, self.is_end).is_some() => None,
                    false => Some(self.by_coverage(raw).unwrap_or(raw)),
                }
            }
            (1.., _) => None,
            (0, _) => {
                [Frames::Oradis, Frames::Rply].into_iter().find(|&frames| match self.good_run(frames, self.octets) {
                    (0, _) => false,
                    (count, is_whole) => count == PLAIN_RUN || is_whole || !self.is_all,
                })
            }
        }
    }

    /// The recorder that has these margins, and a length or a clock in them.
    fn recorder_with(&self, gaps: &BlockGaps<'_>, margins: Margins) -> Option<Frames> {
        let (block, gap) = (gaps.before_gap()?, margins.header + margins.trailer);
        let has_gap = |frames: &Frames| frames.margins().header + frames.margins().trailer == gap;
        let has_length = |frames: &Frames| {
            // One of the two blocks around the gap has a whole header before it.
            let starts_frame = |start: usize| {
                let rest = start.checked_sub(frames.margins().header).and_then(|at| self.octets.get(at..));
                rest.is_some_and(|rest| self.good_run(*frames, rest).0 > 0)
            };
            starts_frame(block.start) || starts_frame(block.end + gap)
        };
        // Four octets of time before the first block are more likely a header than the trailer of a block that was cut off.
        let is_header = margins.trailer == 0 && gaps.fits_start(margins);
        let has_clock = |frames: &Frames| match Stamps::of(*frames, &gaps.blocks, self.octets, self.catalog) {
            Stamps::Agree => *frames == Frames::Gps || !is_header,
            Stamps::RunLikeClock if *frames == Frames::Gps2 && margins == frames.margins() => {
                self.remarks.remark("guessed that the 4 octets after each block are the time of a gps2 recorder");
                true
            }
            Stamps::RunLikeClock | Stamps::NoClock => false,
        };
        let counted = COUNTED.into_iter().filter(has_gap).find(has_length);
        counted.or_else(|| [Frames::Gps, Frames::Gps2].into_iter().filter(has_gap).find(has_clock))
    }

    /// Announces a header and trailer that no recorder is known for.
    fn guess(&self, margins: Margins) -> Frames {
        let Margins { header, trailer } = margins;
        self.remarks.add(Notice::Margins { input: self.remarks.input().to_owned(), flow: None, header, trailer });
        Frames::Raw(margins)
    }

    /// The frames that fill most of what is buffered. A recorder's frames fill more than the bare blocks in them.
    fn by_coverage(&self, raw: Frames) -> Option<Frames> {
        let coverage = |frames: Frames| {
            let mut judge = Judge::new(self.catalog, frames);
            // With its sources known, a single frame would count. Among bare blocks, a recorder's length often fits once.
            if frames == raw {
                judge.preview(self.octets);
            }
            Some((frames, judge.coverage(self.octets, self.is_end)?))
        };
        let candidates = COUNTED.into_iter().chain([raw]).filter_map(coverage);
        candidates.rev().max_by_key(|&(_, covered)| covered).map(|(frames, _)| frames)
    }

    /// The frames of a file that starts with one good frame, or with frames that do not decode.
    fn by_weak_start(&self, raw: Frames) -> Option<Frames> {
        let candidates = [raw, Frames::Oradis, Frames::Rply];
        let starts_well = |&frames: &Frames| self.good_run(frames, self.octets).0 > 0;
        let leads_on = |&frames: &Frames| Judge::new(self.catalog, frames).leads_somewhere(self.octets, self.is_end);
        let found = candidates.into_iter().find(starts_well).or_else(|| candidates.into_iter().find(leads_on));
        found.or_else(|| self.is_one_bad_block(raw).then_some(raw))
    }

    /// Whether all that there is to go by, a known category with the length of an ordinary datagram, is enough: the block
    /// is all that there is, or another of a known category follows.
    fn is_one_bad_block(&self, raw: Frames) -> bool {
        let is_ordinary = |frame: &[u8]| matches!(frame.get(raw.margins().header..), Some(&[category, ..ORDINARY_LEN, ..]) if self.catalog.get(category).is_some());
        is_ordinary(self.octets)
            && match raw.extent(self.octets) {
                Extent::Whole(len) => {
                    let rest = &self.octets[len..];
                    is_ordinary(rest) || rest.len() < 3 + raw.margins().header
                }
                Extent::Short(_) => self.is_end,
                Extent::Invalid => false,
            }
    }
}
