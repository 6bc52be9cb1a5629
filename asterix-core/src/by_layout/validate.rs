//! Judges a record by the rules that its type declares.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::cell::LazyCell;
use core::fmt;

use super::fault::Fault;
use super::measure;
use super::path::{FieldPath, Root, Step};
use super::quick_check;
use super::spare::{has_set_spare_bit, set_behind_zero_status};
use super::text::Text;
use super::view::{Value, View};
use super::walk::{Place, walk, walk_from};
use crate::layout::bits::extract;
use crate::layout::characters::{is_free_text, is_icao_letter};
use crate::layout::element::Coding;
use crate::layout::rules::{OneOf, Rule, Severity};
use crate::layout::structure::UNKNOWN;
use crate::layout::{Chunks, Compound, Element, ElementKind, Layout, List, Path};

/// A rule that a record breaks.
///
/// Displays as `error: I020/041/LAT: outside the range -90..=90 (found 100)`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Finding {
    /// How serious it is.
    pub severity: Severity,
    /// The item and field.
    pub path: FieldPath,
    /// The rule that is broken.
    pub message: String,
    /// The value that breaks it, where that helps. It stands apart so that like findings can be counted together.
    pub found: Option<String>,
}

impl Finding {
    /// The item, such as `I025/120`.
    pub fn item(&self) -> String {
        self.path.item()
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}: {}", self.severity, self.path, self.message)?;
        self.found.iter().try_for_each(|found| write!(f, " (found {found})"))
    }
}

/// Collects the findings of a record's [`check` hook](crate::reference#check).
#[derive(Debug)]
pub struct Findings {
    root: Root,
    starts_block: bool,
    list: Vec<Finding>,
}

impl Findings {
    /// Reports a broken "shall" at a path in the record, such as `"230"` or `"500/SDP/XY"`.
    pub fn error(&mut self, path: &'static str, message: impl Into<String>) {
        self.add_named(Severity::Error, path, message.into());
    }

    /// Reports something doubtful at a path in the record.
    pub fn warning(&mut self, path: &'static str, message: impl Into<String>) {
        self.add_named(Severity::Warning, path, message.into());
    }

    /// Whether the record is known to be the first of its block, as only [`RawRecord::validate`](crate::RawRecord::validate)
    /// can tell.
    pub fn starts_block(&self) -> bool {
        self.starts_block
    }

    /// What `hook` finds in the same record, kept apart from these findings.
    pub(crate) fn gather(&self, hook: impl FnOnce(&mut Self)) -> Vec<Finding> {
        let mut apart = Self { list: Vec::new(), ..*self };
        hook(&mut apart);
        apart.list
    }

    pub(crate) fn append(&mut self, found: Vec<Finding>) {
        self.list.extend(found);
    }

    fn add_named(&mut self, severity: Severity, path: &'static str, message: String) {
        let steps = Path::new(path).names().filter(|name| !name.is_empty()).map(Step::Name).collect();
        self.list.push(Finding { severity, path: FieldPath { root: self.root, steps }, message, found: None });
    }

    fn add(&mut self, severity: Severity, path: &FieldPath, message: impl Into<String>, found: Option<String>) {
        self.list.push(Finding { severity, path: path.clone(), message: message.into(), found });
    }

    /// Judges a whole value, and walks only those of its items that the quick check does not pass.
    fn judge_where_needed(&mut self, value: View<'_>) {
        let (path, octets) = (FieldPath::new(self.root), value.octets());
        let view = if let Layout::Profiles(_) = value.layout() { value.inner().unwrap_or(value) } else { value };
        let Layout::Compound(compound) = view.layout() else { return self.judge_all(path, view) };
        let Some((word, mut at)) = compound.scan(octets, 0) else { return };
        self.judge_presence(&path, compound, word, view);
        for item in compound.present(word) {
            at = quick_check::pass(item.layout, octets, at).unwrap_or_else(|| {
                let view = View::framed(item.layout, octets, at);
                self.judge_all(FieldPath { root: self.root, steps: alloc::vec![Step::Name(item.name)] }, view);
                at + view.octets().len()
            });
        }
    }

    /// Judges every part of the value at `path`.
    #[inline(never)]
    fn judge_all(&mut self, path: FieldPath, view: View<'_>) {
        walk_from(path, view, &mut |Place { path, view, is_valid }| {
            if is_valid {
                self.judge(path, view);
            }
        });
    }

