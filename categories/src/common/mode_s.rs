//! What a Mode S transponder says about itself.

use asterix_core::prelude::*;

/// The content of a Comm-B register.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 8)]
pub struct BdsRegister {
    /// The 56 bits of the register.
    pub mbdata: [u8; 7],
    /// The first digit of the register's address.
    #[asterix(bits = 4)]
    pub bds1: u8,
    /// The second digit of the register's address.
    #[asterix(bits = 4)]
    pub bds2: u8,
}

/// The data link services that a transponder offers.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
#[repr(u8)]
pub enum CommunicationLevel {
    /// Surveillance only.
    #[default]
    None = 0,
    /// Comm-A and Comm-B.
    CommAB = 1,
    /// Comm-A, Comm-B and uplink extended-length messages.
    UplinkElm = 2,
    /// Comm-A, Comm-B and extended-length messages both ways.
    UplinkAndDownlinkElm = 3,
    /// A level 5 transponder.
    Level5 = 4,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// The alert, SPI and ground state in a Mode S reply.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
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
    /// Not assigned.
    #[asterix(reserved)]
    Reserved = 6,
    /// Not known yet.
    Unknown = 7,
}

/// The steps in which a transponder reports altitude.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 1)]
pub enum AltitudeResolution {
    /// Steps of 100 ft.
    #[default]
    Feet100 = 0,
    /// Steps of 25 ft.
    Feet25 = 1,
}

/// What a Mode S transponder can do, and its flight status.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct TransponderCapability {
    /// Data link services. It is also 0 until the sensor has read them.
    pub com: CommunicationLevel,
    /// Flight status.
    pub stat: FlightStatus,
    /// It offers Mode S specific services.
    #[asterix(spare = 2)]
    pub mssc: bool,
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
