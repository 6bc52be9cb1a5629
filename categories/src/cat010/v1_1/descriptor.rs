//! How a report was made.

use asterix_core::prelude::*;

use crate::common::Chain;

/// I010/020: the technology that located the target, and the nature of the report.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct Descriptor {
    /// The technology that located the target.
    pub typ: Technology,
    /// The ADS-B position has a differential correction.
    pub dcr: bool,
    /// The processing chain.
    pub chn: Chain,
    /// The transponder's ground bit is set.
    pub gbs: bool,
    /// Corrupted replies went into the multilateration.
    pub crt: bool,
    /// The nature of the target.
    #[asterix(fx)]
    pub detail: Option<DescriptorDetail>,
    /// Special position identification.
    #[asterix(fx, spare_after = 6)]
    pub spi: Option<bool>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// The technology that located a target.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
pub enum Technology {
    /// Multilateration of SSR replies.
    #[default]
    SsrMultilateration = 0,
    /// Multilateration of Mode S replies.
    ModeSMultilateration = 1,
    /// ADS-B.
    Adsb = 2,
    /// Primary radar.
    Psr = 3,
    /// Magnetic loops.
    MagneticLoop = 4,
    /// Multilateration of HF signals.
    HfMultilateration = 5,
    /// Not assigned.
    #[asterix(reserved)]
    Reserved = 6,
    /// Another technology.
    Other = 7,
}

/// I010/020, first extent: the nature of the target.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct DescriptorDetail {
    /// A simulated target.
    pub sim: bool,
    /// A test target.
    pub tst: bool,
    /// From a fixed field monitor, not a target.
    pub rab: bool,
    /// Loop status.
    pub lop: LoopStatus,
    /// The kind of target.
    pub tot: TargetKind,
}

/// Whether a report marks the start or the finish of a loop.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum LoopStatus {
    /// Not known.
    #[default]
    Unknown = 0,
    /// The start of the loop.
    Start = 1,
    /// The finish of the loop.
    Finish = 2,
    /// Not assigned.
    #[asterix(reserved)]
    Reserved = 3,
}

/// The kind of a target.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum TargetKind {
    /// Not known.
    #[default]
    Unknown = 0,
    /// An aircraft.
    Aircraft = 1,
    /// A ground vehicle.
    GroundVehicle = 2,
    /// A helicopter.
    Helicopter = 3,
}
