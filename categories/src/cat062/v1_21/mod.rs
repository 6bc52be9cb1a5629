//! Edition 1.21, with edition 1.3 of the expansion field. It also reads 1.10 to 1.20.

mod accuracy;
mod ages;
mod aircraft;
mod expansion;
mod measured;
mod mode5;
mod plan;
mod rules;
mod status;
mod track;

use alloc::boxed::Box;
use alloc::vec::Vec;

use asterix_core::prelude::*;

pub use crate::common::flight_plan::{
    ControlPosition, FlightCategory, FlightEvent, FlightId, FlightIdKind, FlightRules, FlightTime, RelativeDay, Runway,
    RvsmApproval, StandAvailability, StandOccupancy, StandStatus, TrafficKind,
};
pub use crate::common::height::{HeightKind, HeightSource};
pub use crate::common::{
    AcasStatus, AltitudeResolution, AvoidanceSense, AvoidanceSenseElement, AvoidanceSystem, AvoidanceSystemElement,
    BarometricSetting, BdsRegister, CartesianVelocity, CoarsePosition, CommunicationLevel, DataSource, DetectAndAvoid,
    DetectAndAvoidElement, Detection, DifferentialCorrection, Dimensions, EmitterCategory, FinalAltitude, FlightStatus,
    FriendOrFoe, IdentificationOrigin, Mode3A, Mode5Altitude, MultipleNavigationAids, PolarPosition, Position,
    Priority, ReducedCapability, ReducedCapabilityElement, ReplyRateLimitElement, SelectedAltitude,
    SelectedAltitudeSource, TargetIdentification, TimeOfDay, TrajectoryPoint, TrajectoryPointType, TrajectoryStatus,
    TransmitPower, TransmitPowerElement, TransponderSide, TransponderSideElement, TurnDirection, TurnIndicator,
    UnmannedElement, VehicleFleet, VerticalTrend, WellClearAlertElement,
};
pub use accuracy::*;
pub use ages::*;
pub use aircraft::*;
pub use expansion::*;
pub use measured::*;
pub use mode5::*;
pub use plan::*;
pub use status::*;
pub use track::*;

