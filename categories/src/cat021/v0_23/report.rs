//! How a report was made, how good it is, and what state the target is in.

use asterix_core::prelude::*;

use crate::common::{AcasStatus, DifferentialCorrection, MultipleNavigationAids};

/// I021/040: the nature of the report, and the kind of address.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct Descriptor {
    /// The position is differentially corrected.
    pub dcr: bool,
    /// The transponder's ground bit is set.
    pub gbs: bool,
    /// A simulated target.
    pub sim: bool,
    /// A test target.
    pub tst: bool,
    /// From a fixed field monitor, not a target.
    pub rab: bool,
    /// The equipment cannot report a selected altitude.
    ///
    /// The bit has the opposite sense to that of editions 2.x: 1 says that it can.
    #[asterix(name = "SAA", inverted)]
    pub no_selected_altitude: bool,
    /// Special position identification.
    pub spi: bool,
    /// The kind of address in I021/080.
    #[asterix(spare = 1)]
    pub atp: AddressType,
    /// Altitude reporting steps.
    #[asterix(spare_after = 3)]
    pub arc: AltitudeCapability,
}

/// What a target's address is. Editions 2.x swap codes 0 and 1.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
#[repr(u8)]
pub enum AddressType {
    /// An address that is not unique.
    #[default]
    Duplicate = 0,
    /// An ICAO aircraft address.
    Icao = 1,
    /// The address of a ground vehicle.
    Vehicle = 2,
    /// An anonymous address.
    Anonymous = 3,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// The steps in which a target reports altitude. Editions 2.x have other codes.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum AltitudeCapability {
    /// Not known.
    #[default]
    Unknown = 0,
    /// Steps of 25 ft.
    Feet25 = 1,
    /// Steps of 100 ft.
    Feet100 = 2,
    /// Not assigned.
    #[asterix(reserved)]
    Reserved = 3,
}

/// I021/090: the figure of merit that the avionics give.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct Quality {
    /// The state of ACAS.
    pub ac: AcasStatus,
    /// The use of several navigation aids.
    pub mn: MultipleNavigationAids,
    /// The use of differential correction.
    pub dc: DifferentialCorrection,
    /// Position uncertainty category (NUCp).
    ///
    /// It is decoded as 0 to 15. A value from -8 to -1 encodes as 8 to 15 does.
    #[asterix(spare = 6, bits = 4, unsigned)]
    pub pa: i8,
}

impl Quality {
    /// The position uncertainty category: the four bits of PA, without a sign.
    pub const fn nucp(&self) -> u8 {
        self.pa as u8 & 0xF
    }
}

/// I021/210: the links over which the target was heard.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct Link {
    /// The aircraft is known to have a cockpit traffic display.
    #[asterix(spare = 3)]
    pub dti: bool,
    /// Heard by Mode S extended squitter.
    pub mds: bool,
    /// Heard by UAT.
    pub uat: bool,
    /// Heard by VDL Mode 4.
    pub vdl: bool,
    /// Heard by another technology.
    pub otr: bool,
}

/// I021/200: the emergency that a target declares.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum TargetStatus {
    /// No emergency, or none reported.
    #[default]
    None = 0,
    /// A general emergency.
    General = 1,
    /// A medical emergency or lifeguard flight.
    Medical = 2,
    /// Minimum fuel.
    MinimumFuel = 3,
    /// Communications have failed.
    NoCommunications = 4,
    /// Unlawful interference.
    UnlawfulInterference = 5,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}
