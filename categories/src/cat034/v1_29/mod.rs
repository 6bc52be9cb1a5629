//! Edition 1.29. It also reads 1.27 and 1.28.

mod message;
mod processing;
mod status;

use alloc::vec::Vec;

use asterix_core::prelude::*;

pub use crate::common::{Antenna, Chain, DataSource, TimeOfDay};
pub use message::*;
pub use processing::*;
pub use status::*;

/// Monoradar service message.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[asterix(category = 34, edition = "1.29", reads = ["1.27", "1.28"])]
pub struct Record {
    /// Data source.
    #[asterix(frn = 1, item = "010", required)]
    pub source: Option<DataSource>,
    /// Message type.
    #[asterix(frn = 2, item = "000")]
    pub message_type: Option<MessageType>,
    /// Time of day.
    #[asterix(frn = 3, item = "030")]
    pub time_of_day: Option<TimeOfDay>,
    /// Sector, by its azimuth.
    #[asterix(frn = 4, item = "020", bits = 8, lsb = 360 / 2^8)]
    pub sector: Option<Degrees>,
    /// Time of one turn of the antenna.
    #[asterix(frn = 5, item = "041", bits = 16, lsb = 1 / 2^7)]
    pub rotation_period: Option<Seconds>,
    /// Configuration and status.
    #[asterix(frn = 6, item = "050")]
    pub status: Option<Status>,
    /// Processing mode.
    #[asterix(frn = 7, item = "060")]
    pub processing_mode: Option<ProcessingMode>,
    /// Message counts for the last scan.
    #[asterix(frn = 8, item = "070", rep)]
    pub counts: Option<Vec<MessageCount>>,
    /// Area that the message is about.
    #[asterix(frn = 9, item = "100")]
    pub window: Option<PolarWindow>,
    /// Data filter.
    ///
    /// It applies within `window`, or to the whole coverage if there is none.
    #[asterix(frn = 10, item = "110")]
    pub filter: Option<DataFilter>,
    /// Position of the radar.
    #[asterix(frn = 11, item = "120")]
    pub reference_point: Option<ReferencePoint>,
    /// Collimation error.
    #[asterix(frn = 12, item = "090")]
    pub collimation_error: Option<CollimationError>,
    /// Reserved expansion field.
    #[asterix(frn = 13, item = "RE", explicit)]
    pub expansion: Option<Bytes>,
    /// Special purpose field.
    #[asterix(frn = 14, item = "SP", explicit)]
    pub special_purpose: Option<Bytes>,
}
