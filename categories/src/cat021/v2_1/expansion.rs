//! The reserved expansion field, edition 1.5.

use asterix_core::prelude::*;

use super::MilitarySquitter;
use crate::common::{
    AvoidanceSenseElement, AvoidanceSystemElement, BarometricSetting, DetectAndAvoidElement, PriorityElement,
    ReducedCapabilityElement, ReplyRateLimitElement, TransmitPowerElement, TransponderSideElement, UnmannedElement,
    WellClearAlertElement,
};

/// I021/RE: autopilot settings, movement on the ground, equipment status and Mode 5 data.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[asterix(compound, presence_octets = 1)]
pub struct Expansion {
    /// Altimeter setting.
    #[asterix(subfield = 1)]
    pub bps: Option<BarometricSetting>,
    /// Selected heading.
    #[asterix(subfield = 2)]
    pub sh: Option<SelectedHeading>,
    /// Navigation modes.
    #[asterix(subfield = 3)]
    pub nav: Option<NavigationModes>,
    /// GPS antenna offset: bits 33 to 40 of register 6,5. The top bit is set for right of the centre line.
    #[asterix(subfield = 4)]
    pub gao: Option<u8>,
    /// Velocity on the ground.
    #[asterix(subfield = 5)]
    pub sgv: Option<SurfaceVelocity>,
    /// Aircraft status.
    #[asterix(subfield = 6)]
    pub sta: Option<AircraftStatus>,
    /// Heading, clockwise from true north.
    #[asterix(subfield = 7, bits = 16, lsb = 360 / 2^16)]
    pub tnh: Option<Degrees>,
    /// Military extended squitter.
    #[asterix(subfield = 8)]
    pub mes: Option<MilitarySquitter>,
}

/// I021/RE SH: the heading set on the control panel, which the aircraft does not follow in every mode.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct SelectedHeading {
    /// The north from which the heading is measured.
    #[asterix(spare = 4)]
    pub hdr: North,
    /// The heading is given and valid.
    pub stat: bool,
    /// The heading.
    #[asterix(bits = 10, lsb = 45 / 2^6)]
    pub sh: Degrees,
}

/// The north from which a direction is measured.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 1)]
pub enum North {
    /// True north.
    #[default]
    True = 0,
    /// Magnetic north.
    Magnetic = 1,
}

/// I021/RE NAV: the autopilot's modes. Lateral navigation is in I021/200.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct NavigationModes {
    /// The autopilot is engaged.
    pub ap: bool,
    /// Vertical navigation is active.
    pub vn: bool,
    /// Altitude hold is active.
    pub ah: bool,
    /// The approach mode is active.
    pub am: bool,
    /// Whether the aircraft reported these modes.
    #[asterix(spare_after = 2)]
    pub mfm: ModeStatusElement,
}

/// MFM: whether the aircraft reported its autopilot's modes, if the element is populated.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub struct ModeStatusElement {
    /// The value is populated.
    pub ep: bool,
    /// The aircraft reported AP, VN, AH and AM, and LNAV in I021/200.
    pub val: bool,
}

/// I021/RE SGV: a target's speed and direction on the ground.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[asterix(extended)]
pub struct SurfaceVelocity {
    /// The aircraft has stopped.
    pub stp: bool,
    /// The direction is valid.
    pub hts: bool,
    /// What the direction is.
    pub htt: DirectionKind,
    /// The north from which the direction is measured.
    pub hrd: North,
    /// Ground speed.
    #[asterix(bits = 11, lsb = 1 / 8)]
    pub gss: Knots,
    /// The direction: a heading or a track angle.
    #[asterix(fx, bits = 7, lsb = 45 / 2^4)]
    pub hgt: Option<Degrees>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// What the direction of a target on the ground is.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 1)]
pub enum DirectionKind {
    /// Its heading.
    #[default]
    Heading = 0,
    /// Its track over the ground.
    Track = 1,
}

/// I021/RE STA: an aircraft's equipment and its state.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct AircraftStatus {
    /// It can receive extended squitters on 1090 MHz.
    pub es: bool,
    /// It can receive UAT.
    pub uat: bool,
    /// Reduced-capability equipment.
    pub rce: ReducedCapabilityElement,
    /// Reply rate limiting.
    pub rrl: ReplyRateLimitElement,
    /// Emergency and transmit power.
    #[asterix(fx)]
    pub priority: Option<PriorityAndPower>,
    /// The transponder in use, and how the aircraft is flown.
    #[asterix(fx)]
    pub operation: Option<Operation>,
    /// What the detect-and-avoid system and the transponder can do.
    #[asterix(fx)]
    pub capabilities: Option<Capabilities>,
    /// The collision avoidance system.
    #[asterix(fx)]
    pub avoidance: Option<CollisionAvoidance>,
    /// Where the transponder's antenna is.
    #[asterix(fx)]
    pub antenna: Option<Antenna>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// I021/RE STA, first extent: emergency and transmit power.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct PriorityAndPower {
    /// The emergency that a version 3 system declares.
    pub ps3: PriorityElement,
    /// Transmit power.
    pub tpw: TransmitPowerElement,
}

/// I021/RE STA, second extent: the transponder in use, and how the aircraft is flown.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct Operation {
    /// The transponder in use.
    pub tsi: TransponderSideElement,
    /// Manned or unmanned flight.
    pub muo: UnmannedElement,
    /// Remain-well-clear alert.
    pub rwc: WellClearAlertElement,
}

/// I021/RE STA, third extent: what the detect-and-avoid system and the transponder can do.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct Capabilities {
    /// Detect-and-avoid capability.
    pub daa: DetectAndAvoidElement,
    /// Transponder capability.
    pub df17ca: TransponderCapabilityElement,
}

/// DF17CA: the transponder's capability, if the element is populated.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 4)]
pub struct TransponderCapabilityElement {
    /// The value is populated.
    pub ep: bool,
    /// The CA field of downlink format 17, as it was received.
    #[asterix(bits = 3)]
    pub val: u8,
}

/// I021/RE STA, fourth extent: the collision avoidance system.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct CollisionAvoidance {
    /// The directions of its advisories.
    pub svh: AvoidanceSenseElement,
    /// The kind of system.
    pub catc: AvoidanceSystemElement,
}

/// I021/RE STA, fifth extent: where the transponder's antenna is.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct Antenna {
    /// The antenna's distance behind the nose.
    pub tao: AntennaOffsetElement,
}

/// TAO: how far the transponder's antenna is behind the nose, if the element is populated.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct AntennaOffsetElement {
    /// The value is populated.
    pub ep: bool,
    /// The distance: 0 for not known, 1 for up to 1 m, n for up to 2n - 2 m, and 31 for over 58 m.
    #[asterix(bits = 5, spare_after = 1)]
    pub val: u8,
}

impl AntennaOffsetElement {
    /// The distances between which the antenna lies, if they are known. The upper one is infinite for code 31.
    pub fn bounds(self) -> Option<(Metres, Metres)> {
        let (lower, upper) = match self.ep.then_some(self.val)? {
            1 => (0.0, 1.0),
            2 => (1.0, 2.0),
            code @ 3..=30 => (f64::from(2 * code - 4), f64::from(2 * code - 2)),
            31 => (58.0, f64::INFINITY),
            _ => return None,
        };
        Some((Metres(lower), Metres(upper)))
    }
}
