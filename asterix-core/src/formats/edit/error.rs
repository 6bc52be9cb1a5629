//! The error of editing.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;

use crate::blocks::edition::Edition;
use crate::layout::Path;

/// Why an edit was not made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum EditErrorKind {
    /// The edition has nothing at this path.
    UnknownPath,
    /// The edition has it, but this record does not.
    Absent,
    /// The value is not one that the field can hold.
    DoesNotFit,
    /// The path is that of a field, and only an item or a subfield of a compound item can be added or removed.
    NotAnItem,
    /// The rest of the record would then be read in another way, or not at all.
    ChangesStructure,
}

/// An edit that was not made. Displays as `I020/010/SIC: 300 does not fit; the field holds 0 to 255`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EditError {
    kind: EditErrorKind,
    message: String,
}

impl EditError {
    /// What is wrong.
    pub fn kind(&self) -> EditErrorKind {
        self.kind
    }

    /// An error whose `sequel` goes on from the path: with `: `, or with more of a path.
    #[cold]
    pub(super) fn new(kind: EditErrorKind, edition: Edition, path: &str, sequel: impl fmt::Display) -> Self {
        Self { kind, message: format!("I{:03}/{path}{sequel}", edition.category()) }
    }

    /// The error for a path that a record does not have.
    #[cold]
    pub(super) fn not_found(edition: Edition, path: &str) -> Self {
        match Path::new(path).resolve([edition.layout()]) {
            Ok(_) => Self::new(EditErrorKind::Absent, edition, path, " is not in this record"),
            Err(error) => Self { kind: EditErrorKind::UnknownPath, message: error.to_string() },
        }
    }
}

impl fmt::Display for EditError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl core::error::Error for EditError {}
