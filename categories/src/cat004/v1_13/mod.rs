//! Edition 1.13. It also reads 1.4 and 1.12.

mod aircraft;
mod area;
mod classes;
mod conflict;
mod functions;
mod message;
mod rules;

use alloc::vec::Vec;

use asterix_core::prelude::*;

pub use crate::common::flight_plan::{FlightRules, RvsmApproval, Squawk, TrafficKind, Workstation};
pub use crate::common::{DataSource, TimeOfDay, VerticalTrend};
pub use aircraft::*;
pub use area::*;
pub use conflict::*;
pub use functions::*;
pub use message::*;

/// Safety net message.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 4, edition = "1.13", reads = ["1.4", "1.12"], report_type = "000", check = rules::check)]
pub struct Record {
    /// The safety net server.
    #[asterix(frn = 1, item = "010", required)]
    pub source: Option<DataSource>,
    /// Message type.
    #[asterix(frn = 2, item = "000", required)]
    pub message_type: Option<MessageType>,
    /// The trackers that feed the server.
    #[asterix(frn = 3, item = "015", rep)]
    pub trackers: Option<Vec<DataSource>>,
    /// Time of day at which the message was made.
    #[asterix(frn = 4, item = "020", required)]
    pub time_of_day: Option<TimeOfDay>,
    /// Alert number.
    #[asterix(frn = 5, item = "040", required_for = [2..=45, 97..=99], forbidden_for = [1])]
    pub alert_number: Option<u16>,
    /// Status of the area and of the alert.
    #[asterix(frn = 6, item = "045", forbidden_for = [1])]
    pub alert_status: Option<AlertStatus>,
    /// The functions that are running, and the state of the server.
    #[asterix(frn = 7, item = "060", required_for = [1], forbidden_for = [2..=45, 97..=99])]
    pub functions: Option<Functions>,
    /// Number of the first or only track; in spacing on approach, the one that follows.
    #[asterix(frn = 8, item = "030", required_for = [2..=16, 19..=45, 97..=99], forbidden_for = [1, 18])]
    pub first_track: Option<u16>,
    /// The first or only aircraft.
    #[asterix(frn = 9, item = "170", required_for = [18, 33..=37], forbidden_for = [1, 17])]
    pub first_aircraft: Option<FirstAircraft>,
    /// Nature, class, probability and duration of the conflict.
    #[asterix(frn = 10, item = "120", required_for = [4, 5, 7, 9..=13, 20, 22, 23, 33, 34, 38..=41, 45])]
    #[asterix(forbidden_for = [1..=3, 6, 8, 17, 18, 28, 36, 37, 43, 44])]
    pub conflict: Option<Conflict>,
    /// Timing and separation.
    #[asterix(frn = 11, item = "070", required_for = [35])]
    #[asterix(forbidden_for = [1..=3, 6, 8, 10, 16, 17, 20, 21, 24..=28, 36..=44])]
    pub separation: Option<Separation>,
    /// Height above the planned altitude.
    #[asterix(frn = 12, item = "076", forbidden_for = [1..=5, 7, 9..=23, 25, 30..=45, 97..=99])]
    #[asterix(bits = 16, signed, lsb = 25)]
    pub vertical_deviation: Option<Feet>,
    /// Distance ahead of the planned position.
    #[asterix(frn = 13, item = "074", required_for = [2], forbidden_for = [1, 3..=26, 28, 30..=45, 97..=99])]
    #[asterix(bits = 16, signed, lsb = 32)]
    pub longitudinal_deviation: Option<Metres>,
    /// Distance to the right of the planned track.
    #[asterix(frn = 14, item = "075", required_for = [3, 8], forbidden_for = [1, 2, 4..=7, 9..=28, 30..=45, 97..=99])]
    #[asterix(bits = 24, signed, lsb = 1 / 2)]
    pub lateral_deviation: Option<Metres>,
    /// The area, runways or gate concerned.
    #[asterix(frn = 15, item = "100", required_for = [5, 9..=16, 22, 23, 42..=44])]
    #[asterix(forbidden_for = [1..=4, 6, 7, 17..=19])]
    pub area: Option<Area>,
    /// Number of the second track; in spacing on approach, the one that leads.
    #[asterix(frn = 16, item = "035", required_for = [7, 9, 11..=14, 19, 23, 31, 33..=35, 38])]
    #[asterix(forbidden_for = [1..=6, 8, 10, 16, 18, 20..=22, 24..=28, 36, 39..=43, 45, 97..=99])]
    pub second_track: Option<u16>,
    /// The second aircraft.
    #[asterix(frn = 17, item = "171", required_for = [33..=35, 37])]
    #[asterix(forbidden_for = [1..=6, 8, 10, 16, 17, 20..=22, 24..=28, 36, 39..=45, 97..=99])]
    pub second_aircraft: Option<SecondAircraft>,
    /// The control positions in charge of the aircraft.
    #[asterix(frn = 18, item = "110", rep, forbidden_for = [1, 17, 18, 33..=37])]
    pub controllers: Option<Vec<Workstation>>,
    /// Reserved expansion field.
    #[asterix(frn = 20, item = "RE", explicit, required_for = [18, 35, 97])]
    pub expansion: Option<Bytes>,
    /// Special purpose field.
    #[asterix(frn = 21, item = "SP", explicit)]
    pub special_purpose: Option<Bytes>,
}

impl Record {
    /// What I004/120 CPC stands for in this record's message type and table, if the edition says.
    pub fn conflict_class(&self) -> Option<&'static str> {
        classes::meaning(self.message_type?, self.conflict.as_ref()?.cc?)
    }
}
