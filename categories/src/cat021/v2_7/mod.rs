//! Edition 2.7, with edition 1.5 of the expansion field. It also reads 2.2 to 2.6.

mod ages;
mod check;
mod descriptor;
mod quality;
mod status;

use alloc::vec::Vec;

use asterix_core::prelude::*;

pub use super::v0_23::{Airspeed, TrajectoryIntent, Weather};
pub use super::v2_1::{
    Accuracy, AddressType, AircraftStatus, AltitudeCapability, Antenna, AntennaOffsetElement, Assurance,
    BarometricVerticalRate, Capabilities, CollisionAvoidance, Confidence, DescriptorDetail, DirectionKind, Emergency,
    EmitterCategory, Expansion, ExtendedMode1, GeometricVerticalRate, IntegrityBasis, LinkTechnology, MilitarySquitter,
    Mode2, Mode3A, Mode5Identity, Mode5Summary, ModeStatusElement, NavigationModes, North, Operation,
    OperationalStatus, PrecisePosition, PreciseTime, PriorityAndPower, ResolutionAdvisory, SelectedAltitude,
    SelectedHeading, SurfaceVelocity, SurveillanceStatus, TrackAngleRate, TrackNumber, TrajectoryCapability,
    TransponderCapabilityElement, TrueAirspeed, WholeSecond,
};
pub use crate::common::{
    AvoidanceSense, AvoidanceSenseElement, AvoidanceSystem, AvoidanceSystemElement, BarometricSetting, BdsRegister,
    CoarsePosition, DataSource, DetectAndAvoid, DetectAndAvoidElement, FinalAltitude, GroundVelocity,
    Mode5FigureOfMerit, Mode5XPulses, Priority, PriorityElement, ReducedCapability, ReducedCapabilityElement,
    ReplyRateLimitElement, SelectedAltitudeSource, TimeOfDay, TrajectoryPoint, TrajectoryPointType, TrajectoryStatus,
    TransmitPower, TransmitPowerElement, TransponderSide, TransponderSideElement, TurnDirection, UnmannedElement,
    WellClearAlertElement,
};
pub use ages::*;
pub use descriptor::*;
pub use quality::*;
pub use status::*;

