//! Register 3,0: the resolution advisory of TCAS II, as it is sent.

use asterix_core::prelude::*;
use asterix_core::registers::{Doubt, Identifier, Register};

use crate::common::ModeC;

/// Register 3,0: an ACAS resolution advisory.
///
/// What its bits mean depends on other bits. [`AdvisorySummary`](super::AdvisorySummary) has just the meanings that apply.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 7)]
pub struct AcasAdvisory {
    /// The register's own address.
    pub bds: Identifier<0x30>,
    /// The active advisories.
    pub ara: ActiveAdvisories,
    /// The format: 0 is TCAS II. With any other, such as 1 for ACAS X, this layout does not apply.
    #[asterix(spare = 5, bits = 2)]
    pub format: u8,
    /// What other aircraft have asked of this one.
    pub rac: Complements,
    /// The advisory has ended.
    pub rat: bool,
    /// There are several threats.
    pub mte: bool,
    /// Who or where the threat is.
    pub threat: Threat,
}

impl Register for AcasAdvisory {
    const ADDRESS: u8 = 0x30;
    const TITLE: &str = "ACAS resolution advisory.";

    fn doubt(&self) -> Option<Doubt> {
        match (self.ara, self.threat) {
            _ if self.format != 0 => Some(Doubt::OtherFormat),
            (ActiveAdvisories::NoSingleSense { demands }, _) if !self.mte && demands != Demands::default() => {
                Some(Doubt::Inconsistent("ARA bits are set, but no advisory is active"))
            }
            (_, Threat::Unknown { tid: 1.. }) => Some(Doubt::Inconsistent("TID is set, but TTI says that it is empty")),
            (_, Threat::Unassigned { .. }) => Some(Doubt::Inconsistent("TTI has an unassigned code")),
            _ => None,
        }
    }
}

/// Bits 9 to 15 of register 3,0.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(bits = 7, select = "ONESENSE")]
pub enum ActiveAdvisories {
    /// With several threats, some are passed above and some below. Otherwise no advisory is active.
    #[asterix(case = 0)]
    NoSingleSense {
        /// What is asked, if there are several threats.
        demands: Demands,
    },
    /// All threats are passed on the same side.
    #[asterix(case = 1)]
    OneSense {
        /// What is asked.
        sense: Sense,
    },
}

/// No advisory.
impl Default for ActiveAdvisories {
    fn default() -> Self {
        Self::NoSingleSense { demands: Demands::default() }
    }
}

/// An advisory that passes all threats on the same side.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 6)]
pub struct Sense {
    /// It is corrective, rather than preventive.
    pub corrective: bool,
    /// Its sense is downward, rather than upward.
    pub downward: bool,
    /// It asks for an increased rate.
    pub increased: bool,
    /// Its sense has been reversed.
    pub reversed: bool,
    /// It crosses the threat's altitude.
    pub crossing: bool,
    /// It is positive, rather than a limit on vertical speed.
    pub positive: bool,
}

/// An advisory that passes some threats above and some below.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 6)]
pub struct Demands {
    /// It needs a correction upward.
    #[asterix(name = "CORRECTUP")]
    pub correct_up: bool,
    /// It needs a climb.
    pub climb: bool,
    /// It needs a correction downward.
    #[asterix(name = "CORRECTDOWN")]
    pub correct_down: bool,
    /// It needs a descent.
    pub descend: bool,
    /// It needs a crossing.
    pub cross: bool,
    /// Bit 15, on whose meaning the sources disagree.
    #[asterix(bits = 1)]
    pub bit15: u8,
}

/// What other aircraft have asked of this one.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 4)]
pub struct Complements {
    /// Told not to pass below.
    #[asterix(name = "NOTBELOW")]
    pub not_below: bool,
    /// Told not to pass above.
    #[asterix(name = "NOTABOVE")]
    pub not_above: bool,
    /// Told not to turn left.
    #[asterix(name = "NOTLEFT")]
    pub not_left: bool,
    /// Told not to turn right.
    #[asterix(name = "NOTRIGHT")]
    pub not_right: bool,
}

/// Who or where a threat is.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(bits = 28, select = "TTI")]
pub enum Threat {
    /// Nothing is said of the threat.
    #[asterix(case = 0)]
    Unknown {
        /// Zeros.
        #[asterix(bits = 26)]
        tid: u32,
    },
    /// The threat has Mode S.
    #[asterix(case = 1)]
    Address {
        /// The threat's address.
        #[asterix(spare_after = 2)]
        address: Address,
    },
    /// The threat is given by its position.
    #[asterix(case = 2)]
    Position {
        /// The threat's position.
        position: ThreatPosition,
    },
    /// An unassigned code.
    #[asterix(case = 3, reserved)]
    Unassigned {
        /// Bits with no meaning.
        #[asterix(bits = 26)]
        tid: u32,
    },
}

impl Default for Threat {
    fn default() -> Self {
        Self::Unknown { tid: 0 }
    }
}

/// The codes for where a threat is.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 26)]
pub struct ThreatPosition {
    /// The threat's altitude as the Mode C pulses C1 A1 C2 A2 C4 A4, a zero, and B1 D1 B2 D2 B4 D4.
    #[asterix(bits = 13)]
    pub tida: u16,
    /// The code for its range: 0 is unknown, 1 is under 0.05 NM, and 127 is likely beyond 12.55 NM.
    #[asterix(bits = 7)]
    pub tidr: u8,
    /// The code for its bearing: 0 is unknown, 1 to 60 are sectors of 6°, and the rest are unassigned.
    #[asterix(bits = 6)]
    pub tidb: u8,
}

impl ThreatPosition {
    /// The threat's altitude, unless the pulses are no Gillham code.
    pub fn altitude(&self) -> Option<Feet> {
        let (high, zero, low) = (self.tida >> 7, self.tida >> 6 & 1, self.tida & 0x3F);
        ModeC { modec: high << 6 | low, ..ModeC::default() }.altitude().filter(|_| zero == 0)
    }

    /// The range to within 0.05 NM, unless it is unknown or off the scale.
    pub fn range(&self) -> Option<NauticalMiles> {
        matches!(self.tidr, 1..=126).then(|| NauticalMiles(f64::from(self.tidr - 1) / 10.0))
    }

    /// The sector that the threat is in, unless it is unknown.
    pub fn bearing(&self) -> Option<Sector> {
        let to = f64::from(self.tidb) * 6.0;
        matches!(self.tidb, 1..=60).then_some(Sector { from: Degrees(to - 6.0), to: Degrees(to) })
    }
}

/// Bearings from an aircraft's own heading.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(bits = 12)]
pub struct Sector {
    /// The threat's least bearing from own heading.
    #[asterix(name = "BEARINGFROM", bits = 6, lsb = 6)]
    pub from: Degrees,
    /// The threat's greatest bearing from own heading.
    #[asterix(name = "BEARINGTO", bits = 6, lsb = 6)]
    pub to: Degrees,
}
