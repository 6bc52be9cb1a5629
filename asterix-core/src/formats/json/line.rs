//! One JSON line to octets.

use alloc::vec::Vec;

use crate::blocks::catalog::Catalog;
use crate::formats::tree::{Envelope, JsonError, Tree};

/// What one JSON line stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Line<'a> {
    /// `cat`. Without it, the octets belong to no block.
    pub category: Option<u8>,
    /// `block`. Neighbours with the same category and block share a block. A record with `newer` items gives
    /// `None`, as it must have a block of its own.
    pub block: Option<u64>,
    /// The encoded `items` and `newer`, or the octets of `raw`.
    pub octets: &'a [u8],
}

/// Reads JSON lines, reusing its memory from one to the next.
#[derive(Clone, Debug, Default)]
pub struct LineReader {
    tree: Tree,
    octets: Vec<u8>,
}

impl LineReader {
    /// A reader that has allocated nothing yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Encodes one line. Its keys may come in any order. Without `edition`, the one that `catalog` has in use applies.
    ///
    /// # Errors
    /// For bad JSON, an unknown or repeated key, a missing field, or a value that does not fit. Nothing is dropped or
    /// clamped. A line may nest 32 deep, and hold 1,048,576 values.
    pub fn read(&mut self, line: &str, catalog: &Catalog) -> Result<Line<'_>, JsonError> {
        self.octets.clear();
        if let Some((category, block)) = super::direct::encode(line, catalog, &mut self.octets) {
            return Ok(Line { category: Some(category), block, octets: &self.octets });
        }
        self.tree.parse(line)?;
        let envelope = Envelope::of(self.tree.root())?;
        self.octets.clear();
        if envelope.items.is_some() {
            envelope.encode_record(catalog, &mut self.octets)?;
        } else {
            envelope.encode_raw(&mut self.octets)?;
        }
        let block = envelope.block.filter(|_| envelope.newer.is_none());
        Ok(Line { category: envelope.category, block, octets: &self.octets })
    }
}
