//! How a report was made, and what is doubtful about it.

use asterix_core::prelude::*;

use crate::common::Chain;

/// I020/020: the technologies that located the target, and the nature of the report.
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
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// I020/020, first extent: the nature of the report.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct DescriptorDetail {
    /// From a fixed field monitor, not a target.
    pub rab: bool,
    /// Special position identification.
    pub spi: bool,
    /// The processing chain.
    pub chn: Chain,
    /// The transponder's ground bit is set.
    pub gbs: bool,
    /// Corrupted replies went into the position.
    pub crt: bool,
    /// A simulated target.
    pub sim: bool,
    /// A test target.
    pub tst: bool,
}

/// I020/030: a condition that makes a report doubtful.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
#[repr(u8)]
pub enum WarningCode {
    /// No condition, which is never sent.
    #[asterix(forbidden)]
    None = 0,
    /// A reflection.
    Multipath = 1,
    /// One target made several plots.
    SplitPlot = 3,
    /// A phantom SSR plot.
    PhantomPlot = 10,
    /// The Mode 3/A code does not match the track's.
    Mode3AMismatch = 11,
    /// The altitude is far from the track's.
    AbnormalAltitude = 12,
    /// The transponder misbehaves.
    TransponderAnomaly = 15,
    /// The Mode S address is a duplicate, or illegal.
    BadAddress = 16,
    /// A Mode S reply was error-corrected.
    ErrorCorrected = 17,
    /// The altitude code cannot be decoded.
    UndecodableAltitude = 18,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}
