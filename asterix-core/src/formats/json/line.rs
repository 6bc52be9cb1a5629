//! One JSON line to octets.

use alloc::vec::Vec;

use crate::blocks::catalog::Catalog;
use crate::blocks::edition::Edition;
use crate::by_layout::path::Root;
use crate::formats::tree::{self, Envelope, JsonError, Tree};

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
        let Some(items) = envelope.items else {
            envelope.encode_raw(&mut self.octets)?;
            return Ok(Line { category: envelope.category, block: envelope.block, octets: &self.octets });
        };
        let edition = edition_of(&envelope, catalog)?;
        tree::encode(Root::Category(edition.category()), edition.layout(), items, &mut self.octets)?;
        if let Some(newer) = &envelope.newer {
            self.octets = edition
                .join(&self.octets, newer)
                .map_err(|error| JsonError::at_key("newer", format_args!("{error}")))?;
        }
        let block = envelope.block.filter(|_| envelope.newer.is_none());
        Ok(Line { category: envelope.category, block, octets: &self.octets })
    }
}

/// The edition that a line names, or else the one in use for its category.
fn edition_of(line: &Envelope<'_>, catalog: &Catalog) -> Result<Edition, JsonError> {
    let category = line.category.ok_or_else(|| JsonError::at_key("cat", format_args!("is missing")))?;
    let names = catalog
        .editions_of(category)
        .iter()
        .flat_map(|edition| edition.reads().iter().copied().chain([edition.name()]));
    let found = match (line.edition_name(names)?, catalog.get(category)) {
        (None, Some(in_use)) => Ok(in_use),
        (name, _) => catalog.find(category, &name.unwrap_or_default()),
    };
    let key = if catalog.get(category).is_some() { "edition" } else { "cat" };
    found.map_err(|error| JsonError::at_key(key, format_args!("{error}")))
}
