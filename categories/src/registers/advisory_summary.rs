//! Register 3,0 as it is shown.

use asterix_core::prelude::*;

use super::advisory::{AcasAdvisory, ActiveAdvisories, Complements, Demands, Sector, Sense, Threat, ThreatPosition};

/// What an [`AcasAdvisory`] says: the meanings that apply, and the threat's position in units.
///
/// It is never sent. Its layout serves JSON, tables and filters.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(bits = 110)]
#[non_exhaustive]
pub struct AdvisorySummary {
    /// An advisory is reported. It has ended if RAT is 1.
    pub advisory: bool,
    /// The advisory, if it passes all threats on the same side.
    #[asterix(status)]
    pub sense: Option<Sense>,
    /// The advisory, if it passes some threats above and some below.
    #[asterix(status)]
    pub demands: Option<Demands>,
    /// What other aircraft have asked of this one.
    pub rac: Complements,
    /// The advisory has ended.
    pub rat: bool,
    /// There are several threats.
    pub mte: bool,
    /// What is said of the threat: 0 nothing, 1 its address, 2 its position.
    #[asterix(bits = 2)]
    pub tti: u8,
    /// The threat's address.
    #[asterix(status)]
    pub address: Option<Address>,
    /// The codes for the threat's position.
    #[asterix(status)]
    pub position: Option<ThreatPosition>,
    /// The threat's altitude.
    #[asterix(name = "ALT", status, bits = 12, signed, lsb = 100)]
    pub altitude: Option<Feet>,
    /// The threat's range, to within 0.05 NM.
    #[asterix(status, bits = 8, lsb = 0.1)]
    pub range: Option<NauticalMiles>,
    /// The sector that the threat is in.
    #[asterix(status)]
    pub bearing: Option<Sector>,
}

impl From<AcasAdvisory> for AdvisorySummary {
    fn from(AcasAdvisory { ara, rac, rat, mte, threat, .. }: AcasAdvisory) -> Self {
        let (sense, demands) = match ara {
            ActiveAdvisories::OneSense { sense } => (Some(sense), None),
            ActiveAdvisories::NoSingleSense { demands } => (None, mte.then_some(demands)),
        };
        let (tti, address, position) = match threat {
            Threat::Unknown { .. } => (0, None, None),
            Threat::Address { address } => (1, Some(address), None),
            Threat::Position { position } => (2, None, Some(position)),
            Threat::Unassigned { .. } => (3, None, None),
        };
        Self {
            advisory: sense.is_some() || mte,
            sense,
            demands,
            rac,
            rat,
            mte,
            tti,
            address,
            position,
            altitude: position.and_then(|position| position.altitude()),
            range: position.and_then(|position| position.range()),
            bearing: position.and_then(|position| position.bearing()),
        }
    }
}