    fn judge(&mut self, path: &FieldPath, view: View<'_>) {
        match view.layout() {
            Layout::Element(element) => self.judge_element(path, element, view),
            Layout::List(List { chained: false, may_be_empty: false, .. })
            | Layout::Chunks(Chunks { may_be_empty: false, .. })
                if view.octets().first() == Some(&0) =>
            {
                self.add(Severity::Error, path, "REP is 0, but must be at least 1", None);
            }
            Layout::Chunks(Chunks { is_text: true, .. }) if !is_free_text(&view.octets()[1..]) => {
                self.add(Severity::Warning, path, "control characters", None);
            }
            Layout::Characters if !is_free_text(view.octets()) => {
                self.add(Severity::Warning, path, "control characters", None)
            }
            Layout::Octets(None) if path.steps.last() == Some(&Step::Name(UNKNOWN.name)) => {
                self.add(Severity::Warning, path, "extents that this edition does not define", Some(hex(view)));
            }
            Layout::Octets(Some(known)) if !measure::fits_exactly(known, view.octets()) => {
                self.add(Severity::Warning, path, "the content does not fit the known layout", Some(hex(view)));
            }
            Layout::Group(_) | Layout::Tagged(_) | Layout::Extended(_) | Layout::Sequence(_) => {
                self.judge_unused_bits(path, view)
            }
            Layout::Compound(compound) => {
                let (word, _) = compound.scan(view.octets(), 0).unwrap_or_default();
                self.judge_presence(path, compound, word, view);
            }
            // These have no rule of their own, or keep it. The walk goes on to what is in them.
            Layout::List(_)
            | Layout::Array(_)
            | Layout::Rest(_)
            | Layout::Choice(_)
            | Layout::Characters
            | Layout::Chunks(_)
            | Layout::Octets(_)
            | Layout::Profiles(_)
            | Layout::Explicit(_)
            | Layout::Foreign(_)
            | Layout::Invalid => {}
        }
    }

    /// Bits that decoding passes over, and encoding clears.
    fn judge_unused_bits(&mut self, path: &FieldPath, view: View<'_>) {
        if has_set_spare_bit(view) {
            self.add(Severity::Warning, path, "spare bits are set", Some(hex(view)));
        }
        for field in set_behind_zero_status(view) {
            self.add(
                Severity::Warning,
                path,
                format!("{} has bits set, but its status is 0", field.name),
                Some(hex(view)),
            );
        }
    }

    fn judge_element(&mut self, path: &FieldPath, element: &Element, view: View<'_>) {
        let (raw, found) = (|| extract(view.octets(), view.start() % 8, element.bits), || number_or_text(view));
        if element.coding == Coding::Other
            && let Some((severity, message)) = element.flaw(raw())
        {
            self.add(severity, path, message, found());
        }
        if let Some(range) = element.range
            && element.rank(raw()).is_some_and(|rank| !range.contains(rank))
        {
            self.add(Severity::Error, path, format!("outside the range {range}"), found());
        }
        match (element.kind, view.value()) {
            (ElementKind::Table, Value::Integer(value)) => match element.severity_of(value) {
                Some(Severity::Error) => {
                    self.add(Severity::Error, path, format!("code {value} must not be sent"), None)
                }
                Some(Severity::Warning) => self.add(Severity::Warning, path, "reserved code", Some(value.to_string())),
                None => {}
            },
            (ElementKind::Icao, Value::Text(text)) if !text.chars().all(is_icao_letter) => {
                self.add(Severity::Warning, path, "characters outside the ICAO alphabet", Some(format!("{text:?}")));
            }
            (ElementKind::Ascii, Value::Text(text)) if text.chars().any(char::is_control) => {
                self.add(Severity::Warning, path, "control characters", Some(format!("{text:?}")));
            }
            _ => {}
        }
    }

    /// Judges which items a `record` has, given its presence `word`.
    fn judge_presence(&mut self, record_path: &FieldPath, uap: &Compound, word: u64, record: View<'_>) {
        let Some(rules) = uap.rules else { return };
        let report_type = LazyCell::new(|| code_at(record, rules.report_type));
        let listed = |types: &[u32]| report_type.filter(|value| types.contains(value));
        let is_present = |name: &str| uap.present(word).any(|item| item.name == name);
        let path_of =
            |item| FieldPath { steps: [record_path.steps.as_slice(), &[Step::Name(item)]].concat(), ..*record_path };
        for &(item, bit, rule) in rules.presence {
            let (severity, message) = match (rule, word & bit != 0) {
                (Rule::Required, false) => (Severity::Error, Some("mandatory, but absent".into())),
                (Rule::Expected, false) => {
                    (Severity::Warning, Some("absent, which the specification allows only as an exception".into()))
                }
                (Rule::RequiredFor(types), false) => {
                    (Severity::Error, listed(types).map(|code| format!("mandatory in report type {code}, but absent")))
                }
                (Rule::ForbiddenFor(types), true) => {
                    (Severity::Error, listed(types).map(|code| format!("must not be sent in report type {code}")))
                }
                (Rule::Needs(other), true) if !is_present(other) => {
                    (Severity::Error, Some(format!("must not be sent without {}", path_of(other))))
                }
                (Rule::OneOf(set), _) => {
                    self.judge_one_of(set, *report_type, &is_present, &path_of);
                    continue;
                }
                _ => continue,
            };
            if let Some(message) = message {
                self.add(severity, &path_of(item), message, None);
            }
        }
    }

