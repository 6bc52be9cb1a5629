//! Edition 1.8. It also reads 1.7.

mod aircraft;
mod link;
mod message;
mod transfer;

use alloc::vec::Vec;

use asterix_core::prelude::*;

pub use crate::common::{CommunicationLevel, DataSource, PolarPosition, ReportedLevel, TimeOfDay};
pub use aircraft::*;
pub use link::*;
pub use message::*;
pub use transfer::*;

/// Mode S data link message.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 18, edition = "1.8", reads = ["1.7"], check = check)]
#[asterix(target(
    when "000" == 16,
    source = "036",
    time_of_day = "002",
    address = "005",
    callsign = "031",
    squawk = "032/MOD3A" unless "032/V" or "032/G",
    polar = ("014/RHO", "014/THETA"),
    cartesian = ("015/X", "015/Y"),
    flight_level = "033/FL" unless "033/V" or "033/G",
    speed = "034",
    course = "035",
))]
pub struct Record {
    /// The node that sent the message.
    #[asterix(frn = 1, item = "036", required)]
    pub source: Option<DataSource>,
    /// The node that it is for.
    #[asterix(frn = 2, item = "037")]
    pub destination: Option<DataSource>,
    /// Message type.
    #[asterix(frn = 3, item = "000", required)]
    pub message_type: Option<MessageType>,
    /// What became of a request.
    #[asterix(frn = 4, item = "001")]
    pub outcome: Option<Outcome>,
    /// Aircraft address.
    #[asterix(frn = 5, item = "005")]
    pub address: Option<Address>,
    /// The number that ties an uplink packet to its acknowledgement.
    #[asterix(frn = 6, item = "016")]
    pub packet_number: Option<u32>,
    /// The numbers of several uplink packets.
    #[asterix(frn = 7, item = "017", rep)]
    pub packet_numbers: Option<Vec<u32>>,
    /// Priority and kind of the packet.
    #[asterix(frn = 8, item = "018")]
    pub packet_properties: Option<PacketProperties>,
    /// A packet of the Mode S subnetwork.
    #[asterix(frn = 9, item = "019", explicit)]
    pub packet: Option<Bytes>,
    /// Time between extractions of the register.
    #[asterix(frn = 10, item = "028", bits = 16, lsb = 1)]
    pub extraction_period: Option<Seconds>,
    /// How the register is to be extracted.
    #[asterix(frn = 11, item = "030")]
    pub extraction_properties: Option<ExtractionProperties>,
    /// The number that ties replies to a request for extraction.
    #[asterix(frn = 12, item = "025")]
    pub extraction_number: Option<u32>,
    /// The address of the register to extract: 0x40 is register 4,0.
    #[asterix(frn = 13, item = "027")]
    pub register_address: Option<u8>,
    /// The 56 bits of the extracted register.
    #[asterix(frn = 14, item = "029", register = "027")]
    pub register_content: Option<[u8; 7]>,
    /// Time of day.
    #[asterix(frn = 15, item = "002")]
    pub time_of_day: Option<TimeOfDay>,
    /// Aircraft addresses.
    #[asterix(frn = 16, item = "006", rep)]
    pub addresses: Option<Vec<Address>>,
    /// Starts or stops the data link with an aircraft.
    #[asterix(frn = 17, item = "007")]
    pub link_command: Option<LinkCommand>,
    /// State of the data link with an aircraft.
    #[asterix(frn = 18, item = "008")]
    pub link_status: Option<LinkStatus>,
    /// What the next aircraft report is to hold.
    #[asterix(frn = 19, item = "009")]
    pub report_request: Option<ReportRequest>,
    /// Transponder capability.
    #[asterix(frn = 20, item = "010")]
    pub capability: Option<TransponderCapability>,
    /// The aircraft's data link capability report.
    #[asterix(frn = 21, item = "011", register = 0x10)]
    pub capability_report: Option<[u8; 7]>,
    /// Measured position.
    #[asterix(frn = 22, item = "014")]
    pub polar_position: Option<PolarPosition>,
    /// Calculated position.
    #[asterix(frn = 23, item = "015")]
    pub cartesian_position: Option<CartesianPosition>,
    /// The number that ties an uplink broadcast to its acknowledgement.
    #[asterix(frn = 24, item = "020")]
    pub broadcast_number: Option<u32>,
    /// How the broadcast is to be sent.
    #[asterix(frn = 25, item = "021")]
    pub broadcast_properties: Option<BroadcastProperties>,
    /// The start of the broadcast interrogation.
    #[asterix(frn = 26, item = "022")]
    pub broadcast_prefix: Option<BroadcastPrefix>,
    /// The broadcast: the MA field going up, or the MB field coming down.
    #[asterix(frn = 27, item = "023")]
    pub broadcast: Option<[u8; 7]>,
    /// Interrogator identifier codes.
    #[asterix(frn = 28, item = "004")]
    pub interrogator_codes: Option<InterrogatorCodes>,
    /// Aircraft identification, from register 2,0.
    #[asterix(frn = 29, item = "031")]
    pub identification: Option<Callsign>,
    /// Mode 3/A code.
    #[asterix(frn = 30, item = "032")]
    pub mode_3a: Option<Mode3A>,
    /// Flight level.
    #[asterix(frn = 31, item = "033")]
    pub flight_level: Option<ReportedLevel>,
    /// Ground speed.
    #[asterix(frn = 32, item = "034", bits = 16, lsb = 1 / 2^14)]
    pub ground_speed: Option<NauticalMilesPerSecond>,
    /// Heading of the track, clockwise from true north at the aircraft.
    #[asterix(frn = 33, item = "035", bits = 16, lsb = 360 / 2^16)]
    pub heading: Option<Degrees>,
    /// How well the interrogator covers the aircraft.
    #[asterix(frn = 34, item = "012")]
    pub coverage: Option<Coverage>,
    /// The criteria by which the coverage is rated.
    #[asterix(frn = 35, item = "013")]
    pub coverage_method: Option<u8>,
}

fn check(record: &Record, findings: &mut Findings) {
    if let Some(status) = &record.link_status {
        for (path, now, by_default) in [
            ("008/UCS", status.uplink_disabled, status.uplink_disabled_by_default),
            ("008/DCS", status.downlink_disabled, status.downlink_disabled_by_default),
        ] {
            if now && !by_default {
                findings.warning(path, "should not be more restrictive than the default status");
            }
        }
    }
    if record.extraction_properties.is_some_and(|properties| properties.ne && !properties.au) {
        findings.warning("030/NE", "should be set only together with AU");
    }
}
