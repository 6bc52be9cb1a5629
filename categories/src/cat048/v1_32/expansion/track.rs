//! The inner state of the radar's tracker.

use alloc::vec::Vec;

use asterix_core::prelude::*;

use super::{AdjacentSensor, DataLinkMessage, IdentityRequest, Lockout};
use crate::common::Mode1Code;

/// I048/RE RTC: what a track is built from, and what the radar expects of it.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct TrackCharacteristics {
    /// The plot that updated the track.
    #[asterix(subfield = 1)]
    pub ptl: Option<PlotLink>,
    /// References to the ADS-B reports that belong to the track.
    #[asterix(subfield = 2, rep)]
    pub atl: Option<Vec<u16>>,
    /// Probability that the target is turning.
    #[asterix(subfield = 3, bits = 8, lsb = 1, range = 0..=100)]
    pub trn: Option<Percent>,
    /// Where the target is expected in the next scan.
    #[asterix(subfield = 4)]
    pub npp: Option<Prediction>,
    /// Data link messages in this scan.
    #[asterix(subfield = 5, rep)]
    pub dlk: Option<Vec<DataLinkMessage>>,
    /// Lockout from all-calls.
    #[asterix(subfield = 6)]
    pub lck: Option<Lockout>,
    /// Codes that differ from the track's.
    #[asterix(subfield = 7)]
    pub tc: Option<TransitionCodes>,
    /// Life cycle of the track.
    #[asterix(subfield = 8)]
    pub tlc: Option<TrackLifeCycle>,
    /// Adjacent sensors that report the same address.
    #[asterix(subfield = 9, rep)]
    pub asi: Option<Vec<AdjacentSensor>>,
    /// What the track is extrapolated from.
    #[asterix(subfield = 10)]
    pub tes: Option<ExtrapolationSource>,
    /// Request for the Mode 3/A code.
    #[asterix(subfield = 11)]
    pub ir: Option<IdentityRequest>,
}

/// I048/RE RTC PTL: the plot that updated a track.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 3)]
pub struct PlotLink {
    /// The track has a plot from the surveillance cluster network.
    #[asterix(spare = 3)]
    pub scn: bool,
    /// The plot includes a roll-call reply.
    pub rc: bool,
    /// The plot includes an all-call reply.
    pub ac: bool,
    /// The plot includes an SSR reply.
    pub ssr: bool,
    /// The plot includes a primary echo.
    pub psr: bool,
    /// The number of the plot's record.
    pub plotnr: u16,
}

/// I048/RE RTC NPP: where and when a target is expected in the next scan.
///
/// A window that spans north starts at a greater azimuth than it ends.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 22)]
pub struct Prediction {
    /// Expected range.
    #[asterix(name = "PREDRHO", bits = 16, lsb = 1 / 2^7)]
    pub rho: NauticalMiles,
    /// Expected azimuth.
    #[asterix(name = "PREDTHETA", bits = 16, lsb = 360 / 2^16)]
    pub theta: Degrees,
    /// The range at which the evolution window starts.
    #[asterix(name = "EVOLRHOSTART", bits = 16, lsb = 1 / 2^7)]
    pub evolution_rho_start: NauticalMiles,
    /// The range at which the evolution window ends.
    #[asterix(name = "EVOLRHOEND", bits = 16, lsb = 1 / 2^7)]
    pub evolution_rho_end: NauticalMiles,
    /// The azimuth at which the evolution window starts.
    #[asterix(name = "EVOLTHETASTART", bits = 16, lsb = 360 / 2^16)]
    pub evolution_theta_start: Degrees,
    /// The azimuth at which the evolution window ends.
    #[asterix(name = "EVOLTHETAEND", bits = 16, lsb = 360 / 2^16)]
    pub evolution_theta_end: Degrees,
    /// The range at which the noise window starts.
    #[asterix(name = "NOISERHOSTART", bits = 16, lsb = 1 / 2^7)]
    pub noise_rho_start: NauticalMiles,
    /// The range at which the noise window ends.
    #[asterix(name = "NOISERHOEND", bits = 16, lsb = 1 / 2^7)]
    pub noise_rho_end: NauticalMiles,
    /// The azimuth at which the noise window starts.
    #[asterix(name = "NOISETHETASTART", bits = 16, lsb = 360 / 2^16)]
    pub noise_theta_start: Degrees,
    /// The azimuth at which the noise window ends.
    #[asterix(name = "NOISETHETAEND", bits = 16, lsb = 360 / 2^16)]
    pub noise_theta_end: Degrees,
    /// Time from this record's time of day to the next detection.
    #[asterix(name = "PREDTIME", bits = 16, lsb = 1 / 2^7)]
    pub time: Seconds,
}

/// I048/RE RTC TC: the codes in the latest plot that differ from the track's. A code whose count is 0 means nothing.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 6)]
pub struct TransitionCodes {
    /// For how many scans the Mode 1 code has differed.
    #[asterix(spare = 7, bits = 4)]
    pub tcount1: u8,
    /// The differing Mode 1 code.
    pub tcode1: Mode1Code,
    /// For how many scans the Mode 2 code has differed.
    #[asterix(bits = 4)]
    pub tcount2: u8,
    /// The differing Mode 2 code.
    pub tcode2: OctalCode,
    /// For how many scans the Mode 3 code has differed.
    #[asterix(bits = 4)]
    pub tcount3: u8,
    /// The differing Mode 3 code.
    pub tcode3: OctalCode,
}

/// I048/RE RTC TLC: how well established a track is.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct TrackLifeCycle {
    /// How far acquisition has got.
    pub acqi: Acquisition,
    /// Number of updates, from 1.
    #[asterix(name = "TRKUPDCTR", bits = 14)]
    pub updates: u16,
    /// Time since the last update.
    #[asterix(name = "LASTTRKUPD", bits = 16, lsb = 1)]
    pub since_update: Milliseconds,
}

/// How far the acquisition of a track has got.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum Acquisition {
    /// Tentative, on one plot.
    #[default]
    OnePlot = 0,
    /// Tentative, on two plots or more.
    SeveralPlots = 1,
    /// About to be confirmed.
    PreConfirmed = 2,
    /// Confirmed.
    Confirmed = 3,
}

/// I048/RE RTC TES: what a track is extrapolated from.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum ExtrapolationSource {
    /// The radar's own tracker.
    #[default]
    Tracker = 0,
    /// The radar's own ADS-B receiver.
    IntegratedAdsb = 1,
    /// ADS-B from elsewhere.
    ExternalAdsb = 2,
    /// The surveillance cluster network.
    ClusterNetwork = 3,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}
