//! The state of a track.

use asterix_core::prelude::*;

use crate::common::height::{HeightKind, HeightSource};
use crate::common::{FriendOrFoe, Priority};

/// I062/080: the state of the track.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct TrackStatus {
    /// Only one sensor feeds the track.
    pub mon: bool,
    /// Special position identification, in the last report from a sensor that can decode it.
    pub spi: bool,
    /// The more reliable altitude.
    pub mrh: HeightKind,
    /// Where the geometric height in I062/130 comes from.
    pub src: HeightSource,
    /// The track is tentative, and not confirmed.
    #[asterix(name = "CNF")]
    pub tentative: bool,
    /// The track's place in the service.
    #[asterix(fx)]
    pub service: Option<ServiceStatus>,
    /// Amalgamation and military identification.
    #[asterix(fx)]
    pub identity: Option<IdentityStatus>,
    /// The kinds of sensor that have fallen silent, and special codes.
    #[asterix(fx)]
    pub updates: Option<UpdateStatus>,
    /// What the track rests on, and any emergency.
    #[asterix(fx)]
    pub surveillance: Option<SurveillanceStatus>,
    /// Duplicates and inconsistencies.
    #[asterix(fx)]
    pub conflicts: Option<ConflictStatus>,
    /// The last update by Mode 5 interrogation is older than the system's limit.
    #[asterix(fx, name = "M5I", spare_after = 6)]
    pub mode_5_stale: Option<bool>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// I062/080, first extent: the track's place in the service.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct ServiceStatus {
    /// A simulated track.
    pub sim: bool,
    /// This is the track's last message to the user.
    pub tse: bool,
    /// This is the track's first message to the user.
    pub tsb: bool,
    /// The track is correlated with a flight plan.
    pub fpc: bool,
    /// ADS-B disagrees with the other surveillance data.
    pub aff: bool,
    /// A slave track is being promoted.
    pub stp: bool,
    /// The kind of service.
    pub kos: ServiceKind,
}

/// The kind of service that carries a track.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 1)]
pub enum ServiceKind {
    /// The complementary service.
    #[default]
    Complementary = 0,
    /// The background service.
    Background = 1,
}

/// I062/080, second extent: amalgamation and military identification.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct IdentityStatus {
    /// The track is an amalgam of several.
    pub ama: bool,
    /// The result of Mode 4 interrogation.
    pub md4: FriendOrFoe,
    /// Military emergency, in the last report from a sensor that can decode it.
    pub me: bool,
    /// Military identification, in the last report from a sensor that can decode it.
    pub mi: bool,
    /// The result of Mode 5 interrogation.
    pub md5: FriendOrFoe,
}

/// I062/080, third extent: the kinds of sensor that have fallen silent, and special codes.
///
/// The flag of a technology that the system does not support means nothing.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct UpdateStatus {
    /// The track is coasting: its last update is older than the system's limit.
    pub cst: bool,
    /// The last update by primary radar is older than the system's limit.
    #[asterix(name = "PSR")]
    pub psr_stale: bool,
    /// The last update by secondary radar is older than the system's limit.
    #[asterix(name = "SSR")]
    pub ssr_stale: bool,
    /// The last update by Mode S is older than the system's limit.
    #[asterix(name = "MDS")]
    pub mode_s_stale: bool,
    /// The last update by ADS-B is older than the system's limit.
    #[asterix(name = "ADS")]
    pub ads_b_stale: bool,
    /// The Mode 3/A code is one that the system marks as of special interest.
    pub suc: bool,
    /// Another track has been assigned the same discrete Mode 3/A code.
    pub aac: bool,
}

/// I062/080, fourth extent: what the track rests on, and any emergency.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct SurveillanceStatus {
    /// The kinds of surveillance that feed the track.
    pub sds: SurveillanceKind,
    /// The emergency, from ADS-B or any other source.
    pub ems: Emergency,
    /// The track may be false.
    pub pft: bool,
    /// The track was made or updated from a flight plan, for want of surveillance data.
    pub fplt: bool,
}

/// The kinds of surveillance that feed a track.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum SurveillanceKind {
    /// Both co-operative and non-co-operative.
    #[default]
    Combined = 0,
    /// Co-operative alone.
    Cooperative = 1,
    /// Non-co-operative alone.
    NonCooperative = 2,
    /// Not defined.
    #[asterix(reserved)]
    Reserved = 3,
}

/// The emergency that a target is in, in the codes of ADS-B before version 3.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
pub enum Emergency {
    /// No emergency.
    #[default]
    None = 0,
    /// A general emergency.
    General = 1,
    /// A lifeguard flight or medical emergency.
    Medical = 2,
    /// Minimum fuel.
    MinimumFuel = 3,
    /// Communications have failed.
    NoCommunications = 4,
    /// Unlawful interference.
    UnlawfulInterference = 5,
    /// The aircraft is down.
    Downed = 6,
    /// Not known, or in I062/080 not defined.
    Unknown = 7,
}

/// The older code that must be sent for a version 3 emergency.
impl From<Priority> for Emergency {
    fn from(priority: Priority) -> Self {
        match priority {
            Priority::None => Self::None,
            Priority::General | Priority::AutomaticDistress | Priority::ManualDistress => Self::General,
            Priority::MinimumFuel => Self::MinimumFuel,
            Priority::LostLink | Priority::NoCommunications => Self::NoCommunications,
            Priority::UnlawfulInterference => Self::UnlawfulInterference,
        }
    }
}

/// I062/080, fifth extent: duplicates and inconsistencies, with the surface and multilateration flags.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct ConflictStatus {
    /// Several targets have the flight plan's Mode 3/A code, which prevents correlation.
    pub dupt: bool,
    /// Several flight plans fit the target, which prevents correlation.
    pub dupf: bool,
    /// The target was correlated by hand, but has a regular flight plan too.
    pub dupm: bool,
    /// The target is on the surface.
    pub sfc: bool,
    /// Another target has the same flight identification.
    pub idd: bool,
    /// The sources disagree about the emergency code.
    pub iec: bool,
    /// The last update by multilateration is older than the system's limit.
    #[asterix(name = "MLAT")]
    pub mlat_stale: bool,
}
