//! How an aircraft moves, where it means to go, and the air around it.

use alloc::vec::Vec;

use asterix_core::prelude::*;

use crate::common::{TrajectoryPoint, TrajectoryStatus, TurnIndicator};

/// I021/150: the speed through the air, as an indicated airspeed or a Mach number.
#[derive(Asterix, Clone, Copy, Debug, PartialEq)]
#[asterix(octets = 2, select = "IM")]
pub enum Airspeed {
    /// An indicated airspeed.
    #[asterix(case = 0)]
    Indicated {
        /// Indicated airspeed.
        #[asterix(name = "AS", bits = 15, lsb = 1 / 2^14)]
        speed: NauticalMilesPerSecond,
    },
    /// A Mach number.
    #[asterix(case = 1)]
    Mach {
        /// Mach number.
        #[asterix(name = "AS", bits = 15, lsb = 1 / 1000)]
        speed: Mach,
    },
}

/// I021/160: a target's speed and direction over the ground.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct GroundVelocity {
    /// Ground speed.
    #[asterix(bits = 16, signed, lsb = 1 / 2^14, range = 0..2)]
    pub gs: NauticalMilesPerSecond,
    /// Track angle, clockwise from true north.
    #[asterix(bits = 16, lsb = 360 / 2^16)]
    pub ta: Degrees,
}

/// I021/165: which way an aircraft turns, and how fast.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[asterix(extended)]
pub struct Turn {
    /// The direction of the turn.
    #[asterix(spare_after = 5)]
    pub ti: TurnIndicator,
    /// Rate of turn, positive to the right. 15°/s stands for that or more.
    #[asterix(fx, bits = 7, signed, lsb = 1 / 4, range = ..=15)]
    pub rot: Option<DegreesPerSecond>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// I021/110: the path that an aircraft means to fly, in space and time.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct TrajectoryIntent {
    /// Whether the trajectory can be used.
    #[asterix(subfield = 1)]
    pub tis: Option<TrajectoryStatus>,
    /// The points at which the trajectory changes.
    #[asterix(subfield = 2, rep)]
    pub tid: Option<Vec<TrajectoryPoint>>,
}

/// I021/220: the weather that an aircraft measures.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct Weather {
    /// Wind speed.
    #[asterix(subfield = 1, bits = 16, lsb = 1, range = 0..=300)]
    pub ws: Option<Knots>,
    /// Wind direction, with north as 360°.
    #[asterix(subfield = 2, bits = 16, lsb = 1, range = 1..=360)]
    pub wd: Option<Degrees>,
    /// Air temperature.
    #[asterix(subfield = 3, bits = 16, signed, lsb = 1 / 4, range = -100..=100)]
    pub tmp: Option<Celsius>,
    /// Turbulence, on a scale from 0 to 15.
    #[asterix(subfield = 4, range = 0..=15)]
    pub trb: Option<u8>,
}
