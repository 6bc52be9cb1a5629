//! Edition 1.2. It also reads 1.0 and 1.1.

mod message;
mod rules;

use alloc::vec::Vec;

use asterix_core::prelude::*;

pub use crate::common::{Antenna, DataSource, TimeOfDay};
pub use message::*;

/// Monoradar service message.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 2, edition = "1.2", reads = ["1.0", "1.1"], rfs = 14, report_type = "000", check = rules::check)]
pub struct Record {
    /// Data source.
    #[asterix(frn = 1, item = "010", required)]
    pub source: Option<DataSource>,
    /// Message type.
    #[asterix(frn = 2, item = "000", required)]
    pub message_type: Option<MessageType>,
    /// Sector, by the azimuth at which it begins. 0 is north.
    #[asterix(frn = 3, item = "020", bits = 8, lsb = 360 / 2^8, required_for = [2], forbidden_for = [1, 3, 8, 9])]
    pub sector: Option<Degrees>,
    /// Time of day.
    ///
    /// In a marker or sector message, it is when the antenna crossed that azimuth.
    #[asterix(frn = 4, item = "030")]
    pub time_of_day: Option<TimeOfDay>,
    /// Time of one turn of the antenna.
    #[asterix(frn = 5, item = "041", bits = 16, lsb = 1 / 2^7, forbidden_for = [3, 8, 9])]
    pub rotation_period: Option<Seconds>,
    /// Configuration and status, in the station's own coding.
    #[asterix(frn = 6, item = "050", rep = fx, bits = 7, forbidden_for = [8, 9])]
    pub status: Option<Vec<u8>>,
    /// Processing mode, in the station's own coding.
    #[asterix(frn = 7, item = "060", rep = fx, bits = 7, forbidden_for = [8, 9])]
    pub processing_mode: Option<Vec<u8>>,
    /// Plot counts for the last scan or sector.
    #[asterix(frn = 8, item = "070", rep, forbidden_for = [3, 8, 9])]
    pub counts: Option<Vec<PlotCount>>,
    /// Area that the message is about.
    #[asterix(frn = 9, item = "100", required_for = [8])]
    pub window: Option<PolarWindow>,
    /// Collimation error, at the default site scaling factor.
    #[asterix(frn = 10, item = "090", forbidden_for = [3, 8, 9])]
    pub collimation_error: Option<CollimationError>,
    /// Warnings and errors of the station.
    ///
    /// Codes 1 to 63 are kept for standard use, though none is assigned. Codes from 64 are the application's own.
    #[asterix(frn = 11, item = "080", rep = fx, bits = 7, forbidden_for = [8, 9])]
    pub warnings: Option<Vec<u8>>,
    /// Special purpose field.
    #[asterix(frn = 13, item = "SP", explicit)]
    pub special_purpose: Option<Bytes>,
}
