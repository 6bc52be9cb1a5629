//! The items of a target report whose mnemonics are not those of CAT048.

use asterix_core::prelude::*;

use crate::common::monoradar::{
    AcasVersionElement, DataLinkFeatures, DescriptorDetail, ExternalSources, ReplyMonitoring, SupportElement,
};
use crate::common::{Chain, Detection};

/// I007/020: how the target was detected, and the nature of the report.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct Descriptor {
    /// What detected the target.
    pub typ: Detection,
    /// A simulated target.
    pub sim: bool,
    /// The processing chain.
    pub rdp: Chain,
    /// Special position identification.
    pub spi: bool,
    /// From a fixed field monitor, not an aircraft.
    pub rab: bool,
    /// Test, range and military flags.
    #[asterix(fx)]
    pub detail: Option<DescriptorDetail>,
    /// What else the radar knows the target from.
    #[asterix(fx)]
    pub external_sources: Option<ExternalSources>,
    /// The ACAS version, and support for phase overlay.
    #[asterix(fx)]
    pub equipment: Option<Equipment>,
    /// The use of phase overlay and basic dataflash.
    #[asterix(fx)]
    pub data_link: Option<DataLinkFeatures>,
    /// Interrogation and reply monitoring.
    #[asterix(fx)]
    pub monitoring: Option<ReplyMonitoring>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// I007/020, third extent: the ACAS version, and support for phase overlay.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct Equipment {
    /// The extended version of ACAS.
    pub acasvx: AcasVersionElement,
    /// Support for phase overlay.
    pub poxpr: SupportElement,
}

/// I007/161: a track's number in the radar's track file.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[asterix(octets = 2)]
pub struct TrackNumber {
    /// The number.
    #[asterix(spare = 4, bits = 12)]
    pub tn: u16,
}
