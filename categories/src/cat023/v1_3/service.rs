//! A service of the station: what it is, how it is set up, and how it runs.

use asterix_core::prelude::*;

/// I023/015: the service that the report is about.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct Service {
    /// The number that the system gave it, as in I021/015.
    #[asterix(bits = 4)]
    pub sid: u8,
    /// What it provides.
    pub styp: ServiceType,
}

/// What a service provides, and over which link.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(bits = 4)]
#[repr(u8)]
pub enum ServiceType {
    /// ADS-B over VDL Mode 4.
    AdsbVdl4 = 1,
    /// ADS-B over extended squitter.
    AdsbExtendedSquitter = 2,
    /// ADS-B over UAT.
    AdsbUat = 3,
    /// TIS-B over VDL Mode 4.
    TisbVdl4 = 4,
    /// TIS-B over extended squitter.
    TisbExtendedSquitter = 5,
    /// TIS-B over UAT.
    TisbUat = 6,
    /// FIS-B over VDL Mode 4.
    FisbVdl4 = 7,
    /// GRAS over VDL Mode 4.
    GrasVdl4 = 8,
    /// Multilateration.
    Multilateration = 9,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// I023/101: how the service is set up.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[asterix(extended)]
pub struct ServiceConfiguration {
    /// The time between CAT021 reports.
    #[asterix(bits = 8, lsb = 1 / 2)]
    pub rp: Seconds,
    /// The class of service.
    #[asterix(spare_after = 4)]
    pub sc: ServiceClass,
    /// The time between service status reports.
    #[asterix(fx, bits = 7, lsb = 1, range = 1..=127)]
    pub ssrp: Option<Seconds>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// The class of a service.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
#[repr(u8)]
pub enum ServiceClass {
    /// Not known.
    #[default]
    Unknown = 0,
    /// For airspace without radar (NRA).
    NonRadarAirspace = 1,
    /// Kept for future use.
    #[asterix(other)]
    Reserved(u8),
}

/// I023/110: how the service runs.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct ServiceStatus {
    /// The state of the service.
    #[asterix(spare = 4)]
    pub stat: ServiceState,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// The state of a service.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
#[repr(u8)]
pub enum ServiceState {
    /// Not known.
    #[default]
    Unknown = 0,
    /// Failed.
    Failed = 1,
    /// Switched off.
    Disabled = 2,
    /// Running, but not in full.
    Degraded = 3,
    /// Running well.
    Normal = 4,
    /// Starting up.
    Initialising = 5,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}
