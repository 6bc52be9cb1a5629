//! Edition 1.3. It also reads 1.2.

mod service;
mod station;
mod statistics;

use alloc::vec::Vec;

use asterix_core::prelude::*;

pub use crate::common::{CountingPeriod, DataSource, TimeOfDay};
pub use service::*;
pub use station::*;
pub use statistics::*;

/// Ground station and service status report.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 23, edition = "1.3", reads = ["1.2"], report_type = "000")]
pub struct Record {
    /// Data source.
    #[asterix(frn = 1, item = "010", required)]
    pub source: Option<DataSource>,
    /// Report type.
    #[asterix(frn = 2, item = "000", required)]
    pub report_type: Option<ReportType>,
    /// Service identification and type.
    #[asterix(frn = 3, item = "015", required_for = [2, 3])]
    pub service: Option<Service>,
    /// Time of day.
    #[asterix(frn = 4, item = "070", required)]
    pub time_of_day: Option<TimeOfDay>,
    /// Ground station status.
    #[asterix(frn = 5, item = "100", required_for = [1])]
    pub station_status: Option<StationStatus>,
    /// Service configuration.
    #[asterix(frn = 6, item = "101")]
    pub service_configuration: Option<ServiceConfiguration>,
    /// Operational range of the station.
    ///
    /// 255 NM stands for that or more.
    #[asterix(frn = 7, item = "200", bits = 8, lsb = 1)]
    pub operational_range: Option<NauticalMiles>,
    /// Service status.
    #[asterix(frn = 8, item = "110", required_for = [2])]
    pub service_status: Option<ServiceStatus>,
    /// Service statistics.
    #[asterix(frn = 9, item = "120", rep, required_for = [3])]
    pub statistics: Option<Vec<Counter>>,
    /// Reserved expansion field.
    #[asterix(frn = 13, item = "RE", explicit)]
    pub expansion: Option<Bytes>,
    /// Special purpose field.
    #[asterix(frn = 14, item = "SP", explicit)]
    pub special_purpose: Option<Bytes>,
}
