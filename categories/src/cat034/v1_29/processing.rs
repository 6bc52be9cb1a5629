//! How the station processes its data, and what it sheds under load.

use asterix_core::prelude::*;

/// I034/060: the processing options of the last scan. What each step of data reduction sheds is up to the station.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(compound)]
pub struct ProcessingMode {
    /// The station as a whole.
    #[asterix(subfield = 1)]
    pub com: Option<CommonProcessing>,
    /// The primary radar.
    #[asterix(subfield = 4)]
    pub psr: Option<PsrProcessing>,
    /// The secondary radar.
    #[asterix(subfield = 5)]
    pub ssr: Option<SsrProcessing>,
    /// The Mode S sensor.
    #[asterix(subfield = 6)]
    pub mds: Option<ModeSProcessing>,
}

/// I034/060 COM: data reduction in the station as a whole.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct CommonProcessing {
    /// The step of data reduction for an overloaded data processor, or 0 for none.
    #[asterix(spare = 1, bits = 3)]
    pub redrdp: u8,
    /// The step of data reduction for an overloaded transmission subsystem, or 0 for none.
    #[asterix(bits = 3, spare_after = 1)]
    pub redxmt: u8,
}

/// I034/060 PSR: the processing options of the primary radar.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct PsrProcessing {
    /// Polarisation.
    pub pol: Polarisation,
    /// The step of data reduction for an overloaded sensor, or 0 for none.
    #[asterix(bits = 3)]
    pub redrad: u8,
    /// The map for sensitivity time control.
    #[asterix(spare_after = 2)]
    pub stc: StcMap,
}

/// I034/060 SSR: the processing options of the secondary radar.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct SsrProcessing {
    /// The step of data reduction for an overloaded sensor, or 0 for none.
    #[asterix(bits = 3, spare_after = 5)]
    pub redrad: u8,
}

/// I034/060 MDS: the processing options of the Mode S sensor.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct ModeSProcessing {
    /// The step of data reduction for an overloaded sensor, or 0 for none.
    #[asterix(bits = 3)]
    pub redrad: u8,
    /// The sensor works in a cluster, not on its own.
    #[asterix(spare_after = 4)]
    pub clu: bool,
}

/// The polarisation of a primary radar.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 1)]
pub enum Polarisation {
    /// Linear.
    #[default]
    Linear = 0,
    /// Circular.
    Circular = 1,
}

/// One of a primary radar's four maps for sensitivity time control.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum StcMap {
    /// Map 1.
    #[default]
    One = 0,
    /// Map 2.
    Two = 1,
    /// Map 3.
    Three = 2,
    /// Map 4.
    Four = 3,
}
