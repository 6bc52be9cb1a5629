//! Finds the smallest value that fails for a seed, and tells of it.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::any::Any;
use core::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind};

use super::draw::{NO_OCTETS, Sample};
use crate::by_layout::path::{FieldPath, Root, Step};
use crate::by_layout::view::{Value, View};
use crate::layout::Layout;

/// What a check found wrong.
pub(super) struct Mismatch {
    /// The field, if the check can tell.
    path: Option<FieldPath>,
    cause: String,
}

impl Mismatch {
    pub(super) fn new(cause: String) -> Self {
        Self { path: None, cause }
    }

    pub(super) fn at(path: &FieldPath, cause: String) -> Self {
        Self { path: (!path.steps.is_empty()).then(|| path.clone()), cause }
    }

    fn of_panic(payload: Box<dyn Any + Send>) -> Self {
        let text = payload.downcast_ref::<String>().map(String::as_str).or_else(|| payload.downcast_ref().copied());
        Self::new(format!("a panic: {}", text.unwrap_or("with no text")))
    }
}

/// The message of a failed assertion.
pub(super) struct Failure {
    type_name: &'static str,
    root: Root,
    layout: &'static Layout,
    seed: u64,
    octets: Vec<u8>,
    mismatch: Mismatch,
}

/// Checks a sample, given the octets of another.
type Check = fn(&Sample, &[u8]) -> Result<(), Mismatch>;

/// Runs `check` on the value for `seed`. If that fails, leaves out each item without which it still does.
pub(super) fn find(
    type_name: &'static str,
    root: Root,
    layout: &'static Layout,
    seed: u64,
    check: Check,
) -> Option<Failure> {
    let attempt = |left_out: &[&str]| {
        let mut octets = Vec::new();
        let draw =
            |seed| Sample::draw(root, layout, seed, left_out).map_err(|path| Mismatch::at(&path, NO_OCTETS.into()));
        let outcome = catch_unwind(AssertUnwindSafe(|| {
            let sample = draw(seed)?;
            octets.clone_from(&sample.octets);
            check(&sample, &draw(seed.wrapping_add(1))?.octets)
        }));
        let mismatch = outcome.unwrap_or_else(|payload| Err(Mismatch::of_panic(payload))).err()?;
        Some(Failure { type_name, root, layout, seed, octets, mismatch })
    };
    let (mut failure, mut left_out) = (attempt(&[])?, Vec::new());
    for item in failure.items() {
        left_out.push(item);
        match attempt(&left_out) {
            Some(smaller) => failure = smaller,
            None => drop(left_out.pop()),
        }
    }
    Some(failure)
}

impl Failure {
    /// The items or subfields that the octets hold.
    fn items(&self) -> Vec<&'static str> {
        if self.octets.is_empty() || !matches!(self.layout, Layout::Compound(_) | Layout::Profiles(_)) {
            return Vec::new();
        }
        // A deku type that panics does so here too.
        let names = || match View::new(self.layout, &self.octets).value() {
            Value::Fields(fields) => fields.map(|(field, _)| field.name).collect(),
            _ => Vec::new(),
        };
        catch_unwind(AssertUnwindSafe(names)).unwrap_or_default()
    }

    /// The field that the check blames, or else the items that are needed for it to fail.
    fn field(&self) -> String {
        if let Some(path) = &self.mismatch.path {
            return path.to_string();
        }
        let path_of = |item| FieldPath { root: self.root, steps: alloc::vec![Step::Name(item)] }.to_string();
        let paths: Vec<_> = self.items().into_iter().map(path_of).collect();
        if paths.is_empty() { FieldPath::new(self.root).to_string() } else { paths.join(", ") }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { type_name, seed, .. } = self;
        writeln!(f, "{type_name} fails the round trip")?;
        writeln!(f, "  seed:   {seed} (run it alone with `assert_round_trips_for::<T>([{seed}])`)")?;
        writeln!(f, "  field:  {}", self.field())?;
        writeln!(f, "  octets: {}", spaced_hex(&self.octets))?;
        write!(f, "  cause:  {}", self.mismatch.cause)
    }
}

pub(super) fn spaced_hex(octets: &[u8]) -> String {
    let pairs: Vec<_> = octets.iter().map(|octet| format!("{octet:02X}")).collect();
    if pairs.is_empty() { "none".into() } else { pairs.join(" ") }
}
