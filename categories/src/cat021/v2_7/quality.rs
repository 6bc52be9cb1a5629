//! How good the data is, by the aircraft's word and by the ground system's check.

use asterix_core::prelude::*;

use super::{Accuracy, Assurance, LinkTechnology};

/// I021/090: accuracy and integrity categories, and the ground system's check of the position.
///
/// The categories other than PIC are coded as the MOPS version in I021/210 defines them.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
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
    /// The check of the position against a reference.
    #[asterix(fx)]
    pub validation: Option<Validation>,
    /// Distance from the reference position, coarse part. 16,256 m stands for that or more.
    #[asterix(fx, name = "VALDISTP1", bits = 7, lsb = 128)]
    pub distance_coarse: Option<Metres>,
    /// Distance from the reference position, fine part.
    #[asterix(fx, name = "VALDISTP2", bits = 7, lsb = 1)]
    pub distance_fine: Option<Metres>,
    /// The reference position's 95% containment radius, coarse part. 16,256 m stands for that or more.
    #[asterix(fx, name = "VALDISTQUALP1", bits = 7, lsb = 128)]
    pub radius_coarse: Option<Metres>,
    /// The reference position's 95% containment radius, fine part.
    #[asterix(fx, name = "VALDISTQUALP2", bits = 7, lsb = 1)]
    pub radius_fine: Option<Metres>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

impl Quality {
    /// How far the reported position is from the reference: the sum of both parts, if VD says that they hold it.
    pub fn validation_distance(&self) -> Option<Metres> {
        self.validation?.vd.then_some(self.distance_coarse? + self.distance_fine.unwrap_or_default())
    }

    /// The reference's 95% containment radius: the sum of both parts, if VQ says that they hold it.
    pub fn validation_radius(&self) -> Option<Metres> {
        self.validation?.vq.then_some(self.radius_coarse? + self.radius_fine.unwrap_or_default())
    }
}

/// I021/090, third extent: the integrity of the position.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct PositionIntegrity {
    /// Position integrity category, which stands for a containment radius: 0 is none or over 20 NM, 14 under 0.004 NM.
    #[asterix(bits = 4)]
    pub pic: u8,
    /// Where the category comes from.
    #[asterix(spare_after = 2)]
    pub src: IntegritySource,
}

/// Where a position integrity category comes from.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 1)]
pub enum IntegritySource {
    /// Worked out from the format type code and the NIC supplements.
    #[default]
    Derived = 0,
    /// Sent by the aircraft, in an HVA or phase overlay message.
    Received = 1,
}

/// I021/090, fourth extent: the check of the position against a reference.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct Validation {
    /// How the check ended.
    #[asterix(spare = 2, name = "VALSTATE")]
    pub state: ValidationElement,
    /// VALDISTP1 and VALDISTP2 hold the distance from the reference.
    pub vd: bool,
    /// VALDISTQUALP1 and VALDISTQUALP2 hold the reference's containment radius.
    pub vq: bool,
}

/// VALSTATE: how the check of a position ended, if the element is populated.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
pub struct ValidationElement {
    /// The value is populated.
    pub ep: bool,
    /// The outcome.
    pub val: ValidationOutcome,
}

/// How the check of a position ended.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum ValidationOutcome {
    /// It could not be made.
    #[default]
    NotPerformed = 0,
    /// It was made, and the verdict is left to the receiver.
    Undecided = 1,
    /// The position passed.
    Passed = 2,
    /// The position failed.
    Failed = 3,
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
    /// Version 3: ED-102B and DO-260C.
    V3 = 3,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}
