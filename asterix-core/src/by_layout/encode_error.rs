//! The error of encoding, explained by the layout.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use core::fmt;

use super::fault::{EncodeErrorKind, Fault};
use super::path::{FieldPath, Root};
use super::view::View;
use super::walk::{Place, walk};
use crate::layout::Layout;

/// A value that does not fit its bits.
///
/// Displays as `I020/210/AX: 40 does not fit; the field holds -32 to 31.75 m/s²`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EncodeError(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: EncodeErrorKind,
    path: FieldPath,
    message: String,
}

impl EncodeError {
    #[cold]
    pub(crate) fn new(kind: EncodeErrorKind, root: Root, message: fmt::Arguments<'_>) -> Self {
        Self(Box::new(Details { kind, path: FieldPath::new(root), message: format!("{message}") }))
    }

    /// Finds the field that a fault is about in the octets that were written.
    #[cold]
    #[inline(never)]
    pub(crate) fn explain(root: Root, layout: &'static Layout, octets: &[u8], fault: Fault) -> Self {
        let mut found = None;
        walk(root, View::new(layout, octets), &mut |Place { path, view, .. }| {
            if found.is_none() && view.start() == fault.bit && fault.refusal.concerns(view.layout()) {
                found = Some((path.clone(), view.layout()));
            }
        });
        let (path, layout) = found.unwrap_or((fault.refusal.path_from(root), layout));
        let (kind, message) = fault.refusal.describe(layout);
        Self(Box::new(Details { kind, path, message }))
    }

    /// What is wrong.
    pub fn kind(&self) -> EncodeErrorKind {
        self.0.kind
    }

    /// The category, item and field.
    pub fn path(&self) -> &FieldPath {
        &self.0.path
    }
}

impl fmt::Display for EncodeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.0.path, self.0.message)
    }
}

impl core::error::Error for EncodeError {}
