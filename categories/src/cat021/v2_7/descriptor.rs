//! How a report was made, and what is doubtful about it.

use asterix_core::prelude::*;

use super::{AddressType, AltitudeCapability, DescriptorDetail};

/// I021/040: the kind of address, the nature of the report, the checks that it failed, and the bits corrected.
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
    /// Error correction over all the squitters behind the report.
    #[asterix(fx)]
    pub total_corrections: Option<TotalCorrections>,
    /// Error correction in the worst of those squitters.
    #[asterix(fx)]
    pub maximum_corrections: Option<MaximumCorrections>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// I021/040, second extent: why the report is suspect.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct Faults {
    /// A blacklist or whitelist marks the target as suspect.
    #[asterix(spare = 1)]
    pub llc: bool,
    /// An independent check disagrees with the position.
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

/// I021/040, third extent: error correction over all the squitters behind the report.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct TotalCorrections {
    /// The bits corrected in all the squitters together.
    pub tbc: CorrectedBitsElement,
}

/// I021/040, fourth extent: error correction in the worst squitter behind the report.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct MaximumCorrections {
    /// The most bits corrected in one squitter.
    pub mbc: CorrectedBitsElement,
}

/// TBC and MBC: how many bits error correction changed, if the element is populated.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct CorrectedBitsElement {
    /// The value is populated.
    pub ep: bool,
    /// The number of bits.
    #[asterix(bits = 6)]
    pub val: u8,
}
