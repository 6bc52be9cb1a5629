//! Edition 1.3. It also reads 1.2.

use alloc::vec::Vec;

use asterix_core::prelude::*;

pub use crate::common::{DataSource, TimeOfDay};

/// Version number exchange.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 247, edition = "1.3", reads = ["1.2"])]
pub struct Record {
    /// Data source.
    #[asterix(frn = 1, item = "010", required)]
    pub source: Option<DataSource>,
    /// Service identification.
    #[asterix(frn = 2, item = "015")]
    pub service: Option<u8>,
    /// Time of day.
    #[asterix(frn = 3, item = "140", required)]
    pub time_of_day: Option<TimeOfDay>,
    /// The edition of each category in use.
    #[asterix(frn = 4, item = "550", rep, required)]
    pub versions: Option<Vec<CategoryVersion>>,
    /// Special purpose field.
    #[asterix(frn = 6, item = "SP", explicit)]
    pub special_purpose: Option<Bytes>,
    /// Reserved expansion field.
    #[asterix(frn = 7, item = "RE", explicit)]
    pub expansion: Option<Bytes>,
}

/// I247/550: the edition in which the sender writes one category.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 3)]
pub struct CategoryVersion {
    /// The category.
    pub cat: u8,
    /// The edition's number before the point.
    pub main: u8,
    /// The edition's number after the point.
    pub sub: u8,
}
