//! The findings of a whole input, counted and grouped.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use asterix_core::{Finding, Severity};

use super::fields::field::FieldName;
use crate::shared::event::{Fault, Record, Undecoded};
use crate::shared::origin::Origin;

/// How many groups are told apart. Only a `check` hook that puts values into its messages gets near this.
const MAX_GROUPS: usize = 10_000;
/// How many findings are kept as they came, so that one more of their kind is counted without spelling its path.
const MAX_RECENT: usize = 32;

/// Checks records against their rules, and counts like findings together.
/// [`FindingWriter`](crate::export::FindingWriter) prints them.
///
/// ```
/// use asterix_io::analysis::Validation;
/// use asterix_io::table::FieldName;
/// use asterix_io::{Event, Input, Options, Reader};
///
/// // Two CAT025 records that have nothing but their source.
/// let input = Input::new("pasted", &b"19 0006 80 01 02  19 0006 80 03 04"[..]);
/// let mut reader = Reader::new(input, asterix_categories::catalog(), Options::default());
/// let mut validation = Validation::new().ignore(FieldName::new("I025/070"));
/// while let Some(event) = reader.next_event()? {
///     match event {
///         Event::Record(record) => drop(validation.check(&record)),
///         Event::Undecoded(undecoded) => validation.check_undecoded(&undecoded),
///         Event::Notice(notice) => validation.add_input_errors(notice.problems()),
///         _ => {}
///     }
/// }
/// let group = validation.groups().next().unwrap();
/// assert_eq!((group.place.as_str(), group.count, group.origin.block), ("I025/000", 2, 0));
/// assert_eq!(validation.totals().records, 2);
/// # Ok::<(), asterix_io::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Validation {
    ignored: Vec<FieldName>,
    groups: Vec<FindingGroup>,
    /// The index of each group: by severity, errors first, then by place and message.
    order: BTreeMap<(Reverse<Severity>, String, String), usize>,
    /// Findings of late, each with the index of its group unless it is ignored.
    recent: Vec<(Finding, Option<usize>)>,
    totals: ValidationTotals,
}

/// The sums of a [`Validation`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ValidationTotals {
    /// The records that were checked.
    pub records: u64,
    /// The findings that are errors, with the octets that could not be decoded and the `input_errors`.
    pub errors: u64,
    /// Those of the errors that are [in no group](Validation::add_input_errors).
    pub input_errors: u64,
    /// The findings that are warnings, with the empty blocks.
    pub warnings: u64,
    /// The findings that were [ignored](Validation::ignore). They are in neither sum above.
    pub ignored: u64,
    /// The blocks of unknown categories, which cannot be checked.
    pub unchecked_blocks: u64,
}

/// Findings of the same severity, place and message, with the details of the first.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FindingGroup {
    /// How serious they are.
    pub severity: Severity,
    /// The field, such as `I020/250/BDS1`. For octets that gave no record, the category (`CAT020`) or `framing`.
    pub place: String,
    /// The rule that is broken.
    pub message: String,
    /// How many there were.
    pub count: u64,
    /// The block, time and flow of the first.
    pub origin: Origin,
    /// The offset of its record, if it is in one.
    pub offset: Option<u64>,
    /// The value that it found, where that helps.
    pub found: Option<String>,
    /// Why its octets gave no record, if they gave none.
    pub fault: Option<Fault>,
}

/// What is wrong with octets that gave no record.
pub(crate) struct UndecodedFinding {
    pub severity: Severity,
    pub place: String,
    pub message: &'static str,
}

impl UndecodedFinding {
    /// `None` for a block of an unknown category.
    pub fn of(undecoded: &Undecoded<'_>) -> Option<Self> {
        let (severity, message) = match undecoded.fault {
            Some(_) => (Severity::Error, "cannot be decoded"),
            None if undecoded.octets.is_empty() => (Severity::Warning, "the block has no record"),
            None => return None,
        };
        let place = undecoded.category.map_or_else(|| "framing".to_owned(), |category| format!("CAT{category:03}"));
        Some(Self { severity, place, message })
    }
}

