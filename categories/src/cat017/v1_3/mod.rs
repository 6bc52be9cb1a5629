//! Edition 1.3.

mod message;
mod track;

use alloc::vec::Vec;

use asterix_core::prelude::*;

pub use crate::common::{CoarsePosition, DataSource, Mode3A, PolarVelocity, TimeOfDay};
pub use message::*;
pub use track::*;

/// Mode S surveillance coordination message.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 17, edition = "1.3", check = check)]
#[asterix(target(
    when "000" == 10,
    time_of_day = "140",
    address = "220",
    squawk = "070/MODE3A" unless "070/V" or "070/G",
    wgs84 = ("045/LAT", "045/LON"),
    flight_level = "050/ALT" unless "050/V" or "050/G",
    speed = "200/GSP",
    course = "200/HDG",
))]
pub struct Record {
    /// The node that sent the message.
    #[asterix(frn = 1, item = "010", required)]
    pub source: Option<DataSource>,
    /// The node that it is for.
    #[asterix(frn = 2, item = "012")]
    pub destination: Option<DataSource>,
    /// Message type.
    #[asterix(frn = 3, item = "000", required)]
    pub message_type: Option<MessageType>,
    /// The known nodes of the cluster.
    #[asterix(frn = 4, item = "350", rep)]
    pub nodes: Option<Vec<DataSource>>,
    /// Aircraft address.
    #[asterix(frn = 5, item = "220")]
    pub address: Option<Address>,
    /// A number that tells apart aircraft with the same address (DRN).
    #[asterix(frn = 6, item = "221")]
    pub duplicate_number: Option<u16>,
    /// Time of day.
    #[asterix(frn = 7, item = "140")]
    pub time_of_day: Option<TimeOfDay>,
    /// Calculated position in WGS-84.
    #[asterix(frn = 8, item = "045")]
    pub position: Option<CoarsePosition>,
    /// Mode 3/A code.
    #[asterix(frn = 9, item = "070")]
    pub mode_3a: Option<Mode3A>,
    /// Flight level.
    #[asterix(frn = 10, item = "050")]
    pub flight_level: Option<TrackLevel>,
    /// Track velocity.
    #[asterix(frn = 11, item = "200")]
    pub polar_velocity: Option<PolarVelocity>,
    /// Transponder capability.
    #[asterix(frn = 12, item = "230")]
    pub capability: Option<TransponderCapability>,
    /// Track status.
    #[asterix(frn = 13, item = "240")]
    pub track_status: Option<TrackStatus>,
    /// Aircraft addresses, of which there may be none.
    #[asterix(frn = 14, item = "210", rep, may_be_empty)]
    pub addresses: Option<Vec<Address>>,
    /// The cluster state that a node is to take, or has taken.
    #[asterix(frn = 15, item = "360")]
    pub cluster_state: Option<u8>,
    /// Special purpose field.
    #[asterix(frn = 21, item = "SP", explicit)]
    pub special_purpose: Option<Bytes>,
}

fn check(record: &Record, findings: &mut Findings) {
    if record.track_status.is_some_and(|status| !status.cst && !status.flt) {
        findings.error("240", "must not be sent when CST and FLT are both 0");
    }
}
