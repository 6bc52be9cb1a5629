//! The parts of a flight plan.

use asterix_core::prelude::*;

/// The number by which a flight is known.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 4)]
pub struct FlightId {
    /// Whose number it is.
    pub typ: FlightIdKind,
    /// The number.
    #[asterix(spare = 3, bits = 27, range = 0..=99_999_999)]
    pub nbr: u32,
}

/// Whose number identifies a flight.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum FlightIdKind {
    /// The number of the plan.
    #[default]
    Plan = 0,
    /// Unit 1's own number for the flight.
    Unit1 = 1,
    /// Unit 2's own number for the flight.
    Unit2 = 2,
    /// Unit 3's own number for the flight.
    Unit3 = 3,
}

/// The terms on which a flight operates.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct FlightCategory {
    /// General or operational air traffic.
    #[asterix(name = "GATOAT")]
    pub traffic: TrafficKind,
    /// Flight rules.
    #[asterix(name = "FR1FR2")]
    pub rules: FlightRules,
    /// Approval for reduced vertical separation.
    pub rvsm: RvsmApproval,
    /// The flight has high priority.
    #[asterix(spare_after = 1)]
    pub hpr: bool,
}

/// The kind of air traffic to which a flight belongs.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum TrafficKind {
    /// Not known.
    #[default]
    Unknown = 0,
    /// General air traffic (GAT).
    General = 1,
    /// Operational air traffic (OAT).
    Operational = 2,
    /// Neither applies.
    NotApplicable = 3,
}

/// The rules under which a flight operates.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum FlightRules {
    /// Instrument flight rules (IFR).
    #[default]
    Instrument = 0,
    /// Visual flight rules (VFR).
    Visual = 1,
    /// None applies.
    NotApplicable = 2,
    /// Controlled visual flight rules (CVFR).
    ControlledVisual = 3,
}

/// Whether a flight may use reduced vertical separation minima.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum RvsmApproval {
    /// Not known.
    #[default]
    Unknown = 0,
    /// Approved.
    Approved = 1,
    /// Exempt.
    Exempt = 2,
    /// Not approved.
    NotApproved = 3,
}

/// A runway's designator, such as 27L.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 3)]
pub struct Runway {
    /// The first digit.
    pub nu1: Ascii<1>,
    /// The second digit.
    pub nu2: Ascii<1>,
    /// The letter.
    pub ltr: Ascii<1>,
}

/// A controller's position, in codes that sender and receiver agree on.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct ControlPosition {
    /// The centre.
    pub centre: u8,
    /// The position in that centre.
    pub position: u8,
}

/// The time of one step in a departure or arrival.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 4)]
pub struct FlightTime {
    /// What the time is of.
    pub typ: FlightEvent,
    /// The day.
    pub day: RelativeDay,
    /// Hours.
    #[asterix(spare = 4, bits = 5, range = 0..=23)]
    pub hor: u8,
    /// Minutes.
    #[asterix(spare = 2, bits = 6, range = 0..=59)]
    pub min: u8,
    /// The seconds are not given.
    #[asterix(name = "AVS")]
    pub no_seconds: bool,
    /// Seconds.
    #[asterix(spare = 1, bits = 6, range = 0..=59, valid_unless = "AVS")]
    pub sec: u8,
}

/// A step in a departure or arrival. Estimates come from the flight plan system, and predictions from surveillance.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 5)]
#[repr(u8)]
pub enum FlightEvent {
    /// Off the blocks, as scheduled.
    #[default]
    ScheduledOffBlock = 0,
    /// Off the blocks, as estimated.
    EstimatedOffBlock = 1,
    /// Take-off, as estimated.
    EstimatedTakeOff = 2,
    /// Off the blocks, as it happened.
    ActualOffBlock = 3,
    /// At the runway holding point, as predicted.
    PredictedRunwayHold = 4,
    /// At the runway holding point, as it happened.
    ActualRunwayHold = 5,
    /// Line-up, as it happened.
    ActualLineUp = 6,
    /// Take-off, as it happened.
    ActualTakeOff = 7,
    /// Arrival, as estimated.
    EstimatedArrival = 8,
    /// Landing, as predicted.
    PredictedLanding = 9,
    /// Landing, as it happened.
    ActualLanding = 10,
    /// Off the runway, as it happened.
    ActualOffRunway = 11,
    /// At the gate, as predicted.
    PredictedGate = 12,
    /// On the blocks, as it happened.
    ActualOnBlock = 13,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// The day of a time in a flight plan.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum RelativeDay {
    /// Today.
    #[default]
    Today = 0,
    /// Yesterday.
    Yesterday = 1,
    /// Tomorrow.
    Tomorrow = 2,
    /// Not a valid code.
    #[asterix(reserved)]
    Invalid = 3,
}

/// The state of an aircraft stand.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct StandStatus {
    /// Empty or occupied.
    pub emp: StandOccupancy,
    /// Available or not.
    #[asterix(spare_after = 4)]
    pub avl: StandAvailability,
}

/// Whether a stand is occupied.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum StandOccupancy {
    /// Empty.
    #[default]
    Empty = 0,
    /// Occupied.
    Occupied = 1,
    /// Not known.
    Unknown = 2,
    /// Not a valid code.
    #[asterix(reserved)]
    Invalid = 3,
}

/// Whether a stand may be used.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum StandAvailability {
    /// Available.
    #[default]
    Available = 0,
    /// Not available.
    Unavailable = 1,
    /// Not known.
    Unknown = 2,
    /// Not a valid code.
    #[asterix(reserved)]
    Invalid = 3,
}

/// A controller's position, as CAT004, CAT032 and CAT150 name it, in codes that sender and receiver agree on.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct Workstation {
    /// The centre.
    pub cen: u8,
    /// The position in that centre.
    pub pos: u8,
}

/// A flight's Mode 3/A code, with nothing about the reply that gave it.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct Squawk {
    /// The Mode 3/A code.
    #[asterix(spare = 4)]
    pub mode3a: OctalCode,
}

/// How strong an aircraft's wake is. Each code is the category's letter in ASCII.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum WakeCategory {
    /// Heavy (H).
    Heavy = 72,
    /// Super (J).
    Super = 74,
    /// Light (L).
    Light = 76,
    /// Medium (M).
    Medium = 77,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}
