//! What a Mode S transponder says about itself.

use asterix_core::prelude::*;

use crate::common::{AltitudeResolution, CommunicationLevel, FlightStatus};

/// I020/250: the content of a Comm-B register.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 8)]
pub struct BdsRegister {
    /// The 56 bits of the register.
    pub bdsdata: [u8; 7],
    /// The first digit of the register's address.
    #[asterix(bits = 4)]
    pub bds1: u8,
    /// The second digit of the register's address.
    #[asterix(bits = 4)]
    pub bds2: u8,
}

/// I020/230: what a Mode S transponder and its collision avoidance system can do, and the flight status.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct TransponderCapability {
    /// Data link services.
    pub com: CommunicationLevel,
    /// Flight status.
    pub stat: FlightStatus,
    /// The version of collision avoidance, where the two low bits of B1B are set.
    pub casevn: ExtendedCasVersion,
    /// It offers Mode S specific services.
    pub mssc: bool,
    /// Altitude reporting steps.
    pub arc: AltitudeResolution,
    /// It can report the aircraft identification.
    pub aic: bool,
    /// Collision avoidance is working, not failed or on standby: bit 16 of register 1,0.
    pub b1a: bool,
    /// Bits 37 to 40 of register 1,0.
    ///
    /// The top bit stands for hybrid surveillance, and the next for resolution advisories as well as traffic
    /// advisories. The two low bits are the version: 0 is DO-185, 1 is DO-185A, 2 is DO-185B or ED-143, and 3 leaves it
    /// to `casevn`.
    #[asterix(bits = 4)]
    pub b1b: u8,
}

/// A version of collision avoidance that is later than DO-185B.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum ExtendedCasVersion {
    /// Not an extended version.
    #[default]
    None = 0,
    /// ACAS Xa, version 1.
    AcasXa = 1,
    /// ACAS Xu, version 1.
    AcasXu = 2,
    /// Kept for future use.
    #[asterix(reserved)]
    Reserved = 3,
}
