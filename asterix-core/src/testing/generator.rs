//! Random records in which `validate` finds no error.
//!
//! Each item is drawn within the rules of its own fields. The rules between items are in part code, so they are met by
//! search: items are added, drawn again or removed as the errors suggest, and a change is kept if it makes nothing worse.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::any::Any;
use core::fmt::{self, Debug};

use fastrand::Rng;

use super::draw::{self, Sample};
use crate::blocks::block::Block;
use crate::blocks::edition::Edition;
use crate::by_layout::path::Step;
use crate::by_layout::validate::Finding;
use crate::by_layout::view::{Value, View};
use crate::by_type::traits::DataRecord;
use crate::layout::rules::Severity;
use crate::layout::{Compound, Layout};

/// How many changes are tried on one draft. Past that, a new draft is the better chance.
const MAX_CHANGES: usize = 300;
/// How many drafts are tried for one record.
const MAX_DRAFTS: usize = 100;

/// Makes random records of an edition that pass `validate` with no error. They may have warnings.
///
/// Every item and subfield that a valid record can have comes up. The values keep the rules, but tell no story: a target
/// is somewhere else in each record. A seed always gives the same records in one build.
///
/// ```
/// use asterix_core::prelude::*;
/// use asterix_core::testing::Generator;
/// use asterix_core::Edition;
///
/// #[derive(Asterix, Clone, Debug, PartialEq)]
/// #[asterix(category = 200, edition = "1.0")]
/// struct Report {
///     #[asterix(frn = 1, item = "010", required)]
///     source: Option<u16>,
///     #[asterix(frn = 2, item = "020", required, bits = 32, range = 5..=9)]
///     level: Option<u32>,
/// }
///
/// let mut generator = Generator::new(Edition::of::<Report>(), 7).with_item("010", &[1, 2]);
/// let report = Report::decode_exact(&generator.next_record()?)?;
/// assert!(matches!(report, Report { source: Some(0x0102), level: Some(5..=9) }));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Generator {
    edition: Edition,
    rng: Rng,
    given: Vec<(String, Vec<u8>)>,
}

/// No valid record was found, as when the rules contradict each other or a given item.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NoValidRecord {
    edition: Edition,
    /// What was wrong with the last try.
    reason: String,
}

/// A record in the making.
#[derive(Clone)]
struct Draft {
    uap: &'static Compound,
    /// The octets of each of the UAP's items that is present.
    items: Vec<Option<Vec<u8>>>,
    errors: Vec<Finding>,
}

impl Generator {
    /// One for `edition`, which may be a shipped one or your own.
    pub fn new(edition: Edition, seed: u64) -> Self {
        Self { edition, rng: Rng::with_seed(seed), given: Vec::new() }
    }

    /// Gives every record these octets as an item, such as its source in `"010"`. A UAP that lacks the item does without.
    #[must_use]
    pub fn with_item(mut self, item: &str, octets: &[u8]) -> Self {
        self.given.retain(|(other, _)| other != item);
        self.given.push((item.into(), octets.into()));
        self
    }

    /// The octets of the next record, without CAT and LEN. It is valid as the first of a block.
    ///
    /// # Errors
    /// If none is found in a bounded search.
    pub fn next_record(&mut self) -> Result<Vec<u8>, NoValidRecord> {
        self.next_with_at_most(usize::MAX)
    }

    /// The same with at most so many items, or with no more than its rules need.
    pub(super) fn next_with_at_most(&mut self, max_items: usize) -> Result<Vec<u8>, NoValidRecord> {
        let mut reason = String::from("no items were found that frame as a record");
        for _ in 0..MAX_DRAFTS {
            let Some(mut draft) = self.first_draft() else { continue };
            for _ in 0..MAX_CHANGES {
                if draft.errors.is_empty() {
                    return Ok(self.thinned(draft, max_items).octets());
                }
                let changed = self.changed(&draft);
                draft = changed.filter(|changed| changed.errors.len() <= draft.errors.len()).unwrap_or(draft);
            }
            reason = draft.errors.first().map_or(reason, ToString::to_string);
        }
        Err(NoValidRecord { edition: self.edition, reason })
    }

    fn first_draft(&mut self) -> Option<Draft> {
        let octets = Sample::within_rules(self.edition.layout(), self.rng.u64(..))?;
        let record = View::new(self.edition.layout(), &octets);
        let (uap, Value::Fields(present)) = (uap_of(record)?, record.value()) else { return None };
        let present: Vec<_> = present.collect();
        let items = uap.fields.iter().map(|item| {
            let drawn =
                || present.iter().find(|(field, _)| field.position == item.position).map(|(_, view)| view.octets());
            self.given(item.name).or_else(drawn).map(Vec::from)
        });
        self.judged(uap, items.collect())
    }

