//! The control of the data link with one aircraft.

use asterix_core::prelude::*;

/// I018/004: the interrogator's II code, before and after a change.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct InterrogatorCodes {
    /// The code before, or the current one if there was none.
    #[asterix(name = "PREVIOUSII", bits = 4)]
    pub previous: u8,
    /// The code now.
    #[asterix(name = "CURRENTII", bits = 4)]
    pub current: u8,
}

/// I018/007: changes the current state of the link, and leaves its default as it is.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct LinkCommand {
    /// The uplink command counts.
    pub um: bool,
    /// The downlink command counts.
    pub dm: bool,
    /// What to do with the uplink.
    pub uc: FlowCommand,
    /// What to do with the downlink.
    #[asterix(spare_after = 4)]
    pub dc: FlowCommand,
}

/// What to do with one direction of a link.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 1)]
pub enum FlowCommand {
    /// Let data flow.
    #[default]
    Enable = 0,
    /// Stop the data.
    Stop = 1,
}

/// I018/008: the directions in which the interrogator exchanges frames with an aircraft.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct LinkStatus {
    /// By default it sends no frames.
    #[asterix(name = "UDS")]
    pub uplink_disabled_by_default: bool,
    /// By default it extracts no frames.
    #[asterix(name = "DDS")]
    pub downlink_disabled_by_default: bool,
    /// At present it sends no frames.
    #[asterix(name = "UCS")]
    pub uplink_disabled: bool,
    /// At present it extracts no frames.
    #[asterix(name = "DCS")]
    pub downlink_disabled: bool,
    /// The aircraft is outside its data link coverage map.
    #[asterix(name = "EI", spare = 2)]
    pub outside_coverage: bool,
    /// Commands cannot change the current state, nor the content of aircraft reports.
    #[asterix(fx, name = "IC", spare_after = 6)]
    pub ignores_commands: Option<bool>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// I018/009: the items that the next aircraft report must hold.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct ReportRequest {
    /// The state of the data link.
    pub sr: bool,
    /// The transponder's capability.
    pub ar: bool,
    /// The capability report.
    pub er: bool,
    /// The coverage quality.
    pub fr: bool,
    /// The method by which coverage is rated.
    pub mr: bool,
    /// The polar position.
    pub pr: bool,
    /// The Cartesian position.
    pub cr: bool,
    /// Identity and motion.
    #[asterix(fx)]
    pub flight: Option<FlightDataRequest>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// I018/009, first extent: the identity and motion that the next aircraft report must hold.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct FlightDataRequest {
    /// The aircraft identification.
    pub id: bool,
    /// The Mode 3/A code.
    pub ma: bool,
    /// The ground speed.
    pub sp: bool,
    /// The flight level.
    pub hg: bool,
    /// The heading.
    #[asterix(spare_after = 2)]
    pub hd: bool,
}
