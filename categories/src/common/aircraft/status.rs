//! The state of a flight and of its navigation, as ADS-B reports it.

use asterix_core::prelude::*;

/// Which way an aircraft says that it is turning.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum TurnIndicator {
    /// Not given.
    #[default]
    Unavailable = 0,
    /// To the left.
    Left = 1,
    /// To the right.
    Right = 2,
    /// Flying straight.
    Straight = 3,
}

/// Whether an aircraft navigates by several aids.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum MultipleNavigationAids {
    /// Not known.
    #[default]
    Unknown = 0,
    /// Several aids are not in operation.
    NotOperating = 1,
    /// Several aids are in operation.
    Operating = 2,
    /// Not a valid code.
    #[asterix(reserved)]
    Invalid = 3,
}

/// Whether an aircraft's position has a differential correction.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum DifferentialCorrection {
    /// Not known.
    #[default]
    Unknown = 0,
    /// Corrected.
    Applied = 1,
    /// Not corrected.
    NotApplied = 2,
    /// Not a valid code.
    #[asterix(reserved)]
    Invalid = 3,
}

/// PS3: the emergency that a version 3 ADS-B system declares, if the element is populated.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 4)]
pub struct PriorityElement {
    /// The value is populated.
    pub ep: bool,
    /// The emergency.
    pub val: Priority,
}

/// The emergency that a version 3 ADS-B system declares.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
pub enum Priority {
    /// No emergency, or none reported.
    #[default]
    None = 0,
    /// A general emergency.
    General = 1,
    /// An unmanned aircraft has lost its control link.
    LostLink = 2,
    /// Minimum fuel.
    MinimumFuel = 3,
    /// Communications have failed.
    NoCommunications = 4,
    /// Unlawful interference.
    UnlawfulInterference = 5,
    /// In distress, declared automatically.
    AutomaticDistress = 6,
    /// In distress, declared by the crew.
    ManualDistress = 7,
}

/// MUO: whether a flight is unmanned, if the element is populated.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub struct UnmannedElement {
    /// The value is populated.
    pub ep: bool,
    /// The flight is unmanned.
    pub val: bool,
}
