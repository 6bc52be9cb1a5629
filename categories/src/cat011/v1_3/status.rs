//! The state of a track, and how fresh its data is.

use asterix_core::prelude::*;

use crate::common::FriendOrFoe;
use crate::common::height::{HeightKind, HeightSource};

/// I011/170: the state of the track.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct TrackStatus {
    /// Only one sensor feeds the track.
    pub mon: bool,
    /// The transponder's ground bit is known to be set.
    pub gbs: bool,
    /// The more reliable altitude.
    pub mrh: HeightKind,
    /// Where the geometric altitude in I011/092 comes from.
    pub src: HeightSource,
    /// The track is tentative, and not confirmed.
    #[asterix(name = "CNF")]
    pub tentative: bool,
    /// The track's place in the service, and military flags.
    #[asterix(fx)]
    pub service: Option<ServiceStatus>,
    /// How the track is fused and correlated.
    #[asterix(fx)]
    pub fusion: Option<FusionStatus>,
    /// The kinds of sensor that have fallen silent, and special codes.
    #[asterix(fx)]
    pub updates: Option<UpdateStatus>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// I011/170, first extent: the track's place in the service, and military flags.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct ServiceStatus {
    /// A simulated track.
    pub sim: bool,
    /// This is the track's last message to the user.
    pub tse: bool,
    /// This is the track's first message to the user.
    pub tsb: bool,
    /// The result of a Mode 4 interrogation.
    pub frifoe: FriendOrFoe,
    /// Military emergency, in the last report from a sensor that can decode it.
    pub me: bool,
    /// Military identification, in the last report from a sensor that can decode it.
    pub mi: bool,
}

/// I011/170, second extent: how the track is fused and correlated.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct FusionStatus {
    /// The track is an amalgamation of others.
    pub ama: bool,
    /// Special position identification, in the last report from a sensor that can decode it.
    pub spi: bool,
    /// Coasting: the last update is older than the system's limit.
    pub cst: bool,
    /// The track is correlated with a flight plan.
    pub fpc: bool,
    /// ADS-B disagrees with the other sensors.
    #[asterix(spare_after = 2)]
    pub aff: bool,
}

/// I011/170, third extent: the kinds of sensor whose last update is older than the system's limit, and special codes.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct UpdateStatus {
    /// Primary radar has fallen silent.
    #[asterix(name = "PSR", spare = 1)]
    pub psr_stale: bool,
    /// Secondary radar has fallen silent.
    #[asterix(name = "SSR")]
    pub ssr_stale: bool,
    /// Mode S has fallen silent.
    #[asterix(name = "MDS")]
    pub mode_s_stale: bool,
    /// ADS has fallen silent.
    #[asterix(name = "ADS")]
    pub ads_stale: bool,
    /// The Mode 3/A code is one that the system marks as of special interest.
    pub suc: bool,
    /// Another track is assigned the same Mode 3/A code.
    pub aac: bool,
}

/// I011/290: how long before I011/140 each kind of data last came. One that is too old for its field is left out.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct UpdateAges {
    /// Age of the last primary report.
    #[asterix(subfield = 1, bits = 8, lsb = 1 / 4)]
    pub psr: Option<Seconds>,
    /// Age of the last secondary report.
    #[asterix(subfield = 2, bits = 8, lsb = 1 / 4)]
    pub ssr: Option<Seconds>,
    /// Age of the last valid Mode 3/A code.
    #[asterix(subfield = 3, bits = 8, lsb = 1 / 4)]
    pub mda: Option<Seconds>,
    /// Age of the last valid and credible Mode C level.
    #[asterix(subfield = 4, bits = 8, lsb = 1 / 4)]
    pub mfl: Option<Seconds>,
    /// Age of the last Mode S report.
    #[asterix(subfield = 5, bits = 8, lsb = 1 / 4)]
    pub mds: Option<Seconds>,
    /// Age of the last ADS report.
    #[asterix(subfield = 6, bits = 16, lsb = 1 / 4)]
    pub ads: Option<Seconds>,
    /// Age of the last ADS-B report.
    #[asterix(subfield = 7, bits = 8, lsb = 1 / 4)]
    pub adb: Option<Seconds>,
    /// Age of the last valid Mode 1 code.
    #[asterix(subfield = 8, bits = 8, lsb = 1 / 4)]
    pub md1: Option<Seconds>,
    /// Age of the last valid Mode 2 code.
    #[asterix(subfield = 9, bits = 8, lsb = 1 / 4)]
    pub md2: Option<Seconds>,
    /// Age of the last detection by a magnetic loop.
    #[asterix(subfield = 10, bits = 8, lsb = 1 / 4)]
    pub lop: Option<Seconds>,
    /// Age of the track itself.
    #[asterix(subfield = 11, bits = 8, lsb = 1 / 4)]
    pub trk: Option<Seconds>,
    /// Age of the last detection by multilateration.
    #[asterix(subfield = 12, bits = 8, lsb = 1 / 4)]
    pub mul: Option<Seconds>,
}
