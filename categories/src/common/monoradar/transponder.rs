//! What a transponder can do, and how well its reply was heard.

use asterix_core::prelude::*;

use crate::common::{AltitudeResolution, CommunicationLevel, FlightStatus};

/// Item 230: what a Mode S transponder can do, and its flight status. It is I020/230 with SI added.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct TransponderCapability {
    /// Data link services. It is also 0 until the radar has read them.
    pub com: CommunicationLevel,
    /// Flight status.
    pub stat: FlightStatus,
    /// The interrogator codes that it supports.
    pub si: InterrogatorCodes,
    /// It offers Mode S specific services.
    #[asterix(spare = 1)]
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

/// The interrogator codes that a transponder supports.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 1)]
pub enum InterrogatorCodes {
    /// Surveillance identifier (SI) codes.
    #[default]
    Si = 0,
    /// Interrogator identifier (II) codes.
    Ii = 1,
}

/// Item 065: which pulses of a Mode 1 reply a monopulse radar doubts.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct Mode1Confidence {
    /// Pulse A4 is of low quality.
    #[asterix(spare = 3)]
    pub qa4: bool,
    /// Pulse A2 is of low quality.
    pub qa2: bool,
    /// Pulse A1 is of low quality.
    pub qa1: bool,
    /// Pulse B2 is of low quality.
    pub qb2: bool,
    /// Pulse B1 is of low quality.
    pub qb1: bool,
}
