//! The transmitter of a version 3 ADS-B system.

use asterix_core::prelude::*;

/// RCE: whether the equipment has reduced capability, if the element is populated.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
pub struct ReducedCapabilityElement {
    /// The value is populated.
    pub ep: bool,
    /// The kind of equipment.
    #[asterix(valid_if = "EP")]
    pub val: ReducedCapability,
}

/// The kind of reduced-capability equipment.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum ReducedCapability {
    /// The capability is not reduced.
    #[default]
    None = 0,
    /// A traffic awareness beacon system (TABS).
    Tabs = 1,
    /// Kept for future use.
    #[asterix(reserved)]
    Reserved = 2,
    /// Other equipment of reduced capability.
    Other = 3,
}

/// RRL: whether the transponder limits its reply rate, if the element is populated.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub struct ReplyRateLimitElement {
    /// The value is populated.
    pub ep: bool,
    /// The transponder is limiting its reply rate.
    pub val: bool,
}

/// TPW: the transmitter's power, if the element is populated.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
pub struct TransmitPowerElement {
    /// The value is populated.
    pub ep: bool,
    /// The power at the antenna port.
    pub val: TransmitPower,
}

/// A transmitter's minimum power at the antenna port, rounded down.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum TransmitPower {
    /// Not known, or below 70 W.
    #[default]
    Unknown = 0,
    /// At least 70 W.
    Watts70 = 1,
    /// At least 125 W.
    Watts125 = 2,
    /// At least 200 W.
    Watts200 = 3,
}

/// TSI: which transponder is in use, if the element is populated.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
pub struct TransponderSideElement {
    /// The value is populated.
    pub ep: bool,
    /// The transponder in use.
    pub val: TransponderSide,
}

/// One of an aircraft's transponders.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum TransponderSide {
    /// Not known.
    #[default]
    Unknown = 0,
    /// Number 1: the pilot's, on the left, or the only one.
    Left = 1,
    /// Number 2: the co-pilot's, on the right.
    Right = 2,
    /// Number 3: the auxiliary or backup.
    Auxiliary = 3,
}
