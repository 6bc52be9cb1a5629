//! Edition 1.6. It also reads 1.3 to 1.5.

mod status;

use asterix_core::prelude::*;

pub use crate::common::{DataSource, TimeOfDay};
pub use status::*;

/// SDPS service status report.
///
/// An SDPS is a surveillance data processing system: a tracker.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 65, edition = "1.6", reads = ["1.4", "1.5"], report_type = "000")]
#[asterix(stands_in_for = ["1.3"])]
pub struct Record {
    /// Data source.
    #[asterix(frn = 1, item = "010", required)]
    pub source: Option<DataSource>,
    /// Message type.
    #[asterix(frn = 2, item = "000", required)]
    pub message_type: Option<MessageType>,
    /// Service identification.
    #[asterix(frn = 3, item = "015")]
    pub service: Option<u8>,
    /// Time of day.
    #[asterix(frn = 4, item = "030", required)]
    pub time_of_day: Option<TimeOfDay>,
    /// Number of the finished batch of tracks, from 0 in each cycle.
    #[asterix(frn = 5, item = "020", required_for = [2])]
    pub batch: Option<u8>,
    /// Tracker status.
    #[asterix(frn = 6, item = "040", required_for = [1])]
    pub status: Option<SystemStatus>,
    /// What happened to the service.
    #[asterix(frn = 7, item = "050", required_for = [3])]
    pub service_event: Option<ServiceEvent>,
    /// Reserved expansion field.
    #[asterix(frn = 13, item = "RE", explicit)]
    pub expansion: Option<Bytes>,
    /// Special purpose field.
    #[asterix(frn = 14, item = "SP", explicit)]
    pub special_purpose: Option<Bytes>,
}
