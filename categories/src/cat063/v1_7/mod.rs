//! Edition 1.7. It also reads 1.0 and 1.6.

mod bias;
mod status;

use asterix_core::prelude::*;

pub use crate::common::{DataSource, TimeOfDay};
pub use bias::*;
pub use status::*;

/// Sensor status report.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 63, edition = "1.7", reads = ["1.6"])]
#[asterix(stands_in_for = ["1.0"])]
pub struct Record {
    /// Data source.
    #[asterix(frn = 1, item = "010", required)]
    pub source: Option<DataSource>,
    /// Service identification.
    #[asterix(frn = 2, item = "015")]
    pub service: Option<u8>,
    /// Time of day.
    #[asterix(frn = 3, item = "030", required)]
    pub time_of_day: Option<TimeOfDay>,
    /// The sensor that the report is about.
    #[asterix(frn = 4, item = "050", required)]
    pub sensor: Option<DataSource>,
    /// Sensor status.
    #[asterix(frn = 5, item = "060")]
    pub status: Option<SensorStatus>,
    /// Bias of the plots' time stamps.
    #[asterix(frn = 6, item = "070", bits = 16, signed, lsb = 1)]
    pub time_bias: Option<Milliseconds>,
    /// SSR and Mode S range gain and bias.
    #[asterix(frn = 7, item = "080")]
    pub ssr_range_bias: Option<SsrRangeBias>,
    /// SSR and Mode S azimuth bias.
    ///
    /// Subtract it from a measured azimuth to correct that.
    #[asterix(frn = 8, item = "081", bits = 16, signed, lsb = 360 / 2^16)]
    pub ssr_azimuth_bias: Option<Degrees>,
    /// PSR range gain and bias.
    #[asterix(frn = 9, item = "090")]
    pub psr_range_bias: Option<PsrRangeBias>,
    /// PSR azimuth bias.
    ///
    /// Subtract it from a measured azimuth to correct that.
    #[asterix(frn = 10, item = "091", bits = 16, signed, lsb = 360 / 2^16)]
    pub psr_azimuth_bias: Option<Degrees>,
    /// PSR elevation bias.
    #[asterix(frn = 11, item = "092", bits = 16, signed, lsb = 360 / 2^16)]
    pub psr_elevation_bias: Option<Degrees>,
    /// Reserved expansion field.
    #[asterix(frn = 13, item = "RE", explicit)]
    pub expansion: Option<Bytes>,
    /// Special purpose field.
    #[asterix(frn = 14, item = "SP", explicit)]
    pub special_purpose: Option<Bytes>,
}
