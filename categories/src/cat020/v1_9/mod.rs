//! Edition 1.9, with edition 1.3 of the expansion field. It also reads 1.5 to 1.8.

mod descriptor;
mod expansion;
mod position;
pub(super) mod rules;
mod target;

use alloc::vec::Vec;

use asterix_core::prelude::*;

pub use crate::common::{
    Acceleration, AltitudeResolution, BdsRegister, CartesianVelocity, Chain, CommunicationLevel, DataSource,
    FlightStatus, GroundVelocity, Mode1, Mode1Code, Mode2, Mode3A, ModeC, Position, ReportedLevel, TimeOfDay,
    TrackNumber, TransponderCapability, VehicleActivity, VehicleFleet, VehicleMessage, VerticalTrend,
};
pub use descriptor::*;
pub use expansion::*;
pub use position::*;
pub use target::*;

/// Multilateration target report.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 20, edition = "1.9", reads = ["1.5", "1.6", "1.7", "1.8"], check = check)]
#[asterix(target(
    time_of_day = "140",
    track = "161/TRN",
    address = "220",
    callsign = "245/CHR",
    squawk = "070/MODE3A" unless "070/V" or "070/G",
    wgs84 = ("041/LAT", "041/LON"),
    cartesian = ("042/X", "042/Y"),
    flight_level = "090/FL" unless "090/V" or "090/G",
    height = "105",
    height = "110",
    speed = "RE/GVV/GS" unless "RE/GVV/RE",
    course = "RE/GVV/TA",
    grid_velocity = ("202/VX", "202/VY"),
    on_ground = true if "020/GBS",
    on_ground = true if "230/STAT" == [1, 3],
    on_ground = false if "230/STAT" == [0, 2],
    ends_track = "170/TRE",
))]
pub struct Record {
    /// Data source.
    #[asterix(frn = 1, item = "010", required)]
    pub source: Option<DataSource>,
    /// Target report descriptor.
    #[asterix(frn = 2, item = "020", required)]
    pub descriptor: Option<Descriptor>,
    /// Time of day.
    ///
    /// It may be absent only when every time source has failed.
    #[asterix(frn = 3, item = "140", expected)]
    pub time_of_day: Option<TimeOfDay>,
    /// Position in WGS-84.
    #[asterix(frn = 4, item = "041")]
    pub position: Option<Position>,
    /// Position in the system's plane.
    #[asterix(frn = 5, item = "042")]
    pub cartesian_position: Option<CartesianPosition>,
    /// Track number.
    #[asterix(frn = 6, item = "161")]
    pub track_number: Option<TrackNumber>,
    /// Track status.
    #[asterix(frn = 7, item = "170")]
    pub track_status: Option<TrackStatus>,
    /// Mode 3/A code.
    #[asterix(frn = 8, item = "070")]
    pub mode_3a: Option<Mode3A>,
    /// Track velocity.
    #[asterix(frn = 9, item = "202")]
    pub velocity: Option<CartesianVelocity>,
    /// Flight level.
    #[asterix(frn = 10, item = "090")]
    pub flight_level: Option<ReportedLevel>,
    /// Mode C reply that is not validated or not decodable.
    #[asterix(frn = 11, item = "100")]
    pub mode_c: Option<ModeC>,
    /// Target address.
    #[asterix(frn = 12, item = "220")]
    pub address: Option<Address>,
    /// Target identification.
    #[asterix(frn = 13, item = "245")]
    pub identification: Option<Identification>,
    /// Measured height above the system's plane.
    #[asterix(frn = 14, item = "110", bits = 16, signed, lsb = 25 / 4, range = -204_800..=204_800)]
    pub measured_height: Option<Feet>,
    /// Geometric height above the WGS-84 ellipsoid.
    #[asterix(frn = 15, item = "105", bits = 16, signed, lsb = 25 / 4, range = -204_800..=204_800)]
    pub geometric_height: Option<Feet>,
    /// Track acceleration. 31 m/s² stands for that or more.
    #[asterix(frn = 16, item = "210")]
    pub acceleration: Option<Acceleration>,
    /// Vehicle fleet.
    #[asterix(frn = 17, item = "300")]
    pub vehicle_fleet: Option<VehicleFleet>,
    /// Pre-programmed message from a vehicle.
    #[asterix(frn = 18, item = "310")]
    pub vehicle_message: Option<VehicleMessage>,
    /// Position accuracy.
    #[asterix(frn = 19, item = "500")]
    pub accuracy: Option<PositionAccuracy>,
    /// Contributing devices, as a bit set whose lowest bit is device 1.
    #[asterix(frn = 20, item = "400")]
    pub devices: Option<ContributingDevices>,
    /// Mode S Comm-B registers.
    #[asterix(frn = 21, item = "250", rep)]
    pub registers: Option<Vec<BdsRegister>>,
    /// Transponder capability and flight status.
    #[asterix(frn = 22, item = "230")]
    pub capability: Option<TransponderCapability>,
    /// ACAS resolution advisory: register 3,0.
    #[asterix(frn = 23, item = "260", register = 0x30)]
    pub resolution_advisory: Option<[u8; 7]>,
    /// Warnings and errors.
    #[asterix(frn = 24, item = "030", rep = fx)]
    pub warnings: Option<Vec<WarningCode>>,
    /// Mode 1 code.
    #[asterix(frn = 25, item = "055")]
    pub mode_1: Option<Mode1>,
    /// Mode 2 code.
    #[asterix(frn = 26, item = "050")]
    pub mode_2: Option<Mode2>,
    /// Reserved expansion field.
    #[asterix(frn = 27, item = "RE", explicit)]
    pub expansion: Option<Content<Expansion>>,
    /// Special purpose field.
    #[asterix(frn = 28, item = "SP", explicit)]
    pub special_purpose: Option<Bytes>,
}

fn check(record: &Record, findings: &mut Findings) {
    let (ssr, ms) = record.descriptor.as_ref().map_or((false, false), |descriptor| (descriptor.ssr, descriptor.ms));
    let is_vehicle = record.vehicle_fleet.is_some() || record.vehicle_message.is_some();
    let is_mode_s = ms || record.registers.is_some() || record.resolution_advisory.is_some();
    rules::position(record.position, record.cartesian_position, is_vehicle, findings);
    rules::height(record.geometric_height, record.position, findings);
    rules::capability(is_mode_s, record.capability.is_some(), findings);
    rules::altitude((ssr, ms), record.flight_level, record.mode_c, record.warnings.as_deref(), findings);
    rules::track_status(record.track_status.as_ref(), findings);
    rules::registers(record.registers.iter().flatten().map(|register| (register.bds1, register.bds2)), findings);
    rules::accuracy(record.accuracy, findings);
}
