//! Decodes a feed of mixed categories.

use asterix_core::{Catalog, DecodeError};

use crate::AnyRecord;

/// Decodes each block with the edition in use for its category. The crate's front page has an example.
#[derive(Clone, Debug)]
pub struct Decoder {
    catalog: Catalog,
}

impl Decoder {
    /// A decoder of every shipped category, in its newest edition.
    pub fn new() -> Self {
        crate::catalog().into()
    }

    /// The editions that it knows and uses.
    pub fn catalog(&self) -> &Catalog {
        &self.catalog
    }

    /// The same, to [`choose`](Catalog::choose) an edition or [`register`](Catalog::register) one of your own.
    pub fn catalog_mut(&mut self) -> &mut Catalog {
        &mut self.catalog
    }

    /// The records of a datagram, or of a file in memory.
    ///
    /// A bad record, or a block of an unknown category, gives an error that holds the
    /// [rest of its block](DecodeError::undecoded), and the next block is read.
    pub fn records(&self, datagram: &[u8]) -> impl Iterator<Item = Result<AnyRecord, DecodeError>> {
        self.catalog.raw_records(datagram).map(|record| record?.decode().map(AnyRecord::from))
    }
}

impl Default for Decoder {
    fn default() -> Self {
        Self::new()
    }
}

impl From<Catalog> for Decoder {
    fn from(catalog: Catalog) -> Self {
        Self { catalog }
    }
}
