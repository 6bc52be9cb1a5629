//! The editions that a program knows.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use super::block::{Block, Blocks};
use super::edition::Edition;
use super::raw::RawRecord;
use super::records::RawRecords;
use crate::by_layout::decode_error::DecodeError;
use crate::by_layout::path::Root;
use crate::by_layout::stop::DecodeErrorKind;
use crate::registers::table::Registers;

/// The editions that a program knows, and which one it uses for each category.
///
/// The edition is not on the wire. Until one is [chosen](Self::choose), a category is read with its newest.
/// A [variant](Edition::is_variant) is never the newest: it is chosen by name, or wins the detection.
/// A [fallback](Edition::fallback) counts only in a category that has no other kind of edition but variants, or once it
/// is chosen.
#[derive(Clone, Debug, Default)]
pub struct Catalog {
    /// By category, then oldest first.
    editions: Vec<Edition>,
    /// By category, as far as the highest that is known.
    in_use: Vec<Option<InUse>>,
    registers: Registers,
    /// Fallbacks that have given way. They are found by name, but neither listed nor detected.
    set_aside: Vec<Edition>,
}

#[derive(Clone, Copy, Debug)]
struct InUse {
    edition: Edition,
    chosen: bool,
    /// Whether it reads all other editions of its category.
    covers_all: bool,
}

impl Catalog {
    /// A catalog with no editions.
    pub const fn new() -> Self {
        Self { editions: Vec::new(), in_use: Vec::new(), registers: Registers::new(), set_aside: Vec::new() }
    }

    /// Adds an edition, in place of any with the same category and name. A [fallback](Edition::fallback) replaces only
    /// another fallback.
    pub fn register(&mut self, edition: Edition) -> &mut Self {
        self.set_aside.retain(|fallback| fallback.rank() != edition.rank());
        let known = self.editions_of(edition.category());
        let displaces_fallbacks = |edition: &Edition| !edition.is_fallback() && !edition.is_variant();
        if displaces_fallbacks(&edition) {
            self.set_fallbacks_aside(edition);
        } else if edition.is_fallback() && known.iter().any(displaces_fallbacks) {
            if known.iter().all(|known| known.rank() != edition.rank()) {
                self.set_aside.push(edition);
            }
            return self;
        }
        self.list(edition);
        let index = usize::from(edition.category());
        self.in_use.resize(self.in_use.len().max(index + 1), None);
        match self.in_use[index] {
            Some(old) if old.edition.rank() == edition.rank() => self.put_in_use(edition, old.chosen),
            Some(old) if old.chosen || old.edition.is_newer_than(edition) => self.put_in_use(old.edition, old.chosen),
            _ => self.put_in_use(edition, false),
        }
        self
    }

    fn put_in_use(&mut self, edition: Edition, chosen: bool) {
        let covers_all = self.editions_of(edition.category()).iter().all(|&other| edition.covers(other));
        self.in_use[usize::from(edition.category())] = Some(InUse { edition, chosen, covers_all });
    }

    fn list(&mut self, edition: Edition) {
        match self.editions.binary_search_by_key(&edition.rank(), |known| known.rank()) {
            Ok(index) => self.editions[index] = edition,
            Err(index) => self.editions.insert(index, edition),
        }
    }

    /// Makes way for `own` in its category. A fallback that was chosen stays in use.
    fn set_fallbacks_aside(&mut self, own: Edition) {
        let Some(slot) = self.in_use.get_mut(usize::from(own.category())) else { return };
        slot.take_if(|in_use| in_use.edition.is_fallback() && !in_use.chosen);
        let in_use = slot.map(|in_use| in_use.edition);
        let gives_way =
            |known: &mut Edition| known.category() == own.category() && known.is_fallback() && Some(*known) != in_use;
        self.set_aside.extend(self.editions.extract_if(.., gives_way).filter(|fallback| fallback.rank() != own.rank()));
    }

    /// The Comm-B registers that it knows.
    pub fn registers(&self) -> &Registers {
        &self.registers
    }

    /// The same, to [add](Registers::add) one.
    pub fn registers_mut(&mut self) -> &mut Registers {
        &mut self.registers
    }

    /// All editions, by category and then oldest first.
    pub fn editions(&self) -> &[Edition] {
        &self.editions
    }

    /// The editions of a category, oldest first.
    pub fn editions_of(&self, category: u8) -> &[Edition] {
        let start = self.editions.partition_point(|edition| edition.category() < category);
        let end = self.editions.partition_point(|edition| edition.category() <= category);
        &self.editions[start..end]
    }

    /// The edition with this name, or else the oldest that reads it.
    ///
    /// # Errors
    /// If there is none. The message lists those that there are.
    pub fn find(&self, category: u8, name: &str) -> Result<Edition, UnknownEdition> {
        let known = self.editions_of(category);
        let set_aside = self.set_aside.iter().filter(|fallback| fallback.category() == category);
        let found = best_named(known.iter(), name).or_else(|| best_named(set_aside.clone(), name));
        found.ok_or_else(|| UnknownEdition {
            category,
            name: name.chars().take(32).collect(),
            known: if known.is_empty() {
                self.editions.clone()
            } else {
                known.iter().chain(set_aside).copied().collect()
            },
        })
    }

