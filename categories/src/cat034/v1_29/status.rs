//! Which of the station's equipment is in use, and how it copes.

use asterix_core::prelude::*;

use crate::common::{Antenna, Chain};

/// I034/050: the configuration and status of the station and of each sensor.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(compound)]
pub struct Status {
    /// The station as a whole.
    #[asterix(subfield = 1)]
    pub com: Option<CommonStatus>,
    /// The primary radar.
    #[asterix(subfield = 4)]
    pub psr: Option<PsrStatus>,
    /// The secondary radar.
    #[asterix(subfield = 5)]
    pub ssr: Option<SsrStatus>,
    /// The Mode S sensor.
    #[asterix(subfield = 6)]
    pub mds: Option<ModeSStatus>,
}

/// I034/050 COM: the status of the station as a whole.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct CommonStatus {
    /// The data must not be used operationally.
    pub nogo: bool,
    /// The processing chain in use.
    pub rdpc: Chain,
    /// The processing chain has restarted, so track numbers are given out afresh.
    pub rdpr: bool,
    /// The data processor is overloaded.
    pub ovlrdp: bool,
    /// The transmission subsystem is overloaded.
    pub ovlxmt: bool,
    /// The monitoring system is disconnected.
    #[asterix(name = "MSC")]
    pub unmonitored: bool,
    /// The time source is not valid.
    #[asterix(name = "TSV", spare_after = 1)]
    pub time_invalid: bool,
}

/// I034/050 PSR: the status of the primary radar.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct PsrStatus {
    /// The antenna in use.
    pub ant: Antenna,
    /// The channels in use.
    pub chab: PsrChannels,
    /// The sensor is overloaded.
    pub ovl: bool,
    /// The monitoring system is disconnected.
    #[asterix(name = "MSC", spare_after = 3)]
    pub unmonitored: bool,
}

/// I034/050 SSR: the status of the secondary radar.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct SsrStatus {
    /// The antenna in use.
    pub ant: Antenna,
    /// The channel in use.
    pub chab: SsrChannel,
    /// The sensor is overloaded.
    pub ovl: bool,
    /// The monitoring system is disconnected.
    #[asterix(name = "MSC", spare_after = 3)]
    pub unmonitored: bool,
}

/// I034/050 MDS: the status of the Mode S sensor.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct ModeSStatus {
    /// The antenna in use.
    pub ant: Antenna,
    /// The channel in use for surveillance.
    pub chab: SsrChannel,
    /// Surveillance is overloaded.
    pub ovlsur: bool,
    /// The monitoring system is disconnected.
    #[asterix(name = "MSC")]
    pub unmonitored: bool,
    /// The channel in use for surveillance co-ordination.
    pub scf: Channel,
    /// The channel in use for the data link.
    pub dlf: Channel,
    /// Surveillance co-ordination is overloaded.
    pub ovlscf: bool,
    /// The data link is overloaded.
    #[asterix(spare_after = 7)]
    pub ovldlf: bool,
}

/// The channels that a primary radar uses.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum PsrChannels {
    /// Neither channel.
    #[default]
    None = 0,
    /// Channel A.
    A = 1,
    /// Channel B.
    B = 2,
    /// Both channels, for diversity.
    Diversity = 3,
}

/// The channel that an SSR or Mode S sensor uses.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum SsrChannel {
    /// Neither channel.
    #[default]
    None = 0,
    /// Channel A.
    A = 1,
    /// Channel B.
    B = 2,
    /// Not a valid code.
    #[asterix(reserved)]
    Invalid = 3,
}

/// One of the two channels of a Mode S function.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 1)]
pub enum Channel {
    /// Channel A.
    #[default]
    A = 0,
    /// Channel B.
    B = 1,
}
