//! One source of one category: the verdicts on its blocks.

use std::collections::VecDeque;

use asterix_core::{Block, Catalog, Edition};

use super::health::Health;
use super::weighing::Weighing;
use crate::read::frames::judge::framing_edition;
use crate::shared::conventions::{Source, SourceItem};
use crate::shared::notice::Notice;

/// How much may pile up behind a block that waits: to be sure of a new source that has shown no fault, and for all else.
const SHORT_WAIT: usize = 64 << 10;
const LONG_WAIT: usize = 4 << 20;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Verdict {
    pub edition: Edition,
    /// Whether most blocks of the source fail.
    pub is_doubted: bool,
}

/// Blocks in a row that share a verdict, and what is to be said before them.
struct Run {
    verdict: Verdict,
    blocks: u64,
    notices: Vec<Notice>,
}

pub(super) struct Sender {
    source: Option<Source>,
    pub source_item: SourceItem,
    /// The edition that was given, or the last that was decided on.
    edition: Edition,
    weighing: Option<Box<Weighing>>,
    /// Whether blocks wait for the weighing. They stop once it has been cut short.
    awaits_edition: bool,
    health: Health,
    /// Whether a block that `edition` frames can change nothing.
    is_steady: bool,
    has_told_edition: bool,
    has_told_misfit: bool,
    /// The blocks in the queue: first those that have a verdict, then so many that have none.
    runs: VecDeque<Run>,
    undecided: u64,
}

impl Sender {
    pub fn given(edition: Edition, source: Option<Source>, source_item: SourceItem) -> Self {
        Self {
            source,
            source_item,
            edition,
            weighing: None,
            awaits_edition: false,
            health: Health::default(),
            is_steady: false,
            has_told_edition: false,
            has_told_misfit: false,
            runs: VecDeque::new(),
            undecided: 0,
        }
    }

    /// `favourite` wins a tie.
    pub fn guessed(catalog: &Catalog, favourite: Edition, source: Option<Source>, source_item: SourceItem) -> Self {
        let weighing = Some(Box::new(Weighing::new(catalog, favourite)));
        Self { weighing, awaits_edition: true, ..Self::given(favourite, source, source_item) }
    }

    /// Forgets all evidence, but not what has been announced.
    pub fn restart(&mut self, catalog: &Catalog) {
        (self.health, self.is_steady) = (Health::default(), false);
        if let Some(weighing) = &mut self.weighing {
            (**weighing, self.awaits_edition) = (Weighing::new(catalog, self.edition), true);
        }
    }

    /// The edition of the source's next block, if that has nothing to teach and so need not be observed.
    #[inline]
    pub fn steady_edition(&self, block: Block<'_>, known: Option<Edition>) -> Option<Edition> {
        (self.is_steady && (known == Some(self.edition) || self.edition.frames(block))).then_some(self.edition)
    }

    /// Takes the source's next block, and gives an edition that frames it. One may be `known` already.
    pub fn observe(&mut self, catalog: &Catalog, block: Block<'_>, known: Option<Edition>) -> Option<Edition> {
        let best = self.weighing.as_ref().map_or(self.edition, |weighing| weighing.edition);
        let fits = known == Some(best) || best.frames(block);
        let framed_by = if fits { Some(best) } else { known.or_else(|| framing_edition(catalog, block)) };
        match &mut self.weighing {
            Some(weighing) if framed_by.is_some() => {
                if weighing.is_settled && !fits {
                    weighing.reopen(catalog);
                    self.awaits_edition = true;
                }
                if !weighing.is_settled {
                    weighing.observe(block, fits);
                    self.awaits_edition &= !weighing.is_settled;
                }
                self.health.pass();
            }
            _ if fits => self.health.pass(),
            _ => self.health.fail(framed_by),
        }
        self.undecided += 1;
        if !self.awaits_edition && !self.health.is_unsure() {
            self.decide();
        }
        let is_settled = self.weighing.as_ref().is_none_or(|weighing| weighing.is_settled);
        self.is_steady = is_settled && self.undecided == 0 && self.health.is_spotless();
        framed_by
    }

    /// How large the queue may grow while its first block waits for this source.
    #[inline]
    pub fn patience(&self) -> usize {
        if self.awaits_edition || self.health.is_alarmed() { LONG_WAIT } else { SHORT_WAIT }
    }

    /// The verdict on the source's oldest block in the queue. If it `is_due`, one is made from what has come.
    #[inline]
    pub fn next_verdict(&mut self, is_due: bool, notices: &mut VecDeque<Notice>) -> Option<Verdict> {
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

    #[inline]
    fn decide(&mut self) {
        let edition = self.weighing.as_ref().map_or(self.edition, |weighing| weighing.edition);
        let (verdict, blocks) =
            (Verdict { edition, is_doubted: self.health.verdict() }, std::mem::take(&mut self.undecided));
        match self.runs.back_mut() {
            Some(run) if run.verdict == verdict => run.blocks += blocks,
            _ => self.start_run(verdict, blocks),
        }
    }

    #[cold]
    fn start_run(&mut self, verdict: Verdict, blocks: u64) {
        let (Verdict { edition, is_doubted }, source) = (verdict, self.source);
        let mut notices = Vec::new();
        if let Some(weighing) = &self.weighing
            && !(self.has_told_edition && edition == self.edition)
        {
            let before = std::mem::replace(&mut self.has_told_edition, true).then_some(self.edition);
            notices.push(Notice::Edition { edition, source, blocks: weighing.blocks(), tied: weighing.tied(), before });
        }
        if is_doubted && !std::mem::replace(&mut self.has_told_misfit, true) {
            notices.push(Notice::Misfit { edition, source, better: self.health.better() });
        }
        self.edition = edition;
        self.runs.push_back(Run { verdict, blocks, notices });
    }
}
