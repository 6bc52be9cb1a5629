//! The last stage: gives each block its edition and its doubt, and frames its records.
//!
//! Both depend on the blocks of the same source that come later, so blocks wait in a queue until their source has a verdict.

mod health;
mod queue;
mod sender;
mod weighing;

use std::collections::{BTreeMap, VecDeque};

use asterix_core::{Block, Catalog, DecodeError, Detector, Edition};

use crate::read::sink::Sink;
use crate::shared::conventions::{Source, SourceItem, leading_source};
use crate::shared::event::{Event, Fault, Packing, Payload, Record, Undecoded};
use crate::shared::notice::Notice;
use crate::shared::options::Options;
use crate::shared::origin::Origin;
use queue::{Content, Queue};
use sender::Sender;

/// How many pairs of a category and a source are judged apart.
const MAX_SENDERS: usize = 4096;

/// What is known of a category that the catalog has and the user wants.
#[derive(Clone, Copy)]
struct Category {
    source_item: SourceItem,
    /// The last source, and its index in `senders`.
    recent: Option<(Option<Source>, usize)>,
}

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

pub(crate) struct Decoder {
    catalog: Catalog,
    options: Options,
    /// The edition that wins a tie.
    favourite: Option<Edition>,
    is_wanted: [bool; 256],
    categories: Box<[Option<Category>; 256]>,
    senders: Vec<Sender>,
    sender_indices: BTreeMap<(u8, Option<Source>), usize>,
    is_crowded: bool,
    blocks: u64,
    queue: Queue,
    /// How many entries of the queue must not wait any longer.
    flushed: usize,
    front: Front,
    /// What is to be said before the front's events.
    notices: VecDeque<Notice>,
}