    fn judge_one_of(
        &mut self,
        set: &OneOf,
        report_type: Option<u32>,
        is_present: &dyn Fn(&str) -> bool,
        path_of: &dyn Fn(&'static str) -> FieldPath,
    ) {
        let code = match (set.need, report_type) {
            (Rule::RequiredFor(types), Some(code)) if types.contains(&code) => Some(code),
            (Rule::RequiredFor(_), _) => return,
            _ => None,
        };
        let mut sent = set.items.iter().filter(|item| is_present(item));
        if let Some(first) = sent.next() {
            for extra in sent.filter(|_| set.exactly) {
                self.add(Severity::Error, &path_of(extra), format!("must not be sent with {}", path_of(first)), None);
            }
            return;
        }
        let names = set.items.iter().map(|item| path_of(item).to_string()).collect::<Vec<_>>().join(", ");
        let (severity, need) = match (set.need, code) {
            (Rule::Expected, _) => (Severity::Warning, "expected".into()),
            (_, Some(code)) => (Severity::Error, format!("mandatory in report type {code}")),
            (_, None) => (Severity::Error, "mandatory".into()),
        };
        self.add(severity, &path_of(set.items[0]), format!("one of {names} is {need}, but all are absent"), None);
    }
}

/// The finding for a record that follows another, in a category with one record a block.
pub(crate) fn shared_block(category: u8) -> Finding {
    Finding {
        severity: Severity::Error,
        path: FieldPath::new(Root::Category(category)),
        message: "must have a block of its own, but follows another record".into(),
        found: None,
    }
}

/// The code at `path` in a record, if there is such a path and its field is present.
fn code_at(record: View<'_>, path: &str) -> Option<u32> {
    match record.get(path)?.value() {
        Value::Integer(value) => u32::try_from(value).ok(),
        _ => None,
    }
}

fn number_or_text(view: View<'_>) -> Option<String> {
    match view.value() {
        Value::Integer(value) => Some(value.to_string()),
        Value::Quantity(value) => Some(value.to_string()),
        Value::Text(text) => Some(text.to_string()),
        Value::Fields(_) | Value::List(_) => None,
    }
}

fn hex(view: View<'_>) -> String {
    Text::hex(view.octets()).to_string()
}

/// All findings of an encoded value: what did not fit its bits, what the layout declares, and what `hook` adds.
pub(crate) fn run(
    root: Root,
    view: View<'_>,
    faults: &[Fault],
    starts_block: bool,
    hook: &dyn Fn(&mut Findings),
) -> Vec<Finding> {
    let mut findings = Findings { root, starts_block, list: Vec::new() };
    if faults.is_empty() {
        findings.judge_where_needed(view);
        debug_assert_eq!(findings.list, by_whole_walk(root, view), "the quick check passed a finding");
    } else {
        judge_with_faults(&mut findings, view, faults);
    }
    hook(&mut findings);
    findings.list
}

/// What a walk of the whole value finds. Tests and the fuzzer hold the quick check to it.
pub(crate) fn by_whole_walk(root: Root, view: View<'_>) -> Vec<Finding> {
    let mut findings = Findings { root, starts_block: false, list: Vec::new() };
    findings.judge_all(FieldPath::new(root), view);
    findings.list
}

/// Judges a value of which some parts could not be encoded.
#[cold]
fn judge_with_faults(findings: &mut Findings, view: View<'_>, faults: &[Fault]) {
    // They were noted almost in wire order, so inserting is enough, and the standard sort is slow to compile.
    let (root, noted, mut faults) = (findings.root, faults, Vec::<Fault>::new());
    for fault in noted {
        faults.insert(faults.partition_point(|earlier| earlier.bit <= fault.bit), *fault);
    }
    // Last in the list is first on the wire, so that each is taken off the end as the walk reaches it.
    faults.reverse();
    let mut stand_in = None;
    walk(root, view, &mut |Place { path, view, is_valid }| {
        let here = faults.iter().rposition(|fault| {
            fault.bit > view.start() || (fault.bit == view.start() && fault.refusal.concerns(view.layout()))
        });
        if let Some(index) = here.filter(|&index| faults[index].bit == view.start()) {
            findings.add(Severity::Error, path, faults.remove(index).refusal.describe(view.layout()).1, None);
            // What was written in place of a refused value says nothing about the user's value.
            if !matches!(view.layout(), Layout::Extended(_) | Layout::Profiles(_)) {
                stand_in = Some(path.steps.clone());
            }
        } else if is_valid && !stand_in.as_ref().is_some_and(|refused| path.steps.starts_with(refused)) {
            findings.judge(path, view);
        }
    });
    for fault in faults.into_iter().rev() {
        findings.add(Severity::Error, &fault.refusal.path_from(root), fault.refusal.describe(view.layout()).1, None);
    }
}
