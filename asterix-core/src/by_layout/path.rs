//! The name of a place in a record.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use crate::layout::Path;
use crate::layout::path::{is_spelling_of, number};

/// What a path starts from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Root {
    Category(u8),
    Type(&'static str),
    Block,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Step {
    Name(&'static str),
    Index(usize),
    Fspec,
}

/// The place that an error or finding is about.
///
/// Displays as `I025/120[2]/CS` in a record, `CAT025` for the record itself, and `Position/LAT` in an item that stands
/// alone. The alternate form, `{:#}`, leaves out list indexes.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FieldPath {
    pub(crate) root: Root,
    pub(crate) steps: Vec<Step>,
}

impl FieldPath {
    pub(crate) const fn new(root: Root) -> Self {
        Self { root, steps: Vec::new() }
    }

    /// The category, if the place is in a record or block.
    pub fn category(&self) -> Option<u8> {
        match self.root {
            Root::Category(category) => Some(category),
            _ => None,
        }
    }

    /// The path as far as the item, such as `I025/120`.
    pub fn item(&self) -> String {
        let depth = usize::from(self.category().is_some());
        Self { root: self.root, steps: self.steps.iter().copied().take(depth).collect() }.to_string()
    }

    /// Whether it is the place that `path` names, or lies in that place.
    pub fn is_within(&self, mut path: Path<'_>) -> bool {
        let mut steps = self.steps.iter();
        while let Some((written, rest)) = path.split_first() {
            match (steps.next(), number(written)) {
                (Some(Step::Name(name)), _) if is_spelling_of(written, name) => path = rest,
                (Some(Step::Index(index)), Some(picked)) if picked == *index => path = rest,
                (Some(Step::Index(_)), None) => {}
                _ => return false,
            }
        }
        true
    }
}

impl fmt::Display for FieldPath {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.root, self.steps.first()) {
            (Root::Category(category), Some(Step::Name(_))) => write!(f, "I{category:03}")?,
            (Root::Category(category), _) => write!(f, "CAT{category:03}")?,
            (Root::Type(name), _) => f.write_str(name)?,
            (Root::Block, _) => f.write_str("block")?,
        }
        self.steps.iter().try_for_each(|step| match step {
            Step::Name(name) => write!(f, "/{name}"),
            Step::Index(_) if f.alternate() => Ok(()),
            Step::Index(index) => write!(f, "[{index}]"),
            Step::Fspec => f.write_str(" FSPEC"),
        })
    }
}
