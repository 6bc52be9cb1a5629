//! Counts of what an input holds.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::fmt::Display;
use std::time::Duration;

use asterix_core::{Edition, Value};

use crate::shared::calendar::DAY;
use crate::shared::conventions::{Source, time_of_day};
use crate::shared::event::{Fault, Record, Undecoded};
use crate::shared::origin::{Flow, Origin};

/// How many flows, or sources of a category, are counted apart. Random octets can name any number of them.
const MAX_KEYS: usize = 1000;
/// How many faults are kept as examples.
const MAX_EXAMPLES: usize = 5;

/// What records and undecoded octets add up to, in bounded memory. [`CensusText`](crate::export::CensusText) prints it.
///
/// ```
/// use asterix_io::analysis::Census;
/// use asterix_io::{Event, Input, Options, Reader};
///
/// let input = Input::new("pasted", &b"19 0009 80 01 02 80 01 02  19 0006 80 03 04"[..]);
/// let mut reader = Reader::new(input, asterix_categories::catalog(), Options::default());
/// let mut census = Census::new();
/// while let Some(event) = reader.next_event()? {
///     match event {
///         Event::Record(record) => census.add(&record),
///         Event::Undecoded(undecoded) => census.add_undecoded(&undecoded),
///         Event::Notice(notice) => census.add_errors(notice.problems(), &notice),
///         _ => {}
///     }
/// }
/// let status = &census.categories[&25];
/// assert_eq!((status.records, status.blocks, status.items["010"]), (3, 2, 3));
/// let ((busiest, _edition), records) = status.sources.commonest_first()[0];
/// assert_eq!((busiest.to_string(), records), ("1/2".to_owned(), 2));
/// # Ok::<(), asterix_io::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Census {
    /// The counts of each category that has a block.
    pub categories: BTreeMap<u8, CategoryCensus>,
    /// The blocks of each UDP flow.
    pub flows: Counts<Flow>,
    /// The earliest and latest time of arrival, since 1970.
    pub captured: Option<(Duration, Duration)>,
    /// The times of arrival, from a recorder that gives no date.
    pub recorded: Option<TimeSpan>,
    /// How many faults and other errors there were.
    pub errors: u64,
    /// The first five faults.
    pub first_faults: Vec<(Fault, Origin)>,
    /// The first five messages of the [other errors](Self::add_errors).
    pub first_other_errors: Vec<String>,
    last_block: Option<u64>,
}

/// The part of a [`Census`] for one category.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct CategoryCensus {
    /// The editions in which its records were read, in the order in which they came.
    pub editions: Vec<Edition>,
    /// Its blocks, decoded or not.
    pub blocks: u64,
    /// Its records.
    pub records: u64,
    /// The blocks in which a record failed.
    pub errors: u64,
    /// The [suspect](Record::suspect) records.
    pub suspects: u64,
    /// The records that have items of a newer edition.
    pub with_newer: u64,
    /// The records of each source, with the name of the edition in which they were read.
    pub sources: Counts<(Source, &'static str)>,
    /// The records' own times of day.
    pub times: Option<TimeSpan>,
    /// How many records have each item, by its name: `010`.
    pub items: BTreeMap<&'static str, u64>,
}

impl Census {
    /// An empty one.
    pub fn new() -> Self {
        Self::default()
    }

    /// Counts a record.
    pub fn add(&mut self, record: &Record<'_>) {
        let (edition, view) = (record.raw.edition(), record.raw.view());
        let category = self.count_block(edition.category(), record.origin);
        if !category.editions.contains(&edition) {
            category.editions.push(edition);
        }
        category.records += 1;
        category.suspects += u64::from(record.suspect);
        category.with_newer += u64::from(record.raw.newer().is_some());
        if let Some(source) = record.source {
            category.sources.add((source, edition.name()));
        }
        if let Some(seconds) = time_of_day(view).filter(|&seconds| seconds < DAY) {
            TimeSpan::extend(&mut category.times, seconds);
        }
        if let Value::Fields(items) = view.value() {
            items.for_each(|(item, _)| *category.items.entry(item.name).or_default() += 1);
        }
    }

