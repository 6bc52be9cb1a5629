//! Edition 0.23.

mod flight;
mod report;

use asterix_core::prelude::*;

pub use crate::common::{
    AcasStatus, CoarsePosition, DataSource, DifferentialCorrection, EmitterCategory, FinalAltitude,
    MultipleNavigationAids, SelectedAltitude, SelectedAltitudeSource, TimeOfDay, TrajectoryPoint, TrajectoryPointType,
    TrajectoryStatus, TurnDirection, TurnIndicator,
};
pub use flight::*;
pub use report::*;

/// ADS-B target report.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 21, edition = "0.23")]
#[asterix(target(
    time_of_day = "030",
    address = "080",
    callsign = "170",
    wgs84 = ("130/LAT", "130/LON"),
    flight_level = "145",
    height = "140",
    speed = "160/GS",
    course = "160/TA",
    vertical_rate = "155",
    vertical_rate = "157",
    on_ground = "040/GBS",
))]
pub struct Record {
    /// Data source.
    #[asterix(frn = 1, item = "010", required)]
    pub source: Option<DataSource>,
    /// Target report descriptor.
    #[asterix(frn = 2, item = "040", required)]
    pub descriptor: Option<Descriptor>,
    /// Time of day at which the position holds.
    #[asterix(frn = 3, item = "030")]
    pub time_of_day: Option<TimeOfDay>,
    /// Position in WGS-84.
    #[asterix(frn = 4, item = "130")]
    pub position: Option<CoarsePosition>,
    /// Target address.
    #[asterix(frn = 5, item = "080")]
    pub address: Option<Address>,
    /// Geometric height above the WGS-84 ellipsoid.
    #[asterix(frn = 6, item = "140", bits = 16, signed, lsb = 25 / 4, range = -1500..=150_000)]
    pub geometric_height: Option<Feet>,
    /// Figure of merit.
    #[asterix(frn = 7, item = "090")]
    pub quality: Option<Quality>,
    /// Link technology.
    #[asterix(frn = 8, item = "210")]
    pub link: Option<Link>,
    /// Roll angle, negative with the left wing down.
    #[asterix(frn = 9, item = "230", bits = 16, signed, lsb = 1 / 100, range = -180..=180)]
    pub roll_angle: Option<Degrees>,
    /// Flight level.
    #[asterix(frn = 10, item = "145", bits = 16, signed, lsb = 1 / 4, range = -15..=1500)]
    pub flight_level: Option<FlightLevel>,
    /// Indicated airspeed or Mach number.
    #[asterix(frn = 11, item = "150")]
    pub airspeed: Option<Airspeed>,
    /// True airspeed.
    #[asterix(frn = 12, item = "151", bits = 16, lsb = 1)]
    pub true_airspeed: Option<Knots>,
    /// Magnetic heading.
    #[asterix(frn = 13, item = "152", bits = 16, lsb = 360 / 2^16)]
    pub magnetic_heading: Option<Degrees>,
    /// Barometric vertical rate.
    #[asterix(frn = 14, item = "155", bits = 16, signed, lsb = 25 / 4)]
    pub barometric_vertical_rate: Option<FeetPerMinute>,
    /// Geometric vertical rate.
    #[asterix(frn = 15, item = "157", bits = 16, signed, lsb = 25 / 4)]
    pub geometric_vertical_rate: Option<FeetPerMinute>,
    /// Ground velocity.
    #[asterix(frn = 16, item = "160")]
    pub ground_velocity: Option<GroundVelocity>,
    /// Direction and rate of turn.
    #[asterix(frn = 17, item = "165")]
    pub turn: Option<Turn>,
    /// Target identification.
    #[asterix(frn = 18, item = "170")]
    pub identification: Option<Callsign>,
    /// Velocity uncertainty category (NUCr).
    #[asterix(frn = 19, item = "095")]
    pub velocity_accuracy: Option<u8>,
    /// Largest error in the time of day.
    #[asterix(frn = 20, item = "032", bits = 8, lsb = 1 / 2^8)]
    pub time_accuracy: Option<Seconds>,
    /// Target status.
    #[asterix(frn = 21, item = "200")]
    pub status: Option<TargetStatus>,
    /// Emitter category.
    #[asterix(frn = 22, item = "020")]
    pub emitter_category: Option<EmitterCategory>,
    /// Weather.
    #[asterix(frn = 23, item = "220")]
    pub weather: Option<Weather>,
    /// Selected altitude.
    #[asterix(frn = 24, item = "146")]
    pub selected_altitude: Option<SelectedAltitude>,
    /// Final selected altitude.
    #[asterix(frn = 25, item = "148")]
    pub final_altitude: Option<FinalAltitude>,
    /// Trajectory intent.
    #[asterix(frn = 26, item = "110")]
    pub trajectory: Option<TrajectoryIntent>,
    /// Reserved expansion field.
    #[asterix(frn = 34, item = "RE", explicit)]
    pub expansion: Option<Bytes>,
    /// Special purpose field.
    #[asterix(frn = 35, item = "SP", explicit)]
    pub special_purpose: Option<Bytes>,
}
