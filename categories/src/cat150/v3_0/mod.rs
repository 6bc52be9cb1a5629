//! Edition 3.0. Most of its figures are sent as text.

mod flight;
mod message;
mod route;
mod rules;

use alloc::string::String;
use alloc::vec::Vec;

use asterix_core::prelude::*;

pub use crate::common::CoarsePosition;
pub use crate::common::flight_plan::Workstation;
pub use flight::*;
pub use message::*;
pub use route::*;

/// MADAP flight data message.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 150, edition = "3.0", check = rules::check)]
pub struct Record {
    /// The centre that the message is for, which is always the code for all.
    #[asterix(frn = 1, item = "010")]
    pub destination: Option<Workstation>,
    /// The centre from which the flight plan comes.
    #[asterix(frn = 2, item = "020")]
    pub source: Option<Workstation>,
    /// Message type.
    #[asterix(frn = 3, item = "030", required)]
    pub message_type: Option<MessageType>,
    /// Plan number. Receivers should allow for 0 to 2047.
    #[asterix(frn = 4, item = "040")]
    pub plan_number: Option<u16>,
    /// Callsign.
    #[asterix(frn = 5, item = "050")]
    pub callsign: Option<Ascii<7>>,
    /// Present Mode 3/A code, as four digits: zzzz if there is none, and a family of codes if it ends in 00.
    #[asterix(frn = 6, item = "060")]
    pub mode_3a: Option<Ascii<4>>,
    /// Next Mode 3/A code, in the same form.
    #[asterix(frn = 7, item = "070")]
    pub next_mode_3a: Option<Ascii<4>>,
    /// ICAO code of the departure airport, or zzzz if it has none.
    #[asterix(frn = 8, item = "080")]
    pub departure_airport: Option<Ascii<4>>,
    /// ICAO code of the destination airport, or zzzz if it has none.
    #[asterix(frn = 9, item = "090")]
    pub destination_airport: Option<Ascii<4>>,
    /// Kind of flight and of plan.
    #[asterix(frn = 10, item = "100")]
    pub flight_kind: Option<FlightKind>,
    /// Holding and RVSM status.
    #[asterix(frn = 11, item = "110")]
    pub flight_status: Option<FlightStatus>,
    /// Number and type of aircraft.
    #[asterix(frn = 12, item = "120")]
    pub formation: Option<Formation>,
    /// Flight level planned for the sector in control, as three digits.
    #[asterix(frn = 13, item = "130")]
    pub cleared_level: Option<Ascii<3>>,
    /// The points of the route. Items 150 to 180 have one entry for each.
    #[asterix(frn = 14, item = "140", rep)]
    pub route: Option<Vec<RoutePoint>>,
    /// Position of each point in the system's plane.
    #[asterix(frn = 15, item = "150", rep)]
    pub route_cartesian_positions: Option<Vec<CartesianPosition>>,
    /// Estimated time over each point.
    #[asterix(frn = 16, item = "160", rep)]
    pub route_times: Option<Vec<PointTime>>,
    /// Planned flight level at each point, as three digits.
    #[asterix(frn = 17, item = "170", rep)]
    pub route_levels: Option<Vec<Ascii<3>>>,
    /// Filed true airspeed at each point, as four digits of knots.
    #[asterix(frn = 18, item = "180", rep)]
    pub route_speeds: Option<Vec<Ascii<4>>>,
    /// The control position in charge, aligned to the right.
    #[asterix(frn = 19, item = "190")]
    pub controller: Option<Ascii<2>>,
    /// Field 18 of the flight plan: other information, such as RMK/ and a remark.
    #[asterix(frn = 20, item = "200", rep)]
    pub other_information: Option<String>,
    /// Number of the track with which the plan is correlated.
    #[asterix(frn = 21, item = "210")]
    pub track_number: Option<u16>,
    /// The most plans that can be active.
    #[asterix(frn = 22, item = "220")]
    pub plan_capacity: Option<u16>,
    /// Number of plans sent in the last cycle.
    #[asterix(frn = 23, item = "230")]
    pub plans_sent: Option<u16>,
    /// Plans that have just been correlated.
    #[asterix(frn = 24, item = "240", rep)]
    pub correlations: Option<Vec<Correlation>>,
    /// Numbers of the plans that have just lost their track.
    #[asterix(frn = 25, item = "250", rep)]
    pub decorrelations: Option<Vec<u16>>,
    /// Tracks in conflict.
    #[asterix(frn = 26, item = "251", rep)]
    pub conflicts: Option<Vec<Conflict>>,
    /// Requested flight level at each point, as three digits.
    #[asterix(frn = 27, item = "171", rep)]
    pub route_requested_levels: Option<Vec<Ascii<3>>>,
    /// Position of each point in WGS-84.
    #[asterix(frn = 28, item = "151", rep)]
    pub route_positions: Option<Vec<CoarsePosition>>,
}