    /// Reads a category with the edition that [`find`](Self::find) gives for `name`.
    ///
    /// # Errors
    /// As [`find`](Self::find).
    pub fn choose(&mut self, category: u8, name: &str) -> Result<&mut Self, UnknownEdition> {
        let edition = self.find(category, name)?;
        self.set_aside.retain(|&fallback| fallback != edition);
        self.list(edition);
        self.put_in_use(edition, true);
        Ok(self)
    }

    /// The edition in use for a category.
    #[inline]
    pub fn get(&self, category: u8) -> Option<Edition> {
        Some((*self.in_use.get(usize::from(category))?)?.edition)
    }

    /// Whether a category's edition is a guess: none was chosen, and its newest does not read all the others.
    /// [`EditionScores`](crate::EditionScores) can then make a better one.
    ///
    /// No shipped edition counts as reading one of your own, so yours always takes part in the detection.
    pub fn is_ambiguous(&self, category: u8) -> bool {
        matches!(self.in_use.get(usize::from(category)), Some(Some(InUse { chosen: false, covers_all: false, .. })))
    }

    /// The editions of a category that must be told apart, oldest first. The one in use stands for all that it reads,
    /// unless one of those is `preferred`.
    pub(super) fn rivals(&self, category: u8, preferred: Option<Edition>) -> Vec<Edition> {
        let Some(in_use) = self.get(category) else { return Vec::new() };
        let representative = preferred.filter(|&preferred| in_use.covers(preferred)).unwrap_or(in_use);
        let editions = self.editions_of(category).iter().copied();
        editions.filter(|&edition| edition == representative || !in_use.covers(edition)).collect()
    }

    /// Frames the records of a datagram, each with the edition in use for its category.
    ///
    /// It detects nothing: where the category [is ambiguous](Self::is_ambiguous), as CAT021 is, a sender of another
    /// edition gives wrong boundaries. [Choose](Self::choose) the edition, or use a reader that detects it.
    ///
    /// A bad record, or a block of an unknown category, gives an error that holds the
    /// [rest of its block](DecodeError::undecoded), and the next block is read.
    pub fn raw_records<'a>(&self, datagram: &'a [u8]) -> impl Iterator<Item = Result<RawRecord<'a>, DecodeError>> {
        self.raw_records_by(datagram, |_| None)
    }

    /// The same, but a block for which `edition_of` gives an edition, such as a [`Detector`](crate::Detector)'s, is read with that.
    pub fn raw_records_by<'a>(
        &self,
        datagram: &'a [u8],
        edition_of: impl Fn(Block<'a>) -> Option<Edition>,
    ) -> impl Iterator<Item = Result<RawRecord<'a>, DecodeError>> {
        Blocks::new(datagram).flat_map(move |block| {
            let records: Result<RawRecords<'a>, _> =
                block.and_then(|block| match edition_of(block).or(self.get(block.category())) {
                    Some(edition) => Ok(block.raw_records(edition)),
                    None => {
                        Err(DecodeError::new(DecodeErrorKind::UnknownCategory, Root::Category(block.category()), 0)
                            .over(block.offset(), block.body()))
                    }
                });
            let (records, error) =
                records.map_or_else(|error| (None, Some(Err(error))), |records| (Some(records), None));
            records.into_iter().flatten().chain(error)
        })
    }
}

/// The first of `editions` that has the name, or else that supersedes it, or else that stands in for it.
fn best_named<'a>(editions: impl Iterator<Item = &'a Edition> + Clone, name: &str) -> Option<Edition> {
    let first = |test: &dyn Fn(&Edition) -> bool| editions.clone().copied().find(test);
    first(&|edition| edition.name() == name)
        .or_else(|| first(&|edition| edition.supersedes(name)))
        .or_else(|| first(&|edition| edition.reads().contains(&name)))
}

impl Extend<Edition> for Catalog {
    fn extend<I: IntoIterator<Item = Edition>>(&mut self, editions: I) {
        for edition in editions {
            self.register(edition);
        }
    }
}

impl FromIterator<Edition> for Catalog {
    fn from_iter<I: IntoIterator<Item = Edition>>(editions: I) -> Self {
        let mut catalog = Self::new();
        catalog.extend(editions);
        catalog
    }
}

/// An edition that no registered one reads.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownEdition {
    category: u8,
    name: String,
    /// The editions of the category, or all if it has none.
    known: Vec<Edition>,
}

impl fmt::Display for UnknownEdition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let separator = |index| if index == 0 { "" } else { ", " };
        if self.known.iter().all(|edition| edition.category() != self.category) {
            let mut categories: Vec<_> = self.known.iter().map(|edition| edition.category()).collect();
            categories.dedup();
            write!(f, "CAT{:03} is not a known category; the known ones are ", self.category)?;
            return categories
                .iter()
                .enumerate()
                .try_for_each(|(index, category)| write!(f, "{}{category}", separator(index)));
        }
        write!(f, "CAT{:03} has no edition {:?}; the known ones are ", self.category, self.name)?;
        self.known.iter().enumerate().try_for_each(|(index, edition)| {
            write!(f, "{}{}", separator(index), edition.name())?;
            if edition.reads().is_empty() {
                Ok(())
            } else {
                write!(f, " (which also reads {})", edition.reads().join(", "))
            }
        })
    }
}

impl core::error::Error for UnknownEdition {}
