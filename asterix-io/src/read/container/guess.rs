//! Names the frames of a recording, which have no signature, by trying the kinds of evidence from the strongest down.

use asterix_core::Catalog;

use super::margins::Survey;
use super::signature;
use crate::read::frames::judge::{Judge, is_chain};
use crate::read::frames::rff::{self, Clock, Start};
use crate::read::frames::{Extent, Frames};
use crate::read::octets::Remarks;
use crate::shared::notice::Notice;
use crate::shared::options::Margins;

/// How many frames in a row make a file plain beyond doubt, and how many show a recorder's clock.
const PLAIN_RUN: usize = 4;
const CLOCK_RUN: usize = 64;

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
        let (frames, body) = (Frames::Rff(Clock::default()), self.octets.get(rff::HEADER..)?);
        let has_date = Start::of(self.octets) != Start::Unknown;
        let is_rff = match frames.first(body) {
            _ if !has_date => self.is_text_then_zeros() && self.good_run(frames, body).0 == PLAIN_RUN,
            Some(frame) => frame.len() > 6 && is_chain(&frame[6..]),
            None => self.is_end && self.octets[..rff::HEADER].contains(&0),
        };
        is_rff.then(|| self.rff())
    }

    /// Whether the first octets could be an `rff` header whose date is in some other form.
    fn is_text_then_zeros(&self) -> bool {
        self.octets[..40].iter().all(|&octet| octet == 0 || octet == b' ' || octet.is_ascii_graphic())
    }

    /// The frames of an `rff` file, whose header is whole.
    pub fn rff(&self) -> Frames {
        let frames = Frames::Rff(Clock::default()).run(&self.octets[rff::HEADER..]);
        let clock =
            Clock::detect(Start::of(self.octets), frames.take_while(|frame| is_chain(&frame[6..])).take(CLOCK_RUN));
        match clock.start {
            Start::Unknown => {
                self.remarks.remark("the rff header has no start that can be read, so the records get no time")
            }
            Start::TimeOfDay(_) => {
                self.remarks.remark("the date in the rff header is ambiguous, so the records get only a time of day");
            }
            Start::Time(_) => {}
        }
        if clock.is_big_endian {
            self.remarks.remark("guessed that the times of the rff frames are big-endian");
        }
        Frames::Rff(clock)
    }

    /// How many good frames `octets` start with, up to [`PLAIN_RUN`], and whether they reach to the end of them.
    fn good_run(&self, frames: Frames, octets: &[u8]) -> (usize, bool) {
        let mut judge = Judge::new(self.catalog, frames);
        let run: Vec<_> = frames.run(octets).take(PLAIN_RUN).take_while(|frame| judge.is_good(frame)).collect();
        (run.len(), run.iter().map(|frame| frame.len()).sum::<usize>() == octets.len())
    }

    /// The frames of a file with no header. A header and trailer are guessed unless they are `given`.
    pub fn frames(&self, given: Option<Margins>) -> Option<Frames> {
        let raw = Frames::Raw(given.unwrap_or_default());
        let starts_well = |&frames: &Frames| self.good_run(frames, self.octets).0 > 0;
        if starts_well(&Frames::Final) {
            return Some(Frames::Final);
        }
        match self.good_run(raw, self.octets) {
            (PLAIN_RUN, _) | (1.., true) => return Some(raw),
            (2.., _) if !self.is_all => return Some(raw),
            (1.., _) if given.is_some() => return Some(raw),
            (1.., _) => {}
            (0, _) => {
                if let named @ Some(_) = [Frames::Oradis, Frames::Rply].into_iter().find(starts_well) {
                    return named;
                }
            }
        }
        if given.is_none() {
            let survey = Survey::of(self.catalog, self.octets, self.is_end);
            match survey.margins() {
                Some(margins) => return Some(self.name_margins(&survey, margins)),
                None if !self.is_all && survey.needs_more() => return None,
                None => {}
            }
        }
        Some(raw).filter(starts_well).or_else(|| self.damaged_at_the_start(raw))
    }

    /// The recorder that has these margins and a length or a clock in them, or else an unnamed framing.
    fn name_margins(&self, survey: &Survey<'_>, margins: Margins) -> Frames {
        let (start, gap) = (survey.run_start(), margins.header + margins.trailer);
        let fits = |frames: &Frames| {
            let own = frames.margins();
            // One of the first blocks of the run has a whole header before it.
            let is_run = |start: usize| {
                let rest = start.checked_sub(own.header).and_then(|at| self.octets.get(at..));
                rest.is_some_and(|rest| self.good_run(*frames, rest).0 > 0)
            };
            own.header + own.trailer == gap && (is_run(start) || is_run(survey.after_run_start() + gap))
        };
        if let Some(named) = [Frames::Final, Frames::Oradis, Frames::Rply].into_iter().find(fits) {
            return named;
        }
        if margins == Frames::Gps2.margins() && survey.is_gps2(self.remarks) {
            return Frames::Gps2;
        }
        let Margins { header, trailer } = margins;
        self.remarks.add(Notice::Margins { input: self.remarks.input().to_owned(), flow: None, header, trailer });
        Frames::Raw(margins)
    }

    /// The frames of a file whose first is cut, damaged or of an unknown category.
    fn damaged_at_the_start(&self, raw: Frames) -> Option<Frames> {
        let first_that = |candidates: &[Frames], test: &dyn Fn(&mut Judge) -> bool| {
            candidates.iter().copied().find(|&frames| test(&mut Judge::new(self.catalog, frames)))
        };
        first_that(&[raw, Frames::Oradis, Frames::Rply], &|judge| judge.leads_somewhere(self.octets, self.is_end))
            // A wrapped recording may hold runs of bare blocks too, so here the wrappings go first.
            .or_else(|| {
                first_that(&[Frames::Final, Frames::Oradis, Frames::Rply, raw], &|judge| {
                    judge.prevails(self.octets, self.is_end)
                })
            })
            .or_else(|| self.is_one_bad_block(raw).then_some(raw))
    }

    /// Whether all that there is to go by, a known category with the length of an ordinary datagram, is enough: the block
    /// is all that there is, or another of a known category follows.
    fn is_one_bad_block(&self, raw: Frames) -> bool {
        let is_ordinary = |frame: &[u8]| matches!(frame.get(raw.margins().header..), Some(&[category, 0..6, ..]) if self.catalog.get(category).is_some());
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
