//! What a record declares besides its items.

use core::fmt;

use super::target::Declaration;

/// How serious a finding is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// A reserved code, an unknown extent, or a rule that has an exception.
    Warning,
    /// A broken "shall", or a value outside its range.
    Error,
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Warning => "warning",
            Self::Error => "error",
        })
    }
}

/// The presence rules of a UAP.
#[derive(Clone, Copy, Debug)]
pub struct Rules {
    /// The path of the field that `required_for` and `forbidden_for` refer to.
    pub report_type: &'static str,
    /// The FRN of the random field sequence, or 0.
    pub rfs: u32,
    /// Each rule with its item, and that item's bit in a presence word.
    pub presence: &'static [(&'static str, u64, Rule)],
    /// The entries of `target(...)` and `site(...)`.
    pub declarations: &'static [Declaration],
}

/// When an item must or must not be present.
#[derive(Clone, Copy, Debug)]
pub enum Rule {
    /// Always.
    Required,
    /// Always, but for an exception that the record does not show.
    Expected,
    /// In these report types.
    RequiredFor(&'static [u32]),
    /// Never in these report types.
    ForbiddenFor(&'static [u32]),
    /// Only together with this item.
    Needs(&'static str),
    /// One of several items stands in for the others.
    OneOf(&'static OneOf),
}

/// A rule about several items, of which one is enough.
#[derive(Clone, Copy, Debug)]
pub struct OneOf {
    /// The items.
    pub items: &'static [&'static str],
    /// When one is needed: `Required`, `Expected` or `RequiredFor`.
    pub need: Rule,
    /// Whether two are then too many.
    pub exactly: bool,
}

/// What a record says of its category.
#[derive(Clone, Copy, Debug)]
pub struct Catalogued {
    /// The first paragraph of the record's doc comment.
    pub title: &'static str,
    /// Other editions that it reads.
    pub reads: &'static [&'static str],
    /// How many of `reads`, from the first, it only stands in for.
    pub stand_ins: usize,
    /// Whether each record gets a block of its own.
    pub one_per_block: bool,
}
