//! Edition 1.2. It also reads 1.1.

mod message;
mod plan;
mod rules;

use alloc::vec::Vec;

use asterix_core::prelude::*;

pub use crate::common::flight_plan::{
    FlightEvent, FlightId, FlightIdKind, FlightRules, FlightTime, RelativeDay, Runway, RvsmApproval, Squawk,
    StandAvailability, StandOccupancy, StandStatus, TrafficKind, WakeCategory, Workstation,
};
pub use crate::common::{DataSource, TimeOfDay};
pub use message::*;
pub use plan::*;

/// Miniplan report.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 32, edition = "1.2", reads = ["1.1"], check = rules::check)]
pub struct Record {
    /// The tracker that receives the miniplan or, between trackers, the one that sends it.
    #[asterix(frn = 1, item = "010", required)]
    pub server: Option<DataSource>,
    /// The number under which the tracker knows its user.
    #[asterix(frn = 2, item = "015")]
    pub user: Option<u16>,
    /// The flight plan system from which the data first came.
    #[asterix(frn = 3, item = "018", required)]
    pub source: Option<DataSource>,
    /// Message type.
    #[asterix(frn = 4, item = "035", required)]
    pub message_type: Option<MessageType>,
    /// Time of day at which the report was made.
    #[asterix(frn = 5, item = "020", required)]
    pub time_of_day: Option<TimeOfDay>,
    /// Track number, in a report from a flight plan system.
    #[asterix(frn = 6, item = "040")]
    pub track_number: Option<u16>,
    /// The track's number in each unit, the master first, in a report from a tracker.
    #[asterix(frn = 7, item = "050", rep = fx)]
    pub composed_track_number: Option<Vec<UnitTrack>>,
    /// Mode 3/A code of the track.
    #[asterix(frn = 8, item = "060")]
    pub mode_3a: Option<Squawk>,
    /// Callsign.
    #[asterix(frn = 9, item = "400")]
    pub callsign: Option<Ascii<7>>,
    /// The plan's number in its flight plan system.
    #[asterix(frn = 10, item = "410")]
    pub plan_number: Option<u16>,
    /// Flight category.
    #[asterix(frn = 11, item = "420")]
    pub flight_category: Option<FlightCategory>,
    /// ICAO code of the departure airport.
    #[asterix(frn = 12, item = "440")]
    pub departure_airport: Option<Ascii<4>>,
    /// ICAO code of the destination airport.
    #[asterix(frn = 13, item = "450")]
    pub destination_airport: Option<Ascii<4>>,
    /// Cleared flight level.
    #[asterix(frn = 14, item = "480", bits = 16, lsb = 1 / 4, range = 0..=1500)]
    pub cleared_level: Option<FlightLevel>,
    /// Who controls the flight now.
    #[asterix(frn = 15, item = "490")]
    pub controller: Option<Workstation>,
    /// Aircraft type, such as A320.
    #[asterix(frn = 16, item = "430")]
    pub aircraft_type: Option<Ascii<4>>,
    /// Wake turbulence category.
    #[asterix(frn = 17, item = "435")]
    pub wake_category: Option<WakeCategory>,
    /// The Mode 3/A codes that the flight is given, in order.
    #[asterix(frn = 18, item = "460", rep)]
    pub allocated_codes: Option<Vec<AllocatedCode>>,
    /// Supplementary flight data.
    #[asterix(frn = 19, item = "500")]
    pub supplement: Option<Supplement>,
    /// Reserved expansion field.
    #[asterix(frn = 21, item = "RE", explicit)]
    pub expansion: Option<Bytes>,
}