/// System track.
///
/// The largest compound items are boxed, which keeps a record cheap to move.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 62, edition = "1.21", reads = ["1.16", "1.17", "1.18", "1.19", "1.20"], check = rules::check)]
#[asterix(target(
    time_of_day = "070",
    track = "040",
    address = "380/ADR",
    callsign = "380/ID",
    callsign = "245/CHR" unless "245/STI" == 3,
    callsign = "390/CS",
    squawk = "060/MODE3A" unless "060/V" or "060/G",
    wgs84 = ("105/LAT", "105/LON"),
    wgs84 = ("380/POS/LAT", "380/POS/LON"),
    cartesian = ("100/X", "100/Y"),
    flight_level = "136",
    flight_level = "135/CTB" unless "135/QNH",
    height = "130",
    height = "380/GAL",
    velocity = ("185/VX", "185/VY"),
    speed = "380/GS",
    course = "380/TAN",
    vertical_rate = "220",
    vertical_rate = "380/BVR",
    vertical_rate = "380/GVR",
    on_ground = true if "080/SFC",
    on_ground = true if "380/SAB/GBS",
    on_ground = true if "380/COM/STAT" == [1, 3],
    on_ground = false if "380/COM/STAT" == [0, 2],
    ends_track = "080/TSE",
))]
#[asterix(stands_in_for = ["1.10", "1.11", "1.12", "1.13", "1.14", "1.15"])]
pub struct Record {
    /// Data source.
    #[asterix(frn = 1, item = "010", required)]
    pub source: Option<DataSource>,
    /// Service identification.
    #[asterix(frn = 3, item = "015")]
    pub service: Option<u8>,
    /// Time of the track's state.
    #[asterix(frn = 4, item = "070", required)]
    pub time_of_day: Option<TimeOfDay>,
    /// Position in WGS-84.
    #[asterix(frn = 5, item = "105")]
    pub position: Option<Position>,
    /// Position in the system's plane.
    #[asterix(frn = 6, item = "100")]
    pub cartesian_position: Option<CartesianPosition>,
    /// Track velocity.
    ///
    /// The y axis points to true north at the target.
    #[asterix(frn = 7, item = "185")]
    pub velocity: Option<CartesianVelocity>,
    /// Track acceleration. The largest value stands for that or more.
    #[asterix(frn = 8, item = "210")]
    pub acceleration: Option<Acceleration>,
    /// Mode 3/A code.
    #[asterix(frn = 9, item = "060")]
    pub mode_3a: Option<TrackMode3A>,
    /// Target identification.
    ///
    /// It must no longer be sent: [`AircraftData::id`] and [`FlightPlan::cs`] hold the callsign.
    #[asterix(frn = 10, item = "245")]
    pub identification: Option<TargetIdentification>,
    /// Data from the aircraft.
    #[asterix(frn = 11, item = "380")]
    pub aircraft: Option<Box<AircraftData>>,
    /// Track number.
    #[asterix(frn = 12, item = "040", required)]
    pub track_number: Option<u16>,
    /// Track status.
    #[asterix(frn = 13, item = "080", required)]
    pub track_status: Option<TrackStatus>,
    /// Age of the last update from each kind of sensor. The largest value stands for that or more.
    #[asterix(frn = 14, item = "290")]
    pub update_ages: Option<UpdateAges>,
    /// Mode of movement.
    #[asterix(frn = 15, item = "200")]
    pub movement: Option<Movement>,
    /// Age of each piece of data.
    #[asterix(frn = 16, item = "295")]
    pub data_ages: Option<Box<DataAges>>,
    /// Measured flight level.
    ///
    /// The last one that the tracker found valid and credible, from a radar or from ADS-B.
    #[asterix(frn = 17, item = "136", bits = 16, signed, lsb = 1 / 4, range = -15..=1500)]
    pub flight_level: Option<FlightLevel>,
    /// Calculated height above the WGS-84 ellipsoid.
    #[asterix(frn = 18, item = "130", bits = 16, signed, lsb = 25 / 4, range = -1500..=150_000)]
    pub geometric_height: Option<Feet>,
    /// Calculated barometric altitude.
    #[asterix(frn = 19, item = "135")]
    pub barometric_altitude: Option<BarometricAltitude>,
    /// Vertical rate, positive in a climb.
    #[asterix(frn = 20, item = "220", bits = 16, signed, lsb = 25 / 4)]
    pub vertical_rate: Option<FeetPerMinute>,
    /// Flight plan.
    #[asterix(frn = 21, item = "390")]
    pub flight_plan: Option<FlightPlan>,
    /// Target size and orientation.
    #[asterix(frn = 22, item = "270")]
    pub dimensions: Option<Dimensions>,
    /// Vehicle fleet.
    #[asterix(frn = 23, item = "300")]
    pub vehicle_fleet: Option<VehicleFleet>,
    /// Mode 5 data and extended Mode 1 code.
    #[asterix(frn = 24, item = "110")]
    pub mode_5: Option<Box<Mode5>>,
    /// Mode 2 code.
    #[asterix(frn = 25, item = "120")]
    pub mode_2: Option<TrackMode2>,
    /// Track number in each co-operating unit, the master first.
    #[asterix(frn = 26, item = "510", rep = fx)]
    pub composed_track_number: Option<Vec<UnitTrack>>,
    /// Estimated accuracies. The largest value stands for that or more.
    #[asterix(frn = 27, item = "500")]
    pub accuracy: Option<Box<Accuracy>>,
    /// Last measurement that updated the track.
    #[asterix(frn = 28, item = "340")]
    pub measurement: Option<Measurement>,
    /// Reserved expansion field.
    #[asterix(frn = 34, item = "RE", explicit)]
    pub expansion: Option<Content<Expansion>>,
    /// Special purpose field.
    #[asterix(frn = 35, item = "SP", explicit)]
    pub special_purpose: Option<Bytes>,
}
