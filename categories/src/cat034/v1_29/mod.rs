//! Edition 1.29. It also reads 1.24 and 1.26 to 1.28.

mod message;
mod processing;
mod rules;
mod status;

use alloc::vec::Vec;

use asterix_core::prelude::*;

pub use crate::common::{Antenna, Chain, DataSource, TimeOfDay};
pub use message::*;
pub use processing::*;
pub use status::*;

/// Monoradar service message.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 34, edition = "1.29", reads = ["1.27", "1.28"], report_type = "000", check = rules::check)]
#[asterix(site(wgs84 = ("120/LAT", "120/LON"), height = "120/HGT"))]
#[asterix(stands_in_for = ["1.24", "1.26"])]
pub struct Record {
    /// Data source.
    #[asterix(frn = 1, item = "010", required)]
    pub source: Option<DataSource>,
    /// Message type.
    #[asterix(frn = 2, item = "000", required)]
    pub message_type: Option<MessageType>,
    /// Time of day.
    ///
    /// A north marker or sector message may lack it only when every time source has failed.
    #[asterix(frn = 3, item = "030")]
    pub time_of_day: Option<TimeOfDay>,
    /// Sector, by the azimuth at which it begins. 0 is north.
    #[asterix(frn = 4, item = "020", bits = 8, lsb = 360 / 2^8, required_for = [2], forbidden_for = [1, 3, 4])]
    pub sector: Option<Degrees>,
    /// Time of one turn of the antenna.
    #[asterix(frn = 5, item = "041", bits = 16, lsb = 1 / 2^7, forbidden_for = [2, 3, 4])]
    pub rotation_period: Option<Seconds>,
    /// Configuration and status.
    #[asterix(frn = 6, item = "050", forbidden_for = [3, 4])]
    pub status: Option<Status>,
    /// Processing mode.
    #[asterix(frn = 7, item = "060", forbidden_for = [3, 4])]
    pub processing_mode: Option<ProcessingMode>,
    /// Message counts for the last scan.
    #[asterix(frn = 8, item = "070", rep, forbidden_for = [3, 4])]
    pub counts: Option<Vec<MessageCount>>,
    /// Area that the message is about.
    #[asterix(frn = 9, item = "100", required_for = [4], forbidden_for = [1, 2])]
    pub window: Option<PolarWindow>,
    /// Data filter.
    ///
    /// It applies within `window`, or to the whole coverage if there is none.
    #[asterix(frn = 10, item = "110", required_for = [3], forbidden_for = [1, 2, 4])]
    pub filter: Option<DataFilter>,
    /// Position of the radar.
    #[asterix(frn = 11, item = "120", forbidden_for = [2, 3, 4])]
    pub reference_point: Option<ReferencePoint>,
    /// Collimation error.
    #[asterix(frn = 12, item = "090", forbidden_for = [3, 4])]
    pub collimation_error: Option<CollimationError>,
    /// Reserved expansion field.
    #[asterix(frn = 13, item = "RE", explicit)]
    pub expansion: Option<Bytes>,
    /// Special purpose field.
    #[asterix(frn = 14, item = "SP", explicit)]
    pub special_purpose: Option<Bytes>,
}
