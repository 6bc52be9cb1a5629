//! Encodes the record of a line by the edition that the line names.

use alloc::vec::Vec;

use super::encode::encode;
use super::envelope::Envelope;
use super::error::JsonError;
use crate::blocks::catalog::Catalog;
use crate::blocks::edition::Edition;
use crate::by_layout::path::Root;

impl Envelope<'_> {
    /// Makes `out` the octets of `items` and `newer`, and gives their edition.
    pub(crate) fn encode_record(&self, catalog: &Catalog, out: &mut Vec<u8>) -> Result<Edition, JsonError> {
        let items = self.items.ok_or_else(|| JsonError::at_key("items", format_args!("is missing")))?;
        let edition = self.edition_in(catalog)?;
        out.clear();
        encode(Root::Category(edition.category()), edition.layout(), items, out)?;
        if let Some(newer) = &self.newer {
            *out = edition.join(out, newer).map_err(|error| JsonError::at_key("newer", format_args!("{error}")))?;
        }
        Ok(edition)
    }

    /// The edition that the line names, or else the one in use for its category.
    fn edition_in(&self, catalog: &Catalog) -> Result<Edition, JsonError> {
        let category = self.category.ok_or_else(|| JsonError::at_key("cat", format_args!("is missing")))?;
        let names = catalog
            .editions_of(category)
            .iter()
            .flat_map(|edition| edition.reads().iter().copied().chain([edition.name()]));
        let found = match (self.edition_name(names)?, catalog.get(category)) {
            (None, Some(in_use)) => Ok(in_use),
            (name, _) => catalog.find(category, &name.unwrap_or_default()),
        };
        let key = if catalog.get(category).is_some() { "edition" } else { "cat" };
        found.map_err(|error| JsonError::at_key(key, format_args!("{error}")))
    }
}