/// ADS-B target report.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 21, edition = "2.7", reads = ["2.2", "2.3", "2.4", "2.5", "2.6"], check = check::record)]
#[asterix(target(
    time_of_day = "071",
    time_of_day = "073",
    time_of_day = "072",
    time_of_day = "075",
    time_of_day = "077",
    track = "161/TRNUM",
    address = "080",
    callsign = "170",
    squawk = "070/MODE3A",
    wgs84 = ("131/LAT", "131/LON") unless "040/CPR" or "040/LDPJ" or "040/RCF",
    wgs84 = ("130/LAT", "130/LON") unless "040/CPR" or "040/LDPJ" or "040/RCF",
    flight_level = "145",
    // This code stands for a height too great to be sent.
    height = "140" unless "140" == 0x7FFF,
    speed = "160/GS" unless "160/RE",
    speed = "RE/SGV/GSS",
    course = "160/TA",
    course = "RE/SGV/HGT" if "RE/SGV/HTS" and "RE/SGV/HTT" == 1 and "RE/SGV/HRD" == 0,
    vertical_rate = "155/BVR" unless "155/RE",
    vertical_rate = "157/GVR" unless "157/RE",
    on_ground = "040/GBS",
))]
pub struct Record {
    /// Data source.
    #[asterix(frn = 1, item = "010", required)]
    pub source: Option<DataSource>,
    /// Target report descriptor.
    #[asterix(frn = 2, item = "040", required)]
    pub descriptor: Option<Descriptor>,
    /// Track number.
    #[asterix(frn = 3, item = "161")]
    pub track_number: Option<TrackNumber>,
    /// Service identification.
    #[asterix(frn = 4, item = "015")]
    pub service: Option<u8>,
    /// Time at which the position holds.
    #[asterix(frn = 5, item = "071")]
    pub position_time: Option<TimeOfDay>,
    /// Position in WGS-84.
    #[asterix(frn = 6, item = "130")]
    pub position: Option<CoarsePosition>,
    /// Precise position in WGS-84.
    #[asterix(frn = 7, item = "131")]
    pub precise_position: Option<PrecisePosition>,
    /// Time at which the velocity holds.
    #[asterix(frn = 8, item = "072")]
    pub velocity_time: Option<TimeOfDay>,
    /// Indicated airspeed or Mach number.
    #[asterix(frn = 9, item = "150")]
    pub airspeed: Option<Airspeed>,
    /// True airspeed.
    #[asterix(frn = 10, item = "151")]
    pub true_airspeed: Option<TrueAirspeed>,
    /// Target address.
    #[asterix(frn = 11, item = "080", required)]
    pub address: Option<Address>,
    /// Time at which the position was received.
    #[asterix(frn = 12, item = "073")]
    pub position_reception: Option<TimeOfDay>,
    /// Precise time at which the position was received.
    #[asterix(frn = 13, item = "074", needs = "073")]
    pub precise_position_reception: Option<PreciseTime>,
    /// Time at which the velocity was received.
    #[asterix(frn = 14, item = "075")]
    pub velocity_reception: Option<TimeOfDay>,
    /// Precise time at which the velocity was received.
    #[asterix(frn = 15, item = "076", needs = "075")]
    pub precise_velocity_reception: Option<PreciseTime>,
    /// Geometric height above the WGS-84 ellipsoid, up to 150,000 ft. 204,793.75 ft means higher than can be reported.
    #[asterix(frn = 16, item = "140", bits = 16, signed, lsb = 25 / 4, range = -1500..)]
    pub geometric_height: Option<Feet>,
    /// Quality indicators.
    #[asterix(frn = 17, item = "090", required)]
    pub quality: Option<Quality>,
    /// Link technology and MOPS version.
    #[asterix(frn = 18, item = "210")]
    pub link: Option<Link>,
    /// Mode 3/A code.
    #[asterix(frn = 19, item = "070")]
    pub mode_3a: Option<Mode3A>,
    /// Roll angle, negative with the left wing down.
    #[asterix(frn = 20, item = "230", bits = 16, signed, lsb = 1 / 100, range = -180..=180)]
    pub roll_angle: Option<Degrees>,
    /// Flight level.
    #[asterix(frn = 21, item = "145", bits = 16, signed, lsb = 1 / 4, range = -15..=1500)]
    pub flight_level: Option<FlightLevel>,
    /// Magnetic heading.
    #[asterix(frn = 22, item = "152", bits = 16, lsb = 360 / 2^16)]
    pub magnetic_heading: Option<Degrees>,
    /// Target status.
    #[asterix(frn = 23, item = "200")]
    pub status: Option<TargetStatus>,
    /// Barometric vertical rate.
    #[asterix(frn = 24, item = "155")]
    pub barometric_vertical_rate: Option<BarometricVerticalRate>,
    /// Geometric vertical rate.
    #[asterix(frn = 25, item = "157")]
    pub geometric_vertical_rate: Option<GeometricVerticalRate>,
    /// Ground velocity in flight.
    ///
    /// That of a target on the ground is in [`Expansion::sgv`].
    #[asterix(frn = 26, item = "160")]
    pub ground_velocity: Option<GroundVelocity>,
    /// Track angle rate. The largest value stands for that or more.
    #[asterix(frn = 27, item = "165")]
    pub track_angle_rate: Option<TrackAngleRate>,
    /// Time at which the report was sent.
    #[asterix(frn = 28, item = "077")]
    pub transmission_time: Option<TimeOfDay>,
    /// Target identification.
    #[asterix(frn = 29, item = "170")]
    pub identification: Option<Callsign>,
    /// Emitter category.
    #[asterix(frn = 30, item = "020")]
    pub emitter_category: Option<EmitterCategory>,
    /// Weather.
    #[asterix(frn = 31, item = "220")]
    pub weather: Option<Weather>,
    /// Selected altitude.
    #[asterix(frn = 32, item = "146")]
    pub selected_altitude: Option<SelectedAltitude>,
    /// Final selected altitude.
    ///
    /// It is not sent for version 2 systems. A mode flag of 0 can also mean that the mode is not known.
    #[asterix(frn = 33, item = "148")]
    pub final_altitude: Option<FinalAltitude>,
    /// Trajectory intent.
    #[asterix(frn = 34, item = "110")]
    pub trajectory: Option<TrajectoryIntent>,
    /// Report period of the service. 0 means data driven, and 127.5 s stands for that or more.
    #[asterix(frn = 35, item = "016", bits = 8, lsb = 1 / 2)]
    pub report_period: Option<Seconds>,
    /// Aircraft operational status.
    #[asterix(frn = 36, item = "008")]
    pub operational_status: Option<OperationalStatus>,
    /// Surface capabilities and size.
    #[asterix(frn = 37, item = "271")]
    pub surface_capabilities: Option<SurfaceCapabilities>,
    /// Amplitude of the latest message.
    #[asterix(frn = 38, item = "132", bits = 8, signed, lsb = 1)]
    pub amplitude: Option<DecibelMilliwatts>,
    /// Mode S Comm-B registers.
    #[asterix(frn = 39, item = "250", rep)]
    pub registers: Option<Vec<BdsRegister>>,
    /// ACAS resolution advisory.
    #[asterix(frn = 40, item = "260", register = 0x30, first_octet = 0xE2)]
    pub resolution_advisory: Option<ResolutionAdvisory>,
    /// Receiver in a distributed system.
    #[asterix(frn = 41, item = "400")]
    pub receiver: Option<u8>,
    /// Data ages. 25.5 s stands for that or more.
    #[asterix(frn = 42, item = "295")]
    pub ages: Option<DataAges>,
    /// Reserved expansion field.
    #[asterix(frn = 48, item = "RE", explicit)]
    pub expansion: Option<Content<Expansion>>,
    /// Special purpose field.
    #[asterix(frn = 49, item = "SP", explicit)]
    pub special_purpose: Option<Bytes>,
}
