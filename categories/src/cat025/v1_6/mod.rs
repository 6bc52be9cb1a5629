//! Edition 1.6. It also reads 1.5, to which it adds two error codes for components.

mod component;

use alloc::vec::Vec;

use asterix_core::prelude::*;

use super::v1_5::rules::check_overall_state;
pub use super::v1_5::{
    ComponentState, Counter, CounterKind, CountingPeriod, DataSource, ErrorCode, Health, Mode, ReferencePoint, Report,
    ReportType, State, Status, StatusDetail, TimeOfDay, Trigger,
};
pub use component::*;

/// Ground system status report.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 25, edition = "1.6", reads = ["1.5"], one_per_block, report_type = "000/RTYP", check = check)]
#[asterix(site(wgs84 = ("600/LAT", "600/LON"), height = "610"))]
pub struct Record {
    /// Data source.
    #[asterix(frn = 1, item = "010", required)]
    pub source: Option<DataSource>,
    /// Report type.
    #[asterix(frn = 2, item = "000", required)]
    pub report: Option<Report>,
    /// Message number, the same on each redundant link.
    #[asterix(frn = 3, item = "200", bits = 24)]
    pub message_number: Option<u32>,
    /// Service identification.
    #[asterix(frn = 4, item = "015", required_for = [1, 3], forbidden_for = [2])]
    pub service: Option<u8>,
    /// Service designator, such as 1090ADSB or WAM.
    #[asterix(frn = 5, item = "020", forbidden_for = [2])]
    pub designator: Option<Callsign>,
    /// Time of day.
    #[asterix(frn = 6, item = "070", required)]
    pub time_of_day: Option<TimeOfDay>,
    /// System and service status.
    #[asterix(frn = 7, item = "100", forbidden_for = [2, 3])]
    pub status: Option<Status>,
    /// Why the system or service is not running.
    #[asterix(frn = 8, item = "105", rep, forbidden_for = [2, 3])]
    pub errors: Option<Vec<ErrorCode>>,
    /// Component status.
    #[asterix(frn = 9, item = "120", rep, required_for = [2], forbidden_for = [3])]
    pub components: Option<Vec<Component>>,
    /// Service statistics.
    #[asterix(frn = 10, item = "140", rep, required_for = [3], forbidden_for = [1, 2])]
    pub statistics: Option<Vec<Counter>>,
    /// Special purpose field.
    #[asterix(frn = 11, item = "SP", explicit)]
    pub special_purpose: Option<Bytes>,
    /// Position of the system's reference point.
    #[asterix(frn = 12, item = "600", forbidden_for = [3])]
    pub reference_point: Option<ReferencePoint>,
    /// Height of the reference point above mean sea level.
    #[asterix(frn = 13, item = "610", forbidden_for = [3], needs = "600")]
    #[asterix(bits = 16, signed, lsb = 1 / 4, range = -8192..=8191.75)]
    pub reference_height: Option<Metres>,
}

fn check(record: &Record, findings: &mut Findings) {
    if let Some(status) = &record.status {
        let components = record.components.iter().flatten().map(|component| component.cs);
        check_overall_state(status, components, record.errors.as_deref().unwrap_or_default(), findings);
    }
}
