//! How a report was made.

use asterix_core::prelude::*;

use super::DescriptorDetail;

/// I020/020: the technologies that located the target, the nature of the report, and the kind of address.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct Descriptor {
    /// Located by 1090 MHz replies other than Mode S.
    pub ssr: bool,
    /// Located by Mode S on 1090 MHz.
    pub ms: bool,
    /// Located by HF.
    pub hf: bool,
    /// Located by VDL Mode 4.
    pub vdl4: bool,
    /// Located by UAT.
    pub uat: bool,
    /// Located by DME or TACAN.
    pub dme: bool,
    /// Located by another technology.
    pub ot: bool,
    /// The nature of the report.
    #[asterix(fx)]
    pub detail: Option<DescriptorDetail>,
    /// The kind of address in I020/220.
    #[asterix(fx, spare_after = 5)]
    pub cf: Option<AddressKind>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// What the control field of a target's DF18 squitters says about its address.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum AddressKind {
    /// An ICAO address.
    Icao = 0,
    /// Another address: anonymous, or that of a vehicle or obstacle.
    NonIcao = 1,
    /// The squitter is not an ADS-B message.
    NotAdsb = 2,
    /// Not known: the target sends no DF18, or the system cannot decode it.
    #[default]
    Unknown = 3,
}
