//! What the aircraft says about itself, by Mode S or ADS-B.

use alloc::vec::Vec;

use asterix_core::prelude::*;

use super::Emergency;
use crate::common::{
    AcasStatus, AltitudeResolution, BarometricSetting, BdsRegister, CoarsePosition, CommunicationLevel,
    DifferentialCorrection, EmitterCategory, FinalAltitude, FlightStatus, MultipleNavigationAids, SelectedAltitude,
    TrajectoryPoint, TrajectoryStatus, TurnIndicator,
};

/// I062/380: data that comes from the aircraft.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct AircraftData {
    /// Target address.
    #[asterix(subfield = 1)]
    pub adr: Option<Address>,
    /// The callsign, or the registration of a flight without a plan.
    #[asterix(subfield = 2)]
    pub id: Option<Callsign>,
    /// Magnetic heading.
    #[asterix(subfield = 3, bits = 16, lsb = 360 / 2^16)]
    pub mhg: Option<Degrees>,
    /// Indicated airspeed or Mach number, which IAR and MAC give apart.
    #[asterix(subfield = 4)]
    pub ias: Option<Airspeed>,
    /// True airspeed.
    #[asterix(subfield = 5, bits = 16, lsb = 1, range = 0..=2046)]
    pub tas: Option<Knots>,
    /// Selected altitude.
    #[asterix(subfield = 6)]
    pub sal: Option<SelectedAltitude>,
    /// Final selected altitude.
    #[asterix(subfield = 7)]
    pub fss: Option<FinalAltitude>,
    /// Whether the intended trajectory can be used.
    #[asterix(subfield = 8)]
    pub tis: Option<TrajectoryStatus>,
    /// The points of the intended trajectory.
    #[asterix(subfield = 9, rep)]
    pub tid: Option<Vec<TrajectoryPoint>>,
    /// Transponder capability and flight status.
    #[asterix(subfield = 10)]
    pub com: Option<TransponderCapability>,
    /// Status from ADS-B.
    #[asterix(subfield = 11)]
    pub sab: Option<AdsbStatus>,
    /// ACAS resolution advisory: register 3,0.
    #[asterix(subfield = 12, register = 0x30)]
    pub acs: Option<[u8; 7]>,
    /// Barometric vertical rate, positive in a climb.
    #[asterix(subfield = 13, bits = 16, signed, lsb = 25 / 4)]
    pub bvr: Option<FeetPerMinute>,
    /// Geometric vertical rate, positive in a climb.
    #[asterix(subfield = 14, bits = 16, signed, lsb = 25 / 4)]
    pub gvr: Option<FeetPerMinute>,
    /// Roll angle.
    #[asterix(subfield = 15, bits = 16, signed, lsb = 1 / 100, range = -180..=180)]
    pub ran: Option<Degrees>,
    /// Rate of turn.
    #[asterix(subfield = 16)]
    pub tar: Option<TurnRate>,
    /// Track angle.
    #[asterix(subfield = 17, bits = 16, lsb = 360 / 2^16)]
    pub tan: Option<Degrees>,
    /// Ground speed.
    #[asterix(subfield = 18, bits = 16, signed, lsb = 1 / 2^14, range = -2..2)]
    pub gs: Option<NauticalMilesPerSecond>,
    /// The uncertainty category of the velocity's worst component.
    #[asterix(subfield = 19)]
    pub vun: Option<u8>,
    /// Weather.
    #[asterix(subfield = 20)]
    pub met: Option<Weather>,
    /// Emitter category.
    #[asterix(subfield = 21)]
    pub emc: Option<EmitterCategory>,
    /// Position in WGS-84.
    #[asterix(subfield = 22)]
    pub pos: Option<CoarsePosition>,
    /// Geometric altitude.
    #[asterix(subfield = 23, bits = 16, signed, lsb = 25 / 4, range = -1500..=150_000)]
    pub gal: Option<Feet>,
    /// Position uncertainty.
    #[asterix(subfield = 24)]
    pub pun: Option<PositionUncertainty>,
    /// Comm-B registers, for data that has no subfield of its own.
    #[asterix(subfield = 25, rep)]
    pub bdsdata: Option<Vec<BdsRegister>>,
    /// Indicated airspeed.
    #[asterix(subfield = 26, bits = 16, lsb = 1, range = 0..=1100)]
    pub iar: Option<Knots>,
    /// Mach number.
    #[asterix(subfield = 27, bits = 16, lsb = 1 / 125, range = 0..=4.096)]
    pub mac: Option<Mach>,
    /// Altimeter setting.
    #[asterix(subfield = 28)]
    pub bps: Option<BarometricSetting>,
}

