//! The registers of enhanced surveillance: 4,0, 5,0 and 6,0.

use asterix_core::prelude::*;
use asterix_core::registers::Register;

/// Register 4,0: the altitudes and modes that the crew has selected.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 7)]
pub struct VerticalIntention {
    /// Altitude selected on the autopilot's panel (MCP or FCU).
    #[asterix(status, bits = 12, lsb = 16)]
    pub mcp: Option<Feet>,
    /// Altitude selected in the flight management system.
    #[asterix(status, bits = 12, lsb = 16)]
    pub fms: Option<Feet>,
    /// Altimeter setting.
    #[asterix(status, bits = 12, lsb = 0.1, offset = 800)]
    pub baro: Option<Hectopascals>,
    /// Autopilot modes.
    #[asterix(spare = 8, status)]
    pub modes: Option<AutopilotModes>,
    /// Which altitude the aircraft is flying to.
    #[asterix(spare = 2, status)]
    pub source: Option<TargetAltitude>,
}

impl Register for VerticalIntention {
    const ADDRESS: u8 = 0x40;
    const TITLE: &str = "Selected vertical intention.";
}

/// The vertical modes of the autopilot.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
pub struct AutopilotModes {
    /// Vertical navigation is active.
    pub vnav: bool,
    /// Altitude hold is active.
    pub althold: bool,
    /// Approach mode is active.
    pub app: bool,
}

/// Which altitude an aircraft is flying to.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum TargetAltitude {
    /// Unknown.
    #[default]
    Unknown = 0,
    /// Its present altitude.
    Present = 1,
    /// The one on the autopilot's panel.
    Panel = 2,
    /// The one in the flight management system.
    Fms = 3,
}

/// Register 5,0: the aircraft's motion over the ground, and its turn.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 7)]
pub struct TrackAndTurn {
    /// Roll, positive in a right turn.
    #[asterix(status, bits = 10, signed, lsb = 45 / 256)]
    pub roll: Option<Degrees>,
    /// True track, from 0° to 360°.
    #[asterix(status, bits = 11, lsb = 90 / 512)]
    pub track: Option<Degrees>,
    /// Ground speed.
    #[asterix(status, bits = 10, lsb = 2)]
    pub gs: Option<Knots>,
    /// Track angle rate.
    ///
    /// Real aircraft send the top code, 15.97°/s, which looks like saturation.
    #[asterix(status, bits = 10, signed, lsb = 1 / 32)]
    pub tar: Option<DegreesPerSecond>,
    /// True airspeed.
    #[asterix(status, bits = 10, lsb = 2)]
    pub tas: Option<Knots>,
}

impl Register for TrackAndTurn {
    const ADDRESS: u8 = 0x50;
    const TITLE: &str = "Track and turn.";
}

/// Register 6,0: the aircraft's motion through the air.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 7)]
pub struct HeadingAndSpeed {
    /// Magnetic heading, from 0° to 360°.
    #[asterix(status, bits = 11, lsb = 90 / 512)]
    pub hdg: Option<Degrees>,
    /// Indicated airspeed.
    #[asterix(status, bits = 10, lsb = 1)]
    pub ias: Option<Knots>,
    /// Mach number.
    #[asterix(status, bits = 10, lsb = 0.004)]
    pub mach: Option<Mach>,
    /// Barometric altitude rate, positive in a climb.
    ///
    /// Real aircraft send the top code, 16,352 ft/min, which looks like saturation.
    #[asterix(status, bits = 10, signed, lsb = 32)]
    pub barov: Option<FeetPerMinute>,
    /// Inertial vertical speed, positive in a climb.
    #[asterix(status, bits = 10, signed, lsb = 32)]
    pub ivv: Option<FeetPerMinute>,
}

impl Register for HeadingAndSpeed {
    const ADDRESS: u8 = 0x60;
    const TITLE: &str = "Heading and speed.";
}
