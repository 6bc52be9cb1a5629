//! What an aircraft says about itself by Mode S or ADS-B.

use alloc::vec::Vec;

use asterix_core::prelude::*;

use crate::common::{AltitudeResolution, BdsRegister, CommunicationLevel, EmitterCategory};

/// I011/380: data from Mode S and ADS-B.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(compound)]
pub struct AircraftData {
    /// Comm-B registers.
    #[asterix(subfield = 1, rep)]
    pub mb: Option<Vec<BdsRegister>>,
    /// Aircraft address.
    #[asterix(subfield = 2)]
    pub adr: Option<Address>,
    /// Capabilities and flight status.
    #[asterix(subfield = 4)]
    pub comacas: Option<Capability>,
    /// Aircraft type, as the aircraft gives it.
    #[asterix(subfield = 8)]
    pub act: Option<Ascii<4>>,
    /// Emitter category.
    #[asterix(subfield = 9)]
    pub ecat: Option<EmitterCategory>,
    /// The data links that it has.
    #[asterix(subfield = 11)]
    pub avtech: Option<Technologies>,
}

/// I011/380 COMACAS: what an aircraft's transponder and avionics can do, and its flight status.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 3)]
pub struct Capability {
    /// Data link services.
    pub com: CommunicationLevel,
    /// Flight status.
    pub stat: FlightStatus,
    /// It offers Mode S specific services.
    #[asterix(spare = 1)]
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
    /// ACAS is operational.
    pub ac: bool,
    /// Several navigation aids are in operation.
    pub mn: bool,
    /// The position has no differential correction. Some decoders read the opposite.
    #[asterix(name = "DC", spare_after = 5)]
    pub uncorrected: bool,
}

/// The alert, SPI and ground state from Mode S, or the emergency from ADS-B.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 4)]
#[repr(u8)]
pub enum FlightStatus {
    /// Airborne, with no alert and no SPI.
    #[default]
    Airborne = 0,
    /// On the ground, with no alert and no SPI.
    OnGround = 1,
    /// Airborne, with an alert.
    AlertAirborne = 2,
    /// On the ground, with an alert.
    AlertOnGround = 3,
    /// Alert and SPI, airborne or on the ground.
    AlertAndSpi = 4,
    /// SPI and no alert, airborne or on the ground.
    Spi = 5,
    /// A general emergency.
    GeneralEmergency = 6,
    /// A lifeguard or medical flight.
    Medical = 7,
    /// Minimum fuel.
    MinimumFuel = 8,
    /// Communications have failed.
    NoCommunications = 9,
    /// Unlawful interference.
    UnlawfulInterference = 10,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// I011/380 AVTECH: the data links that an aircraft has. A set bit means that it lacks one.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct Technologies {
    /// It has no VDL Mode 4.
    #[asterix(name = "VDL")]
    pub lacks_vdl: bool,
    /// It has no Mode S.
    #[asterix(name = "MDS")]
    pub lacks_mode_s: bool,
    /// It has no UAT.
    #[asterix(name = "UAT", spare_after = 5)]
    pub lacks_uat: bool,
}
