//! How an aircraft keeps clear of others.

use asterix_core::prelude::*;

/// Whether an aircraft's ACAS is working.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum AcasStatus {
    /// Not known.
    #[default]
    Unknown = 0,
    /// ACAS is not operational.
    NotOperational = 1,
    /// ACAS is operational.
    Operational = 2,
    /// Not a valid code.
    #[asterix(reserved)]
    Invalid = 3,
}

/// DAA: what the detect-and-avoid system can do, if the element is populated.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
pub struct DetectAndAvoidElement {
    /// The value is populated.
    pub ep: bool,
    /// What the system can do.
    #[asterix(valid_if = "EP")]
    pub val: DetectAndAvoid,
}

/// What a detect-and-avoid system can do.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum DetectAndAvoid {
    /// It has no remain-well-clear function.
    #[default]
    None = 0,
    /// Remain well clear, with resolution advisories and operational coordination messages.
    WellClearWithAdvisories = 1,
    /// Remain well clear, with operational coordination messages.
    WellClear = 2,
    /// Not a valid code.
    #[asterix(reserved)]
    Invalid = 3,
}

/// RWC: whether there is a remain-well-clear alert, if the element is populated.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub struct WellClearAlertElement {
    /// The value is populated.
    pub ep: bool,
    /// A corrective alert to remain well clear is active.
    pub val: bool,
}

/// SVH: the directions in which collisions are avoided, if the element is populated.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
pub struct AvoidanceSenseElement {
    /// The value is populated.
    pub ep: bool,
    /// The directions of the advisories.
    pub val: AvoidanceSense,
}

/// The directions in which a collision avoidance system gives advisories.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum AvoidanceSense {
    /// Vertical alone.
    #[default]
    Vertical = 0,
    /// Horizontal alone.
    Horizontal = 1,
    /// Vertical and horizontal together.
    Blended = 2,
    /// One or the other, chosen for each intruder.
    PerIntruder = 3,
}

/// CATC: the kind of collision avoidance system, if the element is populated.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 4)]
pub struct AvoidanceSystemElement {
    /// The value is populated.
    pub ep: bool,
    /// The kind of system.
    #[asterix(valid_if = "EP")]
    pub val: AvoidanceSystem,
}

/// The kind of collision avoidance system.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
#[repr(u8)]
pub enum AvoidanceSystem {
    /// TCAS II, or no system.
    #[default]
    Tcas2OrNone = 0,
    /// An active system other than TCAS II.
    Active = 1,
    /// An active system other than TCAS II, which can send operational coordination messages.
    ActiveWithCoordination = 2,
    /// An active system of junior status.
    ActiveJunior = 3,
    /// A passive system that can receive TCAS resolution messages on 1030 MHz.
    PassiveWithResolutions = 4,
    /// A passive system that can receive only operational coordination messages.
    PassiveWithCoordination = 5,
    /// Kept for future use.
    #[asterix(other)]
    Reserved(u8),
}
