//! The error of decoding, explained by the layout.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::fmt;

use super::measure;
use super::path::{FieldPath, Root};
use super::stop::{DecodeErrorKind, Stop};
use crate::layout::Layout;

/// Octets that cannot be framed.
///
/// Displays as `I020/041/LON at byte 11: needs 8 octets, found 5`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DecodeError(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: DecodeErrorKind,
    path: FieldPath,
    offset: u64,
    undecoded: Vec<u8>,
}

impl DecodeError {
    #[cold]
    pub(crate) fn new(kind: DecodeErrorKind, root: Root, offset: usize) -> Self {
        Self::from_stop(root, Stop::new(kind, offset))
    }

    pub(crate) fn from_stop(root: Root, Stop { kind, offset, mut steps }: Stop) -> Self {
        steps.reverse();
        Self(Box::new(Details { kind, path: FieldPath { root, steps }, offset: offset as u64, undecoded: Vec::new() }))
    }

    /// Finds out why the generated code gave up on `octets`.
    #[cold]
    #[inline(never)]
    pub(crate) fn explain(root: Root, layout: &Layout, mut octets: &[u8]) -> Self {
        Self::from_stop(
            root,
            measure::end(layout, &mut octets, 0).err().unwrap_or(Stop::new(DecodeErrorKind::Content, 0)),
        )
    }

    /// The same error for `undecoded`, which starts at `offset` in a larger input.
    #[cold]
    pub(crate) fn over(mut self, offset: u64, undecoded: &[u8]) -> Self {
        self.0.offset = self.0.offset.saturating_add(offset);
        self.0.undecoded = undecoded.to_vec();
        self
    }

    /// What is wrong.
    pub fn kind(&self) -> DecodeErrorKind {
        self.0.kind
    }

    /// The category, item and field.
    pub fn path(&self) -> &FieldPath {
        &self.0.path
    }

    /// The byte offset, from the start of the slice, datagram or stream that was given.
    pub fn offset(&self) -> u64 {
        self.0.offset
    }

    /// What an iterator over blocks or records passed over: the rest of the block from the start of a bad record, or the
    /// rest of the datagram from a bad block. Empty for other errors.
    pub fn undecoded(&self) -> &[u8] {
        &self.0.undecoded
    }
}

impl fmt::Display for DecodeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} at byte {}: {}", self.0.path, self.0.offset, self.0.kind)
    }
}

impl core::error::Error for DecodeError {}