/// I062/380 IAS: an airspeed, in one of two units.
#[derive(Asterix, Clone, Copy, Debug, PartialEq)]
#[asterix(octets = 2, select = "IM")]
pub enum Airspeed {
    /// An indicated airspeed.
    #[asterix(case = 0)]
    Indicated {
        /// Indicated airspeed.
        #[asterix(name = "IAS", bits = 15, lsb = 1 / 2^14)]
        speed: NauticalMilesPerSecond,
    },
    /// A Mach number.
    #[asterix(case = 1)]
    Mach {
        /// Mach number.
        #[asterix(name = "IAS", bits = 15, lsb = 1 / 1000)]
        speed: Mach,
    },
}

/// I062/380 COM: what a Mode S transponder can do, and its flight status.
///
/// It differs from [that of a sensor](crate::common::TransponderCapability) only in the mnemonic SSC.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct TransponderCapability {
    /// Data link services.
    pub com: CommunicationLevel,
    /// Flight status.
    pub stat: FlightStatus,
    /// It offers Mode S specific services.
    #[asterix(spare = 2)]
    pub ssc: bool,
    /// Altitude reporting steps.
    pub arc: AltitudeResolution,
    /// It can report the aircraft identification.
    pub aic: bool,
    /// Bit 16 of register 1,0.
    pub b1a: bool,
    /// Bits 37 to 40 of register 1,0.
    #[asterix(bits = 4)]
    pub b1b: u8,
}

/// I062/380 SAB: the state of the aircraft and its equipment, from ADS-B.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct AdsbStatus {
    /// Whether ACAS is working.
    pub ac: AcasStatus,
    /// Whether several navigation aids are in use.
    pub mn: MultipleNavigationAids,
    /// Whether the position has a differential correction.
    pub dc: DifferentialCorrection,
    /// The transponder's ground bit is set.
    pub gbs: bool,
    /// The emergency that the aircraft declares.
    #[asterix(spare = 6)]
    pub stat: Emergency,
}

/// I062/380 TAR: how fast the track angle changes.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct TurnRate {
    /// Which way the aircraft is turning.
    pub ti: TurnIndicator,
    /// Rate of turn, positive to the right. 15°/s stands for that or more.
    #[asterix(spare = 6, bits = 7, signed, lsb = 1 / 4, range = -15..=15, spare_after = 1)]
    pub rot: DegreesPerSecond,
}

/// I062/380 MET: the weather at the aircraft. A value counts only if its flag is set.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 8)]
pub struct Weather {
    /// The wind speed is valid.
    pub ws: bool,
    /// The wind direction is valid.
    pub wd: bool,
    /// The temperature is valid.
    pub tmp: bool,
    /// The turbulence is valid.
    pub trb: bool,
    /// Wind speed.
    #[asterix(spare = 4, bits = 16, lsb = 1, range = 0..=300, valid_if = "WS")]
    pub wsd: Knots,
    /// Wind direction, from 1° to 360°.
    #[asterix(bits = 16, lsb = 1, range = 1..=360, valid_if = "WD")]
    pub wdd: Degrees,
    /// Temperature.
    #[asterix(bits = 16, signed, lsb = 1 / 4, range = -100..=100, valid_if = "TMP")]
    pub tmpd: Celsius,
    /// Turbulence, on a scale up to 15.
    #[asterix(range = 0..=15, valid_if = "TRB")]
    pub trbd: u8,
}

/// I062/380 PUN: how uncertain the aircraft is of its position.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct PositionUncertainty {
    /// The uncertainty category.
    #[asterix(spare = 4, bits = 4)]
    pub pun: u8,
}