    fn given(&self, item: &str) -> Option<&[u8]> {
        self.given.iter().find(|(name, _)| name == item).map(|(_, octets)| &octets[..])
    }

    /// The draft with one item changed. Mostly that is the item of an error, but the cause may lie in any other.
    fn changed(&mut self, draft: &Draft) -> Option<Draft> {
        let error = &draft.errors[self.below(draft.errors.len())];
        let blamed = draft.uap.fields.iter().position(|item| error.path.steps.first() == Some(&Step::Name(item.name)));
        let index = blamed.filter(|_| self.below(4) > 0).unwrap_or_else(|| self.below(draft.items.len()));
        let (item, mut items) = (draft.uap.fields.get(index)?, draft.items.clone());
        if self.given(item.name).is_some() {
            return None;
        }
        // Removing is the rarer, as it mends most errors at once, and items with strict rules would seldom come up.
        let is_removed = items[index].is_some() && self.below(6) == 0;
        items[index] = if is_removed { None } else { Some(Sample::within_rules(item.layout, self.rng.u64(..))?) };
        self.judged(draft.uap, items)
    }

    fn thinned(&mut self, mut draft: Draft, max_items: usize) -> Draft {
        let mut present: Vec<_> = (0..draft.items.len()).filter(|&index| draft.items[index].is_some()).collect();
        let mut count = present.len();
        present.retain(|&index| self.given(draft.uap.fields[index].name).is_none());
        while count > max_items && !present.is_empty() {
            let mut items = draft.items.clone();
            items[present.swap_remove(self.below(present.len()))] = None;
            if let Some(smaller) = self.judged(draft.uap, items).filter(|smaller| smaller.errors.is_empty()) {
                (draft, count) = (smaller, count - 1);
            }
        }
        draft
    }

    /// These items with their errors, unless they are none, or are not one record of this UAP that fits a block.
    fn judged(&self, uap: &'static Compound, items: Vec<Option<Vec<u8>>>) -> Option<Draft> {
        let draft = Draft { uap, items, errors: Vec::new() };
        let octets = draft.items.iter().any(Option::is_some).then(|| draft.octets())?;
        let len = u16::try_from(octets.len() + 3).ok()?;
        let block = [&[self.edition.category()][..], &len.to_be_bytes(), &octets].concat();
        let record = Block::parse(&block).ok()?.0.raw_records(self.edition).next()?.ok()?;
        let is_whole = record.octets() == octets && record.newer().is_none() && record.decode().is_ok();
        let mut errors = (is_whole && core::ptr::eq(uap_of(record.view())?, uap)).then(|| record.validate())?;
        errors.retain(|finding| finding.severity == Severity::Error);
        Some(Draft { errors, ..draft })
    }

    /// A number below `limit`, or 0. It is the same on every platform.
    fn below(&mut self, limit: usize) -> usize {
        self.rng.u64(..limit.max(1) as u64) as usize
    }
}

fn uap_of(record: View<'_>) -> Option<&'static Compound> {
    match record.layout() {
        Layout::Compound(uap) => Some(uap),
        _ => uap_of(record.inner()?),
    }
}

impl Draft {
    fn octets(&self) -> Vec<u8> {
        let present = self.uap.fields.iter().zip(&self.items);
        draw::join(self.uap, present.filter_map(|(item, octets)| Some((item.position, octets.as_deref()?))))
    }
}

/// The first record of a [`Generator`] with this seed, as its type.
///
/// # Panics
/// If no valid record is found.
#[track_caller]
pub fn valid_record<R: DataRecord + Any + Clone + Debug + PartialEq + Send + Sync>(seed: u64) -> R {
    valid_record_with_at_most(seed, usize::MAX)
}

#[track_caller]
pub(super) fn valid_record_with_at_most<R>(seed: u64, max_items: usize) -> R
where
    R: DataRecord + Any + Clone + Debug + PartialEq + Send + Sync,
{
    match Generator::new(Edition::of::<R>(), seed).next_with_at_most(max_items) {
        Ok(octets) => R::decode_exact(&octets).expect("the generator has decoded it"),
        Err(error) => panic!("{error}"),
    }
}

impl fmt::Display for NoValidRecord {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "found no valid record of {}; the last try gave {}", self.edition, self.reason)
    }
}

impl core::error::Error for NoValidRecord {}
