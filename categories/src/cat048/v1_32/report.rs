//! How a report was made.

use asterix_core::prelude::*;

use crate::common::monoradar::{
    AcasVersionElement, DataLinkFeatures, DescriptorDetail, ExternalSources, ReplyMonitoring, SupportElement,
};
use crate::common::{Chain, Detection};

/// I048/020: how the target was detected, and the nature of the report.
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

/// I048/020, third extent: the ACAS version, and support for phase overlay.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct Equipment {
    /// The extended version of ACAS.
    pub acasxv: AcasVersionElement,
    /// Support for phase overlay.
    pub poxpr: SupportElement,
}
