//! The last stage: gives each block its edition, says whether it is suspect, and frames its records.
//!
//! Both verdicts depend on the blocks of the same source that come later. So a block passes three steps:
//!
//! 1. It is taken in as a [`Sink`]: its source observes it, and it joins a queue, as does all else, to keep the order.
//! 2. [`BlockDecoder::is_ready`] opens the block at the front of the queue, once its source has a verdict on it.
//! 3. [`BlockDecoder::next`] gives the records of the open block, one at a time.

mod failures;
mod queue;
mod source;
mod sources;

use std::collections::{BTreeMap, VecDeque};

use asterix_core::{Block, Catalog, DecodeError, Detector, Edition};

use crate::read::sink::Sink;
use crate::shared::conventions::{Source, SourceItem};
use crate::shared::event::{Event, Fault, Packing, Payload, Record, Undecoded};
use crate::shared::notice::Notice;
use crate::shared::options::Options;
use crate::shared::origin::Origin;
use queue::{Content, Queue};
use sources::Sources;

/// The block at the front of the queue, once its turn has come.
#[derive(Clone, Copy)]
struct Open {
    edition: Edition,
    source_item: SourceItem,
    is_suspect: bool,
    /// Where the next record starts, and the source of the one before.
    offset: u64,
    source: Option<Source>,
}

#[derive(Clone, Copy)]
enum Front {
    Closed,
    Open(Open),
    /// All its events have been given, but the last may still be borrowed.
    Spent,
}

/// Turns blocks into events.
pub(crate) struct BlockDecoder {
    catalog: Catalog,
    options: Options,
    is_wanted: [bool; 256],
    sources: Sources,
    /// The number of the input that is being read, and of the next block.
    input: u32,
    blocks: u64,
    /// How many blocks this input has had of each category that the catalog lacks.
    unknown: BTreeMap<u8, u64>,
    queue: Queue,
    /// How many entries of the queue must not wait any longer.
    flushed: usize,
    front: Front,
    /// What is to be said before the front's events.
    notices: VecDeque<Notice>,
}

impl BlockDecoder {
    pub fn new(catalog: Catalog, options: Options) -> Self {
        let wants = |category| options.categories.is_empty() || options.categories.contains(&(category as u8));
        Self {
            is_wanted: std::array::from_fn(wants),
            sources: Sources::new(options.editions.clone()),
            catalog,
            options,
            input: 0,
            blocks: 0,
            unknown: BTreeMap::new(),
            queue: Queue::default(),
            flushed: 0,
            front: Front::Closed,
            notices: VecDeque::new(),
        }
    }

    pub fn catalog(&self) -> &Catalog {
        &self.catalog
    }

    pub fn options(&self) -> &Options {
        &self.options
    }

    /// Reads only the category of `edition` from now on, and new sources in that edition unless they show another.
    pub fn prefer(&mut self, edition: Edition) {
        let category = edition.category();
        let was_guessed = self.catalog.is_ambiguous(category);
        self.catalog.register(edition);
        if !was_guessed {
            // It has just been registered, so it is found.
            let _ = self.catalog.choose(category, edition.name());
        }
        self.sources.prefer(edition);
        self.is_wanted = std::array::from_fn(|other| other == usize::from(category));
    }

    /// Reads only the categories that have an edition for which `is_wanted` holds, whatever the options say.
    pub fn narrow(&mut self, is_wanted: impl Fn(Edition) -> bool) {
        self.is_wanted =
            std::array::from_fn(|category| self.catalog.editions_of(category as u8).iter().copied().any(&is_wanted));
    }

    /// Lets all that has come be given without waiting for more.
    pub fn flush(&mut self) {
        self.flushed = self.queue.len();
    }

    /// Judges every source afresh, as the input with this number begins. Call it when no event is left.
    pub fn start_input(&mut self, input: u32) {
        self.input = input;
        self.sources.restart();
    }

    /// Counts what the input that has ended held of unknown categories.
    pub fn end_input(&mut self, name: &str) {
        let blocks = Vec::from_iter(std::mem::take(&mut self.unknown));
        if !blocks.is_empty() {
            self.notice(Notice::UnknownCategories { input: name.to_owned(), blocks });
        }
    }

    /// Shows a block with records to its source, unless that is settled.
    #[inline]
    fn observe(&mut self, block: Block<'_>, in_use: Edition, framed_by: Option<Edition>) -> Content {
        let notify = |notice| self.queue.push(&[], Origin::default(), Content::Notice(Box::new(notice)));
        let (index, offset) = (self.sources.index_of(block, in_use, &self.catalog, notify), block.offset());
        let source = &mut self.sources[index];
        match source.settled_edition(block, framed_by).filter(|_| self.options.takes_short_paths()) {
            Some(edition) => Content::Decided { edition, source_item: source.source_item, offset },
            None => {
                Content::Undecided { source: index, framed_by: source.observe(&self.catalog, block, framed_by), offset }
            }
        }
    }

    fn before_next_block(&self, origin: &Origin) -> Origin {
        Origin { input: self.input, block: self.blocks, ..*origin }
    }

