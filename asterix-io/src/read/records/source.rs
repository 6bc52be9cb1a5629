//! One source of one category: the verdicts on its blocks.
//!
//! A block is first [observed](SourceState::observe), which teaches the source's edition and its rate of failure. Once
//! both are known, all its blocks so far get a verdict, which is [taken](SourceState::next_verdict) when each has its turn.

use std::collections::VecDeque;

use asterix_core::{Block, Catalog, Edition, EditionScores};

use super::failures::RecentFailures;
use crate::read::frames::evidence::framing_edition;
use crate::shared::conventions::{Source, SourceItem};
use crate::shared::notice::Notice;

/// How much may pile up behind the block of a new source that has shown no fault. It is little, as a source that sends
/// once a minute should not hold the others up.
const SHORT_WAIT: usize = 64 << 10;
/// The same while an edition is open or a block has failed: about a minute of a busy feed, as a wrong verdict costs more.
const LONG_WAIT: usize = 4 << 20;

/// How a block is read.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Verdict {
    pub edition: Edition,
    /// Whether most blocks of the source fail.
    pub is_suspect: bool,
}

/// Blocks in a row that share a verdict, and what is to be said before them.
struct Run {
    verdict: Verdict,
    blocks: u64,
    notices: Vec<Notice>,
}

pub(super) struct SourceState {
    source: Option<Source>,
    pub source_item: SourceItem,
    /// The edition that was given, or that of the last verdict.
    edition: Edition,
    /// `None` if the edition was given.
    scores: Option<Box<EditionScores>>,
    /// Whether blocks wait for the edition to be settled. They stop waiting once a verdict has been forced.
    awaits_edition: bool,
    failures: RecentFailures,
    /// Whether a block that `edition` frames can change nothing.
    is_settled: bool,
    has_announced_edition: bool,
    has_announced_failures: bool,
    /// The blocks in the queue: first those that have a verdict, then so many that have none.
    runs: VecDeque<Run>,
    undecided: u64,
}

impl SourceState {
    /// A source whose edition is known.
    pub fn given(edition: Edition, source: Option<Source>, source_item: SourceItem) -> Self {
        Self {
            source,
            source_item,
            edition,
            scores: None,
            awaits_edition: false,
            failures: RecentFailures::default(),
            is_settled: false,
            has_announced_edition: false,
            has_announced_failures: false,
            runs: VecDeque::new(),
            undecided: 0,
        }
    }

    /// A source whose edition is to be found by `scores`.
    pub fn detected(scores: EditionScores, source: Option<Source>, source_item: SourceItem) -> Self {
        let state = Self::given(scores.best(), source, source_item);
        Self { scores: Some(Box::new(scores)), awaits_edition: true, ..state }
    }

    /// Forgets all evidence, but not what has been announced.
    pub fn restart(&mut self) {
        (self.failures, self.is_settled) = (RecentFailures::default(), false);
        if let Some(scores) = &mut self.scores {
            scores.restart();
            self.awaits_edition = true;
        }
    }

    /// The short path: the edition of the source's next block, if that has nothing to teach and so need not be observed.
    #[inline]
    pub fn settled_edition(&self, block: Block<'_>, framed_by: Option<Edition>) -> Option<Edition> {
        (self.is_settled && (framed_by == Some(self.edition) || self.edition.frames(block))).then_some(self.edition)
    }

    /// Takes the source's next block, and gives an edition that frames it. The caller may know one already.
    pub fn observe(&mut self, catalog: &Catalog, block: Block<'_>, framed_by: Option<Edition>) -> Option<Edition> {
        let framed_by = match &mut self.scores {
            Some(scores) => {
                let was_settled = scores.is_settled();
                let framed_by = scores.observe(block, framed_by);
                // A choice that is reopened is waited for again.
                self.awaits_edition = !scores.is_settled() && (self.awaits_edition || was_settled);
                match framed_by {
                    Some(_) => self.failures.pass(),
                    None => self.failures.fail(block, scores.best(), None),
                }
                framed_by
            }
            None if framed_by == Some(self.edition) || self.edition.frames(block) => {
                self.failures.pass();
                Some(self.edition)
            }
            None => {
                let better = framed_by.or_else(|| framing_edition(catalog, block));
                self.failures.fail(block, self.edition, better);
                better
            }
        };
        self.undecided += 1;
        if !self.awaits_edition && !self.failures.needs_more_blocks() {
            self.decide();
        }
        self.is_settled = self.scores.as_ref().is_none_or(|scores| scores.is_settled())
            && self.undecided == 0
            && self.failures.has_clean_window();
        framed_by
    }

    /// How large the queue may grow while its first block waits for this source.
    #[inline]
    pub fn wait_limit(&self) -> usize {
        if self.awaits_edition || self.failures.is_counting() { LONG_WAIT } else { SHORT_WAIT }
    }

    /// The verdict on the source's oldest block in the queue. If it `is_due`, one is made from what has come.
    #[inline]
    pub fn next_verdict(&mut self, is_due: bool, notices: &mut VecDeque<Notice>) -> Option<Verdict> {
        // The last run is kept when it is spent, so that the next blocks can join it with no new notice.
        if self.runs.front().is_some_and(|run| run.blocks == 0) && self.runs.len() > 1 {
            self.runs.pop_front();
        }
        if is_due && self.runs.front().is_none_or(|run| run.blocks == 0) {
            self.awaits_edition = false;
            self.decide();
            self.runs.retain(|run| run.blocks > 0);
        }
        let run = self.runs.front_mut().filter(|run| run.blocks > 0)?;
        run.blocks -= 1;
        if !run.notices.is_empty() {
            notices.extend(run.notices.drain(..));
        }
        Some(run.verdict)
    }

    /// Gives a verdict to all blocks that have none.
    #[inline]
    fn decide(&mut self) {
        let edition = self.scores.as_ref().map_or(self.edition, |scores| scores.best());
        let verdict = Verdict { edition, is_suspect: self.failures.verdict() };
        let blocks = std::mem::take(&mut self.undecided);
        match self.runs.back_mut() {
            Some(run) if run.verdict == verdict => run.blocks += blocks,
            _ => self.start_run(verdict, blocks),
        }
    }

    #[cold]
    fn start_run(&mut self, verdict: Verdict, blocks: u64) {
        let (Verdict { edition, is_suspect }, source) = (verdict, self.source);
        let mut notices = Vec::new();
        if let Some(scores) = &self.scores
            && !(self.has_announced_edition && edition == self.edition)
        {
            let before = std::mem::replace(&mut self.has_announced_edition, true).then_some(self.edition);
            notices.push(Notice::Edition { edition, source, blocks: scores.blocks(), tied: scores.tied(), before });
        }
        if is_suspect && !std::mem::replace(&mut self.has_announced_failures, true) {
            let (better, item) = (self.failures.better(), self.failures.commonest_item());
            notices.push(Notice::Misfit { edition, source, better, item });
        }
        self.edition = edition;
        self.runs.push_back(Run { verdict, blocks, notices });
    }
}
