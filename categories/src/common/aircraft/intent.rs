//! What the crew has selected, and where the aircraft means to go.

use asterix_core::prelude::*;

/// The altitude that an aircraft is aiming for next.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct SelectedAltitude {
    /// The source of the altitude is given.
    pub sas: bool,
    /// Where the altitude comes from.
    pub src: SelectedAltitudeSource,
    /// The altitude.
    #[asterix(bits = 13, signed, lsb = 25, range = -1300..=100_000)]
    pub alt: Feet,
}

/// Where a selected altitude comes from.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum SelectedAltitudeSource {
    /// Not known.
    #[default]
    Unknown = 0,
    /// The altitude that the aircraft is holding.
    AircraftAltitude = 1,
    /// The autopilot's control panel (MCP or FCU).
    ControlPanel = 2,
    /// The flight management system.
    Fms = 3,
}

/// The cleared altitude as set on the autopilot's control panel, with the vertical modes.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct FinalAltitude {
    /// The managed vertical mode is active.
    pub mv: bool,
    /// Altitude hold is active.
    pub ah: bool,
    /// The approach mode is active.
    pub am: bool,
    /// The altitude.
    #[asterix(bits = 13, signed, lsb = 25, range = -1300..=100_000)]
    pub alt: Feet,
}

/// The pressure to which an aircraft's altimeter is set.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct BarometricSetting {
    /// The setting less 800 hPa. In CAT021, 0 stands for that or less, and 409.5 for that or more.
    #[asterix(spare = 4, bits = 12, lsb = 1 / 10, range = 0..=409.5)]
    pub bps: Hectopascals,
}

impl BarometricSetting {
    /// The setting as the crew sees it, from 800 to 1209.5 hPa. In CAT021 each end stands for that or beyond.
    pub fn pressure(self) -> Hectopascals {
        self.bps + Hectopascals(800.0)
    }
}

/// Whether an aircraft's intended trajectory can be used.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct TrajectoryStatus {
    /// There is no trajectory for this aircraft.
    #[asterix(name = "NAV")]
    pub unavailable: bool,
    /// The trajectory is not valid.
    #[asterix(name = "NVB", spare_after = 5)]
    pub invalid: bool,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// A point at which an aircraft's intended trajectory changes.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 15)]
pub struct TrajectoryPoint {
    /// The point has no number.
    #[asterix(name = "TCA")]
    pub unnumbered: bool,
    /// The aircraft will not follow the path that this point describes.
    #[asterix(name = "NC")]
    pub non_compliant: bool,
    /// The point's number, from 0.
    #[asterix(bits = 6)]
    pub tcpn: u8,
    /// Altitude.
    #[asterix(bits = 16, signed, lsb = 10, range = -1500..=150_000)]
    pub alt: Feet,
    /// Latitude in WGS-84, positive north.
    #[asterix(bits = 24, signed, lsb = 180 / 2^23, range = -90..=90)]
    pub lat: Degrees,
    /// Longitude in WGS-84, positive east.
    #[asterix(bits = 24, signed, lsb = 180 / 2^23, range = -180..180)]
    pub lon: Degrees,
    /// What happens at the point.
    pub pt: TrajectoryPointType,
    /// Which way the aircraft will turn.
    pub td: TurnDirection,
    /// The turn radius is given.
    pub tra: bool,
    /// The time over the point is not given.
    #[asterix(name = "TOA")]
    pub untimed: bool,
    /// The estimated time over the point, since midnight. It means nothing where TOA says that it is not given.
    #[asterix(bits = 24, lsb = 1)]
    pub tov: Seconds,
    /// The radius of the turn.
    #[asterix(bits = 16, lsb = 1 / 100, range = 0..=655.35)]
    pub ttr: NauticalMiles,
}

/// What happens at a point of a trajectory. Codes 1 to 6 are lateral changes, and 7 to 11 vertical ones.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 4)]
#[repr(u8)]
pub enum TrajectoryPointType {
    /// Not known.
    #[default]
    Unknown = 0,
    /// A fly-by waypoint.
    FlyBy = 1,
    /// A fly-over waypoint.
    FlyOver = 2,
    /// A holding pattern.
    HoldingPattern = 3,
    /// A procedure hold.
    ProcedureHold = 4,
    /// A procedure turn.
    ProcedureTurn = 5,
    /// A radius-to-fix leg.
    RadiusToFix = 6,
    /// The top of the climb.
    TopOfClimb = 7,
    /// The top of the descent.
    TopOfDescent = 8,
    /// The start of level flight.
    StartOfLevel = 9,
    /// The crossover altitude.
    CrossoverAltitude = 10,
    /// The transition altitude.
    TransitionAltitude = 11,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// Which way an aircraft will turn at a point of its trajectory.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum TurnDirection {
    /// Not given.
    #[default]
    Unavailable = 0,
    /// To the right.
    Right = 1,
    /// To the left.
    Left = 2,
    /// No turn.
    Straight = 3,
}
