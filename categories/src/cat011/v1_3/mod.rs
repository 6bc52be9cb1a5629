//! Edition 1.3. It also reads 1.2.

mod accuracy;
mod aircraft;
mod airport;
mod plan;
mod status;
mod track;

use alloc::vec::Vec;

use asterix_core::prelude::*;

pub use crate::common::flight_plan::{
    ControlPosition, FlightCategory, FlightEvent, FlightId, FlightIdKind, FlightRules, FlightTime, RelativeDay,
    RvsmApproval, StandAvailability, StandOccupancy, StandStatus, TrafficKind, WakeCategory,
};
pub use crate::common::height::{HeightKind, HeightSource};
pub use crate::common::{
    Acceleration, AltitudeResolution, BdsRegister, CartesianVelocity, CommunicationLevel, DataSource, Dimensions,
    EmitterCategory, FriendOrFoe, IdentificationOrigin, TimeOfDay, VehicleActivity, VehicleMessage,
};
pub use accuracy::*;
pub use aircraft::*;
pub use airport::*;
pub use plan::*;
pub use status::*;
pub use track::*;

/// A-SMGCS message.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 11, edition = "1.3", reads = ["1.2"], check = check)]
#[asterix(target(
    when "000" == 1,
    time_of_day = "140",
    track = "161/FTN",
    address = "380/ADR",
    callsign = "245/TID",
    callsign = "390/CSN",
    squawk = "060/MOD3A",
    wgs84 = ("041/LAT", "041/LON"),
    cartesian = ("042/X", "042/Y"),
    flight_level = "090",
    flight_level = "093/CTBA" unless "093/QNH",
    height = "092",
    grid_velocity = ("202/VX", "202/VY"),
    vertical_rate = "215",
    on_ground = true if "170/GBS",
    on_ground = true if "380/COMACAS/STAT" == [1, 3],
    on_ground = false if "380/COMACAS/STAT" == [0, 2],
    ends_track = "170/TSE",
))]
pub struct Record {
    /// Data source. Its SAC is 0, as the data is local to the airport.
    #[asterix(frn = 1, item = "010", required)]
    pub source: Option<DataSource>,
    /// Message type.
    #[asterix(frn = 2, item = "000", required)]
    pub message_type: Option<MessageType>,
    /// Service identification.
    #[asterix(frn = 3, item = "015")]
    pub service: Option<u8>,
    /// Time of day.
    #[asterix(frn = 4, item = "140")]
    pub time_of_day: Option<TimeOfDay>,
    /// Position in WGS-84.
    #[asterix(frn = 5, item = "041")]
    pub position: Option<Position>,
    /// Position in the system's plane.
    #[asterix(frn = 6, item = "042")]
    pub cartesian_position: Option<CartesianPosition>,
    /// Track velocity.
    #[asterix(frn = 7, item = "202")]
    pub cartesian_velocity: Option<CartesianVelocity>,
    /// Track acceleration.
    #[asterix(frn = 8, item = "210")]
    pub acceleration: Option<Acceleration>,
    /// Mode 3/A code.
    #[asterix(frn = 9, item = "060")]
    pub mode_3a: Option<TrackMode3A>,
    /// Callsign or registration.
    #[asterix(frn = 10, item = "245")]
    pub identification: Option<TargetIdentification>,
    /// Data from Mode S and ADS-B.
    #[asterix(frn = 11, item = "380")]
    pub aircraft: Option<AircraftData>,
    /// Track number.
    #[asterix(frn = 12, item = "161")]
    pub track_number: Option<TrackNumber>,
    /// Track status.
    #[asterix(frn = 13, item = "170")]
    pub track_status: Option<TrackStatus>,
    /// Ages of the last updates.
    #[asterix(frn = 14, item = "290")]
    pub update_ages: Option<UpdateAges>,
    /// Phase of flight.
    #[asterix(frn = 15, item = "430")]
    pub phase: Option<FlightPhase>,
    /// The last valid and credible flight level.
    #[asterix(frn = 16, item = "090", bits = 16, signed, lsb = 1 / 4, range = -12..=1500)]
    pub measured_level: Option<FlightLevel>,
    /// Calculated barometric altitude.
    #[asterix(frn = 17, item = "093")]
    pub barometric_altitude: Option<BarometricAltitude>,
    /// Calculated geometric altitude above mean sea level.
    #[asterix(frn = 18, item = "092", bits = 16, signed, lsb = 6.25, range = -1500..=150_000)]
    pub geometric_altitude: Option<Feet>,
    /// Rate of climb.
    #[asterix(frn = 19, item = "215", bits = 16, signed, lsb = 6.25)]
    pub vertical_rate: Option<FeetPerMinute>,
    /// Size and orientation.
    #[asterix(frn = 20, item = "270")]
    pub dimensions: Option<Dimensions>,
    /// Flight plan data.
    #[asterix(frn = 21, item = "390")]
    pub flight_plan: Option<FlightPlan>,
    /// The job of a vehicle.
    #[asterix(frn = 22, item = "300")]
    pub vehicle_fleet: Option<VehicleFleet>,
    /// Pre-programmed message from a vehicle.
    #[asterix(frn = 23, item = "310")]
    pub vehicle_message: Option<VehicleMessage>,
    /// Standard deviations.
    #[asterix(frn = 24, item = "500")]
    pub accuracies: Option<Accuracies>,
    /// Alert.
    #[asterix(frn = 25, item = "600")]
    pub alert: Option<Alert>,
    /// The tracks in the alert.
    #[asterix(frn = 26, item = "605", rep)]
    pub alert_tracks: Option<Vec<AlertTrack>>,
    /// Holdbar lights.
    #[asterix(frn = 27, item = "610", rep)]
    pub holdbars: Option<Vec<HoldbarBank>>,
    /// Special purpose field.
    #[asterix(frn = 28, item = "SP", explicit)]
    pub special_purpose: Option<Bytes>,
    /// Reserved expansion field.
    #[asterix(frn = 29, item = "RE", explicit)]
    pub expansion: Option<Bytes>,
}

fn check(record: &Record, findings: &mut Findings) {
    if record.source.is_some_and(|source| source.sac != 0) {
        findings.warning("010/SAC", "should be 0, which marks data as local to the airport");
    }
    let banks = record.holdbars.as_deref().unwrap_or_default();
    if banks.iter().enumerate().any(|(index, bank)| banks[..index].iter().any(|earlier| earlier.bkn == bank.bkn)) {
        findings.warning("610", "gives the state of one bank twice");
    }
}
