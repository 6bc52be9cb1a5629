//! One JSON line to octets.

use alloc::vec::Vec;

use crate::blocks::catalog::Catalog;
use crate::by_layout::path::Root;
use crate::formats::tree::{self, Envelope, JsonError, Tree};

/// What one JSON line stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Line<'a> {
    /// `cat`. Without it, the octets belong to no block.
    pub category: Option<u8>,
    /// `block`. Neighbours with the same category and block share a block.
    pub block: Option<u64>,
    /// The encoded `items`, or the octets of `raw`.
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
            return Ok(Line { category: Some(category), block: Some(block), octets: &self.octets });
        }
        self.tree.parse(line)?;
        let envelope = Envelope::of(self.tree.root())?;
        self.octets.clear();
        match (envelope.items, envelope.category) {
            (None, _) => envelope.encode_raw(&mut self.octets)?,
            (Some(_), None) => return Err(JsonError::at_key("cat", format_args!("is missing"))),
            (Some(items), Some(category)) => {
                let edition = match (envelope.edition, catalog.get(category)) {
                    (None, Some(in_use)) => Ok(in_use),
                    (name, _) => catalog.find(category, name.unwrap_or_default()),
                };
                let edition = edition.map_err(|error| {
                    JsonError::at_key(
                        if catalog.get(category).is_some() { "edition" } else { "cat" },
                        format_args!("{error}"),
                    )
                })?;
                tree::encode(Root::Category(category), edition.layout(), items, &mut self.octets)?;
            }
        }
        Ok(Line { category: envelope.category, block: envelope.block, octets: &self.octets })
    }
}
