//! Where an alert is, and whether that area is in force.

use asterix_core::prelude::*;

/// I004/045: the status of an alert and of its area.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct AlertStatus {
    /// The status of the area.
    pub area: AreaStatusElement,
    /// The status of the alert, in the application's own coding.
    #[asterix(bits = 3, spare_after = 1)]
    pub stat: u8,
}

/// AREA: the status of an area, if the element is populated.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 4)]
pub struct AreaStatusElement {
    /// The value is populated.
    pub ep: bool,
    /// The status.
    #[asterix(valid_if = "EP")]
    pub val: AreaStatus,
}

/// Whether an area is in force.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
#[repr(u8)]
pub enum AreaStatus {
    /// Not in force.
    #[default]
    Inactive = 0,
    /// In force.
    Active = 1,
    /// Soon to be in force.
    PreActive = 2,
    /// Kept for future use.
    #[asterix(other)]
    Reserved(u8),
}

/// I004/100: the names of the places in an alert, each padded with spaces.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(compound)]
pub struct Area {
    /// The area.
    #[asterix(subfield = 1)]
    pub an: Option<Callsign>,
    /// The crossing of a runway and a taxiway.
    #[asterix(subfield = 2)]
    pub can: Option<Ascii<7>>,
    /// The first runway or taxiway, such as EGLL09L.
    #[asterix(subfield = 3)]
    pub rt1: Option<Ascii<7>>,
    /// The second runway or taxiway.
    #[asterix(subfield = 4)]
    pub rt2: Option<Ascii<7>>,
    /// The stop bar.
    #[asterix(subfield = 5)]
    pub sb: Option<Ascii<7>>,
    /// The gate of the approaching aircraft.
    #[asterix(subfield = 6, name = "G")]
    pub gate: Option<Ascii<7>>,
}
