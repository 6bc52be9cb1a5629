//! What a report is about, and the state of the station that sent it.

use asterix_core::prelude::*;

/// I023/000: what the report is about.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum ReportType {
    /// The status of the ground station.
    StationStatus = 1,
    /// The status of a service.
    ServiceStatus = 2,
    /// The statistics of a service.
    ServiceStatistics = 3,
    /// Kept for future standard use.
    #[asterix(other)]
    Reserved(u8),
}

/// I023/100: the state of the ground station.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[asterix(extended)]
pub struct StationStatus {
    /// The data must not be used operationally.
    pub nogo: bool,
    /// The data processor is overloaded.
    pub odp: bool,
    /// The ground interface is overloaded.
    pub oxt: bool,
    /// A monitoring system is known to be connected.
    pub msc: bool,
    /// The time source is not valid.
    #[asterix(name = "TSV")]
    pub time_invalid: bool,
    /// The station may be under a spoofing attack.
    pub spo: bool,
    /// The track numbers of I021/161 have started again.
    pub rn: bool,
    /// The time between station status reports.
    #[asterix(fx, bits = 7, lsb = 1, range = 1..=127)]
    pub gssp: Option<Seconds>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}
