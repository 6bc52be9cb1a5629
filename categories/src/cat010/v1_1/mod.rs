//! Edition 1.1. It also reads 0.31 and 1.0.

mod descriptor;
mod message;
mod position;
mod rules;
mod track;

use alloc::vec::Vec;

use asterix_core::prelude::*;

pub use crate::common::{
    Acceleration, BdsRegister, CartesianVelocity, Chain, DataSource, Dimensions, IdentificationOrigin, Mode3A,
    ReportedLevel, TargetIdentification, TimeOfDay, VehicleActivity, VehicleFleet, VehicleMessage,
};
pub use descriptor::*;
pub use message::*;
pub use position::*;
pub use track::*;

/// Monosensor surface movement data.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 10, edition = "1.1", report_type = "000", check = rules::check)]
#[asterix(target(
    when "000" == 1,
    time_of_day = "140",
    track = "161/TRK",
    address = "220",
    callsign = "245/CHR",
    squawk = "060/MODE3A" unless "060/V" or "060/G",
    wgs84 = ("041/LAT", "041/LON"),
    polar = ("040/RHO", "040/TH"),
    cartesian = ("042/X", "042/Y"),
    flight_level = "090/FL" unless "090/V" or "090/G",
    height = "091",
    speed = "200/GSP",
    course = "200/TRA",
    grid_velocity = ("202/VX", "202/VY"),
    on_ground = true if "020/GBS",
    ends_track = "170/TRE",
))]
#[asterix(stands_in_for = ["0.31", "1.0"])]
pub struct Record {
    /// Data source.
    ///
    /// SAC is 0 for data that stays within the airport.
    #[asterix(frn = 1, item = "010", required)]
    pub source: Option<DataSource>,
    /// Message type.
    #[asterix(frn = 2, item = "000", required)]
    pub message_type: Option<MessageType>,
    /// Target report descriptor.
    #[asterix(frn = 3, item = "020", required_for = [1], forbidden_for = [2, 3, 4])]
    pub descriptor: Option<Descriptor>,
    /// Time of day.
    #[asterix(frn = 4, item = "140", required)]
    pub time_of_day: Option<TimeOfDay>,
    /// Position in WGS-84.
    #[asterix(frn = 5, item = "041", forbidden_for = [2, 3, 4])]
    pub position: Option<Position>,
    /// Measured range and azimuth.
    #[asterix(frn = 6, item = "040", forbidden_for = [2, 3, 4])]
    pub polar_position: Option<PolarPosition>,
    /// Position in the system's plane.
    #[asterix(frn = 7, item = "042", forbidden_for = [2, 3, 4])]
    pub cartesian_position: Option<CartesianPosition>,
    /// Ground speed and track angle.
    #[asterix(frn = 8, item = "200", forbidden_for = [2, 3, 4])]
    pub polar_velocity: Option<PolarVelocity>,
    /// Track velocity.
    #[asterix(frn = 9, item = "202", forbidden_for = [2, 3, 4])]
    pub velocity: Option<CartesianVelocity>,
    /// Track number.
    #[asterix(frn = 10, item = "161", forbidden_for = [2, 3, 4])]
    pub track_number: Option<TrackNumber>,
    /// Track status.
    #[asterix(frn = 11, item = "170", forbidden_for = [2, 3, 4])]
    pub track_status: Option<TrackStatus>,
    /// Mode 3/A code.
    #[asterix(frn = 12, item = "060", forbidden_for = [2, 3, 4])]
    pub mode_3a: Option<Mode3A>,
    /// Target address.
    #[asterix(frn = 13, item = "220", forbidden_for = [2, 3, 4])]
    pub address: Option<Address>,
    /// Target identification.
    #[asterix(frn = 14, item = "245", forbidden_for = [2, 3, 4])]
    pub identification: Option<TargetIdentification>,
    /// Mode S Comm-B registers.
    #[asterix(frn = 15, item = "250", rep, forbidden_for = [2, 3, 4])]
    pub registers: Option<Vec<BdsRegister>>,
    /// Vehicle fleet.
    #[asterix(frn = 16, item = "300", forbidden_for = [2, 3, 4])]
    pub vehicle_fleet: Option<VehicleFleet>,
    /// Flight level.
    #[asterix(frn = 17, item = "090", forbidden_for = [2, 3, 4])]
    pub flight_level: Option<ReportedLevel>,
    /// Measured height above the system's plane.
    #[asterix(frn = 18, item = "091", forbidden_for = [2, 3, 4])]
    #[asterix(bits = 16, signed, lsb = 25 / 4, range = -204_800..=204_800)]
    pub measured_height: Option<Feet>,
    /// Target size and orientation.
    #[asterix(frn = 19, item = "270", forbidden_for = [2, 3, 4])]
    pub dimensions: Option<Dimensions>,
    /// System status.
    #[asterix(frn = 20, item = "550", required_for = [3, 4], forbidden_for = [1])]
    pub status: Option<SystemStatus>,
    /// Pre-programmed message from a vehicle.
    #[asterix(frn = 21, item = "310", forbidden_for = [2, 3, 4])]
    pub vehicle_message: Option<VehicleMessage>,
    /// Position accuracy.
    #[asterix(frn = 22, item = "500", forbidden_for = [2, 3, 4])]
    pub accuracy: Option<PositionDeviation>,
    /// The single detections that make up the plot.
    #[asterix(frn = 23, item = "280", rep, forbidden_for = [2, 3, 4])]
    pub presences: Option<Vec<Presence>>,
    /// Amplitude of the primary plot, on the radar's own scale. 0 is the weakest echo that it detects.
    #[asterix(frn = 24, item = "131", forbidden_for = [2, 3, 4])]
    pub amplitude: Option<u8>,
    /// Track acceleration.
    #[asterix(frn = 25, item = "210", forbidden_for = [2, 3, 4])]
    pub acceleration: Option<Acceleration>,
    /// Special purpose field.
    #[asterix(frn = 27, item = "SP", explicit)]
    pub special_purpose: Option<Bytes>,
    /// Reserved expansion field.
    #[asterix(frn = 28, item = "RE", explicit)]
    pub expansion: Option<Bytes>,
}