impl Decoder {
    pub fn new(catalog: Catalog, options: Options) -> Self {
        let wants = |category| options.categories.is_empty() || options.categories.contains(&(category as u8));
        Self {
            is_wanted: std::array::from_fn(wants),
            catalog,
            options,
            favourite: None,
            categories: Box::new([None; 256]),
            senders: Vec::new(),
            sender_indices: BTreeMap::new(),
            is_crowded: false,
            blocks: 0,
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
    pub fn favour(&mut self, edition: Edition) {
        let category = edition.category();
        let was_guessed = self.catalog.is_ambiguous(category);
        self.catalog.register(edition);
        if !was_guessed {
            // It has just been registered, so it is found.
            let _ = self.catalog.choose(category, edition.name());
        }
        self.favourite = Some(edition);
        self.is_wanted = std::array::from_fn(|other| other == usize::from(category));
        self.categories[usize::from(category)] = None;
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

    /// Judges every source afresh, as another input begins. Call it when no event is left.
    pub fn restart(&mut self) {
        self.senders.iter_mut().for_each(|sender| sender.restart(&self.catalog));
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
            Content::Sound { edition, source_item, offset } => {
                self.front = Front::Open(Open { edition, source_item, is_suspect: false, offset, source: None });
                true
            }
            Content::Records { sender, framed_by, offset } => self.open_on_verdict(sender, framed_by, offset),
            _ => true,
        }
    }

    /// Opens the block at the front, unless it must wait for its source's verdict.
    #[inline(never)]
    fn open_on_verdict(&mut self, sender: usize, framed_by: Option<Edition>, offset: u64) -> bool {
        let sender = &mut self.senders[sender];
        let is_due = self.flushed > 0 || self.queue.size() > sender.patience();
        let Some(verdict) = sender.next_verdict(is_due, &mut self.notices) else { return false };
        let frames = || self.queue.front_block(offset).is_some_and(|block| verdict.edition.frames(block));
        let is_suspect = verdict.is_doubted || !(framed_by == Some(verdict.edition) || frames());
        self.front = Front::Open(Open {
            edition: verdict.edition,
            source_item: sender.source_item,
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
            (&(Content::Records { offset, .. } | Content::Sound { offset, .. }), Front::Open(open)) => {
                let block = self.queue.front_block(offset)?;
                match block.raw_records(open.edition).starting_at(open.offset).next()? {
                    Ok(raw) => {
                        open.offset = raw.offset() + raw.octets().len() as u64;
                        let source = open.source_item.read(&raw).or(open.source);
                        let record = Record { raw, origin: &entry.origin, source, suspect: open.is_suspect };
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
            (Content::Records { .. } | Content::Sound { .. } | Content::Unread, _) => {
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

    /// The index in `senders` of the source of a block that has records.
    #[inline]
    fn sender_of(&mut self, block: Block<'_>, in_use: Edition) -> usize {
        let slot = &mut self.categories[usize::from(block.category())];
        let category = slot.get_or_insert_with(|| Category { source_item: SourceItem::of(in_use), recent: None });
        let source = match category.source_item {
            SourceItem::First => leading_source(block.body()),
            SourceItem::Later => {
                block.raw_records(in_use).flatten().next().and_then(|record| SourceItem::Later.read(&record))
            }
            SourceItem::Nowhere => None,
        };
        match *category {
            Category { recent: Some((recent, index)), .. } if recent == source => index,
            Category { source_item, .. } => {
                let index = self.find_sender(in_use, source, source_item);
                self.categories[usize::from(block.category())] =
                    Some(Category { source_item, recent: Some((source, index)) });
                index
            }
        }
    }

    fn find_sender(&mut self, in_use: Edition, source: Option<Source>, source_item: SourceItem) -> usize {
        let category = in_use.category();
        if let Some(&index) = self.sender_indices.get(&(category, source)) {
            return index;
        }
        let given =
            self.options.editions.iter().rfind(|(own, edition)| (Some(*own), edition.category()) == (source, category));
        if self.senders.len() >= MAX_SENDERS && source.is_some() && given.is_none() {
            if !std::mem::replace(&mut self.is_crowded, true) {
                self.notice(Notice::TooManySources { limit: MAX_SENDERS });
            }
            return self.find_sender(in_use, None, source_item);
        }
        let favourite = self.favourite.filter(|favourite| favourite.category() == category);
        self.senders.push(match given {
            Some(&(_, edition)) => Sender::given(edition, source, source_item),
            None if self.catalog.is_ambiguous(category) => {
                Sender::guessed(&self.catalog, favourite.unwrap_or(in_use), source, source_item)
            }
            None => Sender::given(in_use, source, source_item),
        });
        self.sender_indices.insert((category, source), self.senders.len() - 1);
        self.senders.len() - 1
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

impl Sink for Decoder {
    #[inline]
    fn block(&mut self, block: Block<'_>, framed_by: Option<Edition>, origin: &Origin) {
        let number = self.blocks;
        self.blocks += 1;
        if !self.is_wanted[usize::from(block.category())] {
            return;
        }
        let content = match self.catalog.get(block.category()).filter(|_| !block.body().is_empty()) {
            Some(in_use) => {
                let (index, offset) = (self.sender_of(block, in_use), block.offset());
                let sender = &mut self.senders[index];
                match sender.steady_edition(block, framed_by) {
                    Some(edition) => Content::Sound { edition, source_item: sender.source_item, offset },
                    None => {
                        let framed_by = sender.observe(&self.catalog, block, framed_by);
                        Content::Records { sender: index, framed_by, offset }
                    }
                }
            }
            None => Content::Unread,
        };
        self.queue.push(block.octets(), Origin { block: number, ..*origin }, content);
    }

    fn junk(&mut self, octets: &[u8], fault: Fault, origin: &Origin) {
        self.queue.push(octets, Origin { block: self.blocks, ..*origin }, Content::Junk(Box::new(fault)));
    }

    fn notice(&mut self, notice: Notice) {
        self.queue.push(&[], Origin::default(), Content::Notice(Box::new(notice)));
    }

    #[inline]
    fn payload(&mut self, octets: &[u8], packing: Packing, origin: &Origin) {
        if self.options.gives_payloads {
            self.queue.push(octets, Origin { block: self.blocks, ..*origin }, Content::Payload(Box::new(packing)));
        }
    }
}

#[cfg(test)]
mod tests;