    /// Whether `next` has an event.
    #[inline(always)]
    pub fn is_ready(&mut self) -> bool {
        match self.front {
            Front::Open(_) => return true,
            Front::Closed => {}
            Front::Spent => {
                self.queue.pop();
                (self.front, self.flushed) = (Front::Closed, self.flushed.saturating_sub(1));
            }
        }
        let Some(entry) = self.queue.front() else { return false };
        match entry.content {
            Content::Decided { edition, source_item, offset } => {
                self.front = Front::Open(Open { edition, source_item, is_suspect: false, offset, source: None });
                true
            }
            Content::Undecided { source, framed_by, offset } => self.open_on_verdict(source, framed_by, offset),
            _ => true,
        }
    }

    /// Opens the block at the front, unless it must wait for its source's verdict.
    #[inline(never)]
    fn open_on_verdict(&mut self, source: usize, framed_by: Option<Edition>, offset: u64) -> bool {
        let source = &mut self.sources[source];
        let is_due = self.flushed > 0 || self.queue.size() > source.wait_limit();
        let Some(verdict) = source.next_verdict(is_due, &mut self.notices) else { return false };
        let frames = || self.queue.front_block(offset).is_some_and(|block| verdict.edition.frames(block));
        let is_suspect = verdict.is_suspect || !(framed_by == Some(verdict.edition) || frames());
        self.front = Front::Open(Open {
            edition: verdict.edition,
            source_item: source.source_item,
            is_suspect,
            offset,
            source: None,
        });
        true
    }

    /// The next event, after `is_ready` has said that there is one.
    #[inline(always)]
    pub fn next(&mut self) -> Option<Event<'_>> {
        if let Some(notice) = self.notices.pop_front() {
            return Some(Event::Notice(notice));
        }
        let (entry, octets) = (self.queue.front()?, self.queue.front_octets());
        let (category, octets, fault) = match (&entry.content, &mut self.front) {
            (&(Content::Undecided { offset, .. } | Content::Decided { offset, .. }), Front::Open(open)) => {
                let block = self.queue.front_block(offset)?;
                match block.raw_records(open.edition).starting_at(open.offset).next()? {
                    Ok(raw) => {
                        open.offset = raw.offset() + raw.octets().len() as u64;
                        let source = open.source_item.read(&raw).or(open.source);
                        let record =
                            Record { raw, origin: &entry.origin, source, suspect: open.is_suspect | entry.is_suspect };
                        open.source = source;
                        if open.offset == offset + octets.len() as u64 {
                            self.front = Front::Spent;
                        }
                        return Some(Event::Record(record));
                    }
                    Err(error) => {
                        let rest = &octets[octets.len() - error.undecoded().len()..];
                        (Some(block.category()), rest, Some(explain(&self.catalog, error, block, open.edition)))
                    }
                }
            }
            (Content::Undecided { .. } | Content::Decided { .. } | Content::Unread, _) => {
                (Some(octets[0]), &octets[3..], None)
            }
            (Content::Junk(fault), _) => (None, octets, Some(Fault::clone(fault))),
            (Content::Notice(notice), _) => {
                self.front = Front::Spent;
                return Some(Event::Notice(Notice::clone(notice)));
            }
            (Content::Payload(packing), _) => {
                self.front = Front::Spent;
                return Some(Event::Payload(Payload { octets, origin: &entry.origin, packing: **packing }));
            }
        };
        self.front = Front::Spent;
        Some(Event::Undecoded(Undecoded { category, octets, fault, origin: &entry.origin }))
    }
}

/// The fault of a bad record, which names the edition that reads its block best, if any does.
#[cold]
fn explain(catalog: &Catalog, error: DecodeError, block: Block<'_>, used: Edition) -> Fault {
    let has_better = catalog.editions_of(block.category()).iter().any(|other| *other != used && other.frames(block));
    let better = has_better.then(|| {
        let mut detector = Detector::new(catalog, block.category());
        detector.observe(block);
        detector.best()
    });
    Fault::Record { error, used, better: better.flatten() }
}

impl Sink for BlockDecoder {
    #[inline]
    fn block(&mut self, block: Block<'_>, framed_by: Option<Edition>, origin: &Origin) {
        let number = self.blocks;
        self.blocks += 1;
        if !self.is_wanted[usize::from(block.category())] {
            return;
        }
        let content = match self.catalog.get(block.category()) {
            Some(in_use) if !block.body().is_empty() => self.observe(block, in_use, framed_by),
            Some(_) => Content::Unread,
            None => {
                *self.unknown.entry(block.category()).or_default() += 1;
                Content::Unread
            }
        };
        self.queue.push(block.octets(), Origin { input: self.input, block: number, ..*origin }, content);
    }

    fn doubt_last_block(&mut self, packet: Option<u64>) {
        self.queue.doubt(self.blocks.wrapping_sub(1), packet);
    }

    fn junk(&mut self, octets: &[u8], fault: Fault, origin: &Origin) {
        self.queue.push(octets, self.before_next_block(origin), Content::Junk(Box::new(fault)));
    }

    fn notice(&mut self, notice: Notice) {
        self.queue.push(&[], Origin::default(), Content::Notice(Box::new(notice)));
    }

    #[inline]
    fn payload(&mut self, octets: &[u8], packing: Packing, origin: &Origin) {
        if self.options.gives_payloads {
            self.queue.push(octets, self.before_next_block(origin), Content::Payload(Box::new(packing)));
        }
    }
}

#[cfg(test)]
mod tests;