impl FindingGroup {
    fn new(severity: Severity, place: String, message: String, origin: &Origin) -> Self {
        Self { severity, place, message, count: 0, origin: *origin, offset: None, found: None, fault: None }
    }
}

impl Validation {
    /// One that ignores nothing.
    pub fn new() -> Self {
        Self::default()
    }

    /// Leaves out the findings at or inside this item or field, and only counts them.
    #[must_use]
    pub fn ignore(mut self, place: FieldName) -> Self {
        self.ignored.push(place);
        self.recent.clear();
        self
    }

    /// Checks a record, and gives those of its findings that are not ignored.
    pub fn check(&mut self, record: &Record<'_>) -> Vec<Finding> {
        self.totals.records += 1;
        let mut findings = record.raw.validate();
        findings.retain(|finding| {
            let group = self.group_of(finding, record);
            match group {
                Some(group) => self.count(group),
                None => self.totals.ignored += 1,
            }
            group.is_some()
        });
        findings
    }

    /// Counts octets that gave no record. A fault is an error, and an empty block is a warning.
    pub fn check_undecoded(&mut self, undecoded: &Undecoded<'_>) {
        let Some(UndecodedFinding { severity, place, message }) = UndecodedFinding::of(undecoded) else {
            self.totals.unchecked_blocks += 1;
            return;
        };
        let first = FindingGroup::new(severity, place, message.into(), undecoded.origin);
        let group = self.index_of(FindingGroup { fault: undecoded.fault.clone(), ..first });
        self.count(group);
    }

    /// Counts errors that come with no undecoded octets: the [problems](crate::Notice::problems) of a notice, or an input
    /// that cannot be read.
    pub fn add_input_errors(&mut self, count: u64) {
        self.totals.errors += count;
        self.totals.input_errors += count;
    }

    /// The groups so far: errors first, then by place and message.
    pub fn groups(&self) -> impl Iterator<Item = &FindingGroup> {
        self.order.values().map(|&index| &self.groups[index])
    }

    /// The sums so far.
    pub fn totals(&self) -> ValidationTotals {
        self.totals
    }

    fn count(&mut self, group: usize) {
        let group = &mut self.groups[group];
        group.count += 1;
        if group.severity == Severity::Error {
            self.totals.errors += 1;
        } else {
            self.totals.warnings += 1;
        }
    }

    /// The index of a finding's group, unless it is ignored.
    fn group_of(&mut self, finding: &Finding, record: &Record<'_>) -> Option<usize> {
        let Finding { severity, path, message, found, .. } = finding;
        let is_alike =
            |other: &Finding| other.severity == *severity && other.message == *message && other.path == *path;
        if let Some(&(_, group)) = self.recent.iter().find(|(other, _)| is_alike(other)) {
            return group;
        }
        let group = (!self.ignored.iter().any(|place| place.covers(path))).then(|| {
            let first = FindingGroup::new(*severity, format!("{path:#}"), message.clone(), record.origin);
            self.index_of(FindingGroup { offset: Some(record.raw.offset()), found: found.clone(), ..first })
        });
        if self.recent.len() == MAX_RECENT {
            self.recent.clear();
        }
        self.recent.push((finding.clone(), group));
        group
    }

    /// The index of the group that is like `first`, which becomes that group if there is none.
    fn index_of(&mut self, mut first: FindingGroup) -> usize {
        let key = |group: &FindingGroup| (Reverse(group.severity), group.place.clone(), group.message.clone());
        if self.groups.len() >= MAX_GROUPS && !self.order.contains_key(&key(&first)) {
            first.message = "other findings".into();
        }
        *self.order.entry(key(&first)).or_insert_with(|| {
            self.groups.push(first);
            self.groups.len() - 1
        })
    }
}
