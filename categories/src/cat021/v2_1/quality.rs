//! How good the aircraft says its data is, and the standard by which it says so.

use asterix_core::prelude::*;

/// I021/090: accuracy and integrity categories. All but PIC are coded as the MOPS version in I021/210 defines them.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct Quality {
    /// Velocity category: uncertainty (NUCr) or accuracy (NACv).
    #[asterix(name = "NUCRNACV", bits = 3)]
    pub nucr_nacv: u8,
    /// Position category: uncertainty (NUCp) or integrity (NIC).
    #[asterix(name = "NUCPNIC", bits = 4)]
    pub nucp_nic: u8,
    /// The indicators of version 1 and later.
    #[asterix(fx)]
    pub accuracy: Option<Accuracy>,
    /// The indicators of version 2 and later.
    #[asterix(fx)]
    pub assurance: Option<Assurance>,
    /// The integrity of the position.
    #[asterix(fx)]
    pub integrity: Option<PositionIntegrity>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// I021/090, first extent: the indicators of version 1 and later.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct Accuracy {
    /// Integrity category of the barometric altitude.
    #[asterix(name = "NICBARO", bits = 1)]
    pub nic_baro: u8,
    /// Integrity level: of the surveillance in version 1, of the source in version 2.
    #[asterix(bits = 2)]
    pub sil: u8,
    /// Accuracy category of the position.
    #[asterix(bits = 4)]
    pub nacp: u8,
}

/// I021/090, second extent: the indicators of version 2 and later.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct Assurance {
    /// What the probability in SIL refers to.
    #[asterix(spare = 2)]
    pub sils: IntegrityBasis,
    /// Design assurance level of the system that gives the horizontal position.
    #[asterix(bits = 2)]
    pub sda: u8,
    /// Accuracy category of the geometric height.
    #[asterix(bits = 2)]
    pub gva: u8,
}

/// What the probability in a source integrity level refers to.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 1)]
pub enum IntegrityBasis {
    /// An hour of flight.
    #[default]
    PerHour = 0,
    /// One sample.
    PerSample = 1,
}

/// I021/090, third extent: the integrity of the position.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct PositionIntegrity {
    /// Position integrity category, which stands for a containment radius: 0 is none or over 20 NM, 14 under 0.004 NM.
    #[asterix(bits = 4, spare_after = 3)]
    pub pic: u8,
}

/// I021/210: the link that the target uses, and the version of its standard (MOPS).
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct Link {
    /// The ground station does not support this version.
    #[asterix(spare = 1)]
    pub vns: bool,
    /// The MOPS version.
    pub vn: MopsVersion,
    /// The link technology.
    pub ltt: LinkTechnology,
}

/// The version of the ADS-B standard that a target follows, named by its documents for 1090 MHz.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
#[repr(u8)]
pub enum MopsVersion {
    /// Version 0: ED-102 and DO-260.
    #[default]
    V0 = 0,
    /// Version 1: DO-260A.
    V1 = 1,
    /// Version 2: ED-102A and DO-260B.
    V2 = 2,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// The radio link over which a target broadcasts.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
#[repr(u8)]
pub enum LinkTechnology {
    /// Another technology.
    #[default]
    Other = 0,
    /// UAT.
    Uat = 1,
    /// Extended squitter on 1090 MHz.
    ExtendedSquitter = 2,
    /// VDL Mode 4.
    Vdl4 = 3,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}
