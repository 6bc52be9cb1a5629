//! The reserved expansion field, edition 1.3.

use alloc::vec::Vec;

use asterix_core::prelude::*;

use crate::common::{
    AvoidanceSenseElement, AvoidanceSystemElement, CartesianVelocity, DetectAndAvoidElement, Priority,
    ReducedCapabilityElement, ReplyRateLimitElement, TransmitPowerElement, TransponderSideElement, UnmannedElement,
    WellClearAlertElement,
};

/// I062/RE: the contributing sensors, more status, and data from version 3 of ADS-B.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[asterix(compound, presence_octets = 1)]
pub struct Expansion {
    /// The contributing sensors that have a track number of their own.
    #[asterix(subfield = 1, rep)]
    pub cst: Option<Vec<SensorTrack>>,
    /// The contributing sensors that have no track number.
    #[asterix(subfield = 2, rep)]
    pub csn: Option<Vec<Sensor>>,
    /// Track velocity, with the y axis to true north at the system's reference point.
    #[asterix(subfield = 3)]
    pub tvs: Option<CartesianVelocity>,
    /// More track status.
    #[asterix(subfield = 4)]
    pub sts: Option<SupplementaryStatus>,
    /// Data from version 3 of ADS-B.
    #[asterix(subfield = 5)]
    pub v3: Option<AdsbVersion3>,
}

/// I062/RE CST: a sensor's own track that contributes to the system's.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 5)]
pub struct SensorTrack {
    /// The sensor's system area code.
    pub sac: u8,
    /// The sensor's system identification code.
    pub sic: u8,
    /// How the sensor detected the target.
    #[asterix(spare = 4)]
    pub typ: SensorDetection,
    /// The track's number in the sensor.
    pub ltn: u16,
}

/// I062/RE CSN: a sensor that contributes to the track.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 3)]
pub struct Sensor {
    /// The sensor's system area code.
    pub sac: u8,
    /// The sensor's system identification code.
    pub sic: u8,
    /// How the sensor detected the target.
    #[asterix(spare = 4)]
    pub typ: SensorDetection,
}

/// The ways in which a contributing sensor detected a target.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 4)]
#[repr(u8)]
pub enum SensorDetection {
    /// Not detected.
    #[default]
    None = 0,
    /// Primary radar alone.
    Psr = 1,
    /// Secondary radar alone.
    Ssr = 2,
    /// Secondary and primary radar.
    SsrAndPsr = 3,
    /// A Mode S all-call alone.
    AllCall = 4,
    /// A Mode S roll-call alone.
    RollCall = 5,
    /// A Mode S all-call and primary radar.
    AllCallAndPsr = 6,
    /// A Mode S roll-call and primary radar.
    RollCallAndPsr = 7,
    /// ADS-B.
    Adsb = 8,
    /// Wide-area multilateration.
    Wam = 9,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// I062/RE STS: track status beyond that of I062/080.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct SupplementaryStatus {
    /// The flight plan is kept from a flight data system that is no longer active.
    pub fdr: bool,
    /// Lateral navigation mode.
    #[asterix(spare_after = 4)]
    pub lnav: LateralNavigationElement,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// LNAV: whether lateral navigation is engaged, if the element is populated.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub struct LateralNavigationElement {
    /// The value is populated.
    pub ep: bool,
    /// Lateral navigation is not engaged.
    #[asterix(name = "VAL")]
    pub disengaged: bool,
}

/// I062/RE V3: what only a version 3 ADS-B system reports.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(compound)]
pub struct AdsbVersion3 {
    /// The emergency that the aircraft declares.
    #[asterix(subfield = 1)]
    pub ps3: Option<PriorityStatus>,
    /// The aircraft's transponder.
    #[asterix(subfield = 2, name = "AS")]
    pub aircraft: Option<AircraftStatus>,
    /// Unmanned operation.
    #[asterix(subfield = 3)]
    pub uas: Option<UnmannedStatus>,
    /// The collision avoidance system.
    #[asterix(subfield = 4)]
    pub cass: Option<AvoidanceStatus>,
}

/// I062/RE V3 PS3: the emergency that the aircraft declares, if the element is populated.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct PriorityStatus {
    /// The value is populated.
    pub ep: bool,
    /// The emergency.
    #[asterix(spare_after = 4)]
    pub val: Priority,
}

/// I062/RE V3 AS: the aircraft's transponder.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 3)]
pub struct AircraftStatus {
    /// Reduced-capability equipment.
    pub rce: ReducedCapabilityElement,
    /// Reply rate limiting.
    pub rrl: ReplyRateLimitElement,
    /// Transmitter power.
    pub tpw: TransmitPowerElement,
    /// The transponder in use.
    pub tsi: TransponderSideElement,
    /// Where the antenna is.
    #[asterix(spare_after = 5)]
    pub tao: AntennaOffsetElement,
}

/// TAO: how far behind the nose the transponder's antenna is, if the element is populated.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 8)]
pub struct AntennaOffsetElement {
    /// The value is populated.
    pub ep: bool,
    /// The offset is more than 58 m, the most that the aircraft can report.
    pub re: bool,
    /// The offset from the nose, along the aircraft; 58 where RE is set.
    ///
    /// The definition gives no LSB, but its note suggests metres. It is not the band code of CAT021.
    #[asterix(bits = 6)]
    pub val: u8,
}

/// I062/RE V3 UAS: the state of an aircraft that may be unmanned.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct UnmannedStatus {
    /// Manned or unmanned.
    pub muo: UnmannedElement,
    /// Detect-and-avoid capability.
    pub daa: DetectAndAvoidElement,
    /// Remain-well-clear alert.
    #[asterix(spare_after = 1)]
    pub rwc: WellClearAlertElement,
}

/// I062/RE V3 CASS: the aircraft's collision avoidance system.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct AvoidanceStatus {
    /// The directions of its advisories.
    pub svh: AvoidanceSenseElement,
    /// The kind of system.
    #[asterix(spare_after = 1)]
    pub catc: AvoidanceSystemElement,
}
