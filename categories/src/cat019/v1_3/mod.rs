//! Edition 1.3.

mod message;
mod status;

use alloc::vec::Vec;

use asterix_core::prelude::*;

pub use crate::common::{DataSource, PrecisePosition, TimeOfDay};
pub use message::*;
pub use status::*;

/// Multilateration system status message.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 19, edition = "1.3", report_type = "000")]
#[asterix(site(wgs84 = ("600/LAT", "600/LON"), height = "610", undulation = "620"))]
pub struct Record {
    /// Data source.
    #[asterix(frn = 1, item = "010", required)]
    pub source: Option<DataSource>,
    /// Message type.
    #[asterix(frn = 2, item = "000", required)]
    pub message_type: Option<MessageType>,
    /// Time of day.
    #[asterix(frn = 3, item = "140", required)]
    pub time_of_day: Option<TimeOfDay>,
    /// System status.
    #[asterix(frn = 4, item = "550", required_for = [2, 3])]
    pub status: Option<SystemStatus>,
    /// Status of the tracking processors.
    #[asterix(frn = 5, item = "551")]
    pub processors: Option<TrackingProcessors>,
    /// Status of the remote sensors.
    #[asterix(frn = 6, item = "552", rep)]
    pub sensors: Option<Vec<RemoteSensor>>,
    /// Status of the reference transponders, two at a time.
    #[asterix(frn = 7, item = "553", rep = fx)]
    pub transponders: Option<Vec<TransponderPair>>,
    /// Position of the system's reference point.
    #[asterix(frn = 8, item = "600")]
    pub reference_point: Option<PrecisePosition>,
    /// Height of the reference point above mean sea level.
    #[asterix(frn = 9, item = "610", bits = 16, signed, lsb = 1 / 4, range = -8192..=8192)]
    pub reference_height: Option<Metres>,
    /// Geoid undulation at the reference point.
    ///
    /// Add it to the height above mean sea level to get the height above the WGS-84 ellipsoid.
    #[asterix(frn = 10, item = "620", bits = 8, signed, lsb = 1)]
    pub undulation: Option<Metres>,
    /// Reserved expansion field.
    #[asterix(frn = 13, item = "RE", explicit)]
    pub expansion: Option<Bytes>,
    /// Special purpose field.
    #[asterix(frn = 14, item = "SP", explicit)]
    pub special_purpose: Option<Bytes>,
}