    /// Counts octets that gave no record, and their fault.
    pub fn add_undecoded(&mut self, undecoded: &Undecoded<'_>) {
        if let Some(category) = undecoded.category {
            self.count_block(category, undecoded.origin).errors += u64::from(undecoded.fault.is_some());
        }
        if let Some(fault) = &undecoded.fault {
            self.errors += 1;
            if self.first_faults.len() < MAX_EXAMPLES {
                self.first_faults.push((fault.clone(), *undecoded.origin));
            }
        }
    }

    /// Counts errors that come with no undecoded octets: the [problems](crate::Notice::problems) of a notice, or an input
    /// that cannot be read.
    pub fn add_errors(&mut self, count: u64, message: impl Display) {
        self.errors += count;
        if count > 0 && self.first_other_errors.len() < MAX_EXAMPLES {
            self.first_other_errors.push(message.to_string());
        }
    }

    /// The records of all categories.
    pub fn records(&self) -> u64 {
        self.categories.values().map(|category| category.records).sum()
    }

    /// The blocks of all categories.
    pub fn blocks(&self) -> u64 {
        self.categories.values().map(|category| category.blocks).sum()
    }

    /// Counts the block at `origin` unless that has been done, and gives the counts of its category.
    fn count_block(&mut self, category: u8, origin: &Origin) -> &mut CategoryCensus {
        let category = self.categories.entry(category).or_default();
        if self.last_block.replace(origin.block) == Some(origin.block) {
            return category;
        }
        category.blocks += 1;
        if let Some(flow) = origin.flow {
            self.flows.add(flow);
        }
        if let Some(time) = origin.time_of_day {
            TimeSpan::extend(&mut self.recorded, time.as_secs_f64());
        }
        if let Some(time) = origin.time {
            let (earliest, latest) = self.captured.unwrap_or((time, time));
            self.captured = Some((earliest.min(time), latest.max(time)));
        }
        category
    }
}

/// How often each key came. The first 1,000 keys are counted apart, and the others together.
#[derive(Clone, Debug)]
pub struct Counts<K> {
    by_key: BTreeMap<K, u64>,
    others: u64,
}

impl<K> Default for Counts<K> {
    fn default() -> Self {
        Self { by_key: BTreeMap::new(), others: 0 }
    }
}

impl<K: Ord + Copy> Counts<K> {
    fn add(&mut self, key: K) {
        if self.by_key.len() < MAX_KEYS || self.by_key.contains_key(&key) {
            *self.by_key.entry(key).or_default() += 1;
        } else {
            self.others += 1;
        }
    }

    /// Each key with its count.
    pub fn commonest_first(&self) -> Vec<(K, u64)> {
        let mut counts: Vec<_> = self.by_key.iter().map(|(&key, &count)| (key, count)).collect();
        counts.sort_by_key(|&(_, count)| Reverse(count));
        counts
    }

    /// The count of all keys that are not counted apart.
    pub fn others(&self) -> u64 {
        self.others
    }
}

/// The earliest and the latest of some times of day, which may lie on either side of midnight.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TimeSpan {
    // Seconds from the midnight before the first time.
    earliest: f64,
    latest: f64,
    last: f64,
}

impl TimeSpan {
    /// Adds a time of day, on the day that brings it nearest to the one before.
    fn extend(span: &mut Option<Self>, seconds: f64) {
        let span = span.get_or_insert(Self { earliest: seconds, latest: seconds, last: seconds });
        let time = seconds + ((span.last - seconds) / DAY).round() * DAY;
        *span = Self { earliest: span.earliest.min(time), latest: span.latest.max(time), last: time };
    }

    /// The earliest time, in seconds since its midnight.
    pub fn start(&self) -> f64 {
        self.earliest.rem_euclid(DAY)
    }

    /// The latest time, in seconds since its midnight.
    pub fn end(&self) -> f64 {
        self.latest.rem_euclid(DAY)
    }

    /// The seconds from the one to the other, which can be more than a day.
    pub fn seconds(&self) -> f64 {
        self.latest - self.earliest
    }
}
