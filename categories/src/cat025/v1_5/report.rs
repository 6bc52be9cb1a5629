//! What a report is about, and where its system stands.

use asterix_core::prelude::*;

/// I025/000: what the report is about, and why it was sent.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct Report {
    /// What the report is about.
    pub rtyp: ReportType,
    /// Why it was sent.
    pub rg: Trigger,
}

impl Report {
    /// A report of this type that is sent at its usual interval.
    pub const fn periodic(rtyp: ReportType) -> Self {
        Self { rtyp, rg: Trigger::Periodic }
    }

    /// One that is sent because something has changed.
    pub const fn on_event(rtyp: ReportType) -> Self {
        Self { rtyp, rg: Trigger::Event }
    }
}

/// What a report is about.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
#[repr(u8)]
pub enum ReportType {
    /// The status of a service and its system.
    ServiceStatus = 1,
    /// The status of components, apart from any service.
    ComponentStatus = 2,
    /// The statistics of a service.
    ServiceStatistics = 3,
    /// Kept for future standard use.
    #[asterix(other)]
    Reserved(u8),
}

/// Why a report was sent.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 1)]
pub enum Trigger {
    /// On schedule.
    #[default]
    Periodic = 0,
    /// Because something happened.
    Event = 1,
}

/// I025/600: the system's reference point in WGS-84. The two angles have different steps.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 8)]
pub struct ReferencePoint {
    /// Latitude, positive north.
    #[asterix(bits = 32, signed, lsb = 180 / 2^32, range = -90..90)]
    pub lat: Degrees,
    /// Longitude, positive east.
    #[asterix(bits = 32, signed, lsb = 360 / 2^32, range = -180..180)]
    pub lon: Degrees,
}
