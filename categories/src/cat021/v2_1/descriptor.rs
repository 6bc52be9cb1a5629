//! How a report was made, and what is doubtful about it.

use asterix_core::prelude::*;

/// I021/040: the kind of address, the nature of the report, and the checks that it failed.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct Descriptor {
    /// The kind of address in I021/080.
    pub atp: AddressType,
    /// Altitude reporting steps.
    pub arc: AltitudeCapability,
    /// The position passed the range check, but still awaits CPR validation.
    pub rc: bool,
    /// From a fixed field monitor, not a target.
    pub rab: bool,
    /// The nature of the report.
    #[asterix(fx)]
    pub detail: Option<DescriptorDetail>,
    /// Why the report is suspect.
    #[asterix(fx)]
    pub faults: Option<Faults>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// What a target's address is.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
#[repr(u8)]
pub enum AddressType {
    /// An ICAO aircraft address.
    #[default]
    Icao = 0,
    /// An address that another target also uses.
    Duplicate = 1,
    /// The address of a ground vehicle.
    Vehicle = 2,
    /// An anonymous address.
    Anonymous = 3,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// The steps in which a target reports altitude.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum AltitudeCapability {
    /// Steps of 25 ft.
    #[default]
    Feet25 = 0,
    /// Steps of 100 ft.
    Feet100 = 1,
    /// Not known.
    Unknown = 2,
    /// Not a valid code.
    #[asterix(reserved)]
    Invalid = 3,
}

/// I021/040, first extent: the nature of the report.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct DescriptorDetail {
    /// The position is differentially corrected.
    pub dcr: bool,
    /// The transponder's ground bit is set.
    pub gbs: bool,
    /// A simulated target.
    pub sim: bool,
    /// A test target.
    pub tst: bool,
    /// The equipment cannot report a selected altitude.
    #[asterix(name = "SAA")]
    pub no_selected_altitude: bool,
    /// How far the report can be trusted.
    pub cl: Confidence,
}

/// How far a report can be trusted.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum Confidence {
    /// Valid.
    #[default]
    Valid = 0,
    /// Suspect.
    Suspect = 1,
    /// Not known.
    Unknown = 2,
    /// Not assigned.
    #[asterix(reserved)]
    Reserved = 3,
}

/// I021/040, second extent: why the report is suspect.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct Faults {
    /// An independent check disagrees with the position.
    #[asterix(spare = 2)]
    pub ipc: bool,
    /// The ground station's data is not for operational use, as in I023/100.
    ///
    /// Unlike the other flags here, this does not make the report suspect.
    pub nogo: bool,
    /// The position failed CPR validation.
    pub cpr: bool,
    /// The locally decoded position jumped.
    pub ldpj: bool,
    /// The position is beyond the station's credible range.
    pub rcf: bool,
}
