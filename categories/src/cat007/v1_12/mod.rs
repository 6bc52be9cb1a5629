//! Edition 1.12.

mod mode5;
mod modes;
mod report;
mod request;
mod rules;
mod warning;

use alloc::vec::Vec;

use asterix_core::prelude::*;

pub use crate::common::monoradar::*;
pub use crate::common::{
    AltitudeResolution, BdsRegister, Chain, CoarsePosition, CodeConfidence, CommunicationLevel, DataSource, Detection,
    FlightStatus, FriendOrFoe, Mode1, Mode1Code, Mode2, Mode3A, Mode5Altitude, ModeC, PolarPosition, PolarVelocity,
    ReportedLevel, TimeOfDay, VerticalTrend,
};
pub use mode5::*;
pub use modes::*;
pub use report::*;
pub use request::*;
pub use warning::*;

/// Directed interrogation message.
///
/// The two directions order their items differently, and the [`MessageType`] tells them apart. Encoding fails if it
/// disagrees with the variant, and a record of a type that is not assigned cannot be read.
#[derive(Asterix, Clone, Debug, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 7, edition = "1.12", select = "410")]
#[allow(clippy::large_enum_variant, reason = "most records are of the large variant")]
pub enum Record {
    /// From the radar.
    #[asterix(case = 0..=4)]
    Downlink(Downlink),
    /// To the radar.
    #[asterix(case = 5..=8)]
    Uplink(Uplink),
}

/// A radar's answer to a request: its progress, or a target.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(uap, check = rules::check_downlink)]
#[asterix(target(
    when "410" == 4,
    time_of_day = "140",
    track = "161/TN",
    address = "220",
    callsign = "240",
    squawk = "070/MODE3A" unless "070/V" or "070/G",
    polar = ("040/RHO", "040/THETA") unless "020/ERR",
    cartesian = ("042/X", "042/Y") unless "020/ERR",
    flight_level = "090/FL" unless "090/V" or "090/G",
    height = "110/3DH",
    speed = "200/GSP",
    course = "200/HDG",
    on_ground = true if "230/STAT" == [1, 3],
    on_ground = false if "230/STAT" == [0, 2],
    ends_track = "170/TRE",
))]
pub struct Downlink {
    /// The radar.
    #[asterix(frn = 1, item = "010", required)]
    pub source: Option<DataSource>,
    /// The client.
    #[asterix(frn = 2, item = "025")]
    pub destination: Option<DataSource>,
    /// Message type.
    #[asterix(frn = 3, item = "410", required)]
    pub message_type: Option<MessageType>,
    /// Time of day.
    #[asterix(frn = 4, item = "140")]
    pub time_of_day: Option<TimeOfDay>,
    /// The request that this answers.
    #[asterix(frn = 5, item = "400")]
    pub request: Option<RequestNumber>,
    /// Target report descriptor.
    #[asterix(frn = 6, item = "020")]
    pub descriptor: Option<Descriptor>,
    /// Measured position.
    ///
    /// It may be extrapolated where there was no detection. From 256 NM, the range is in the expansion field.
    #[asterix(frn = 7, item = "040")]
    pub polar_position: Option<PolarPosition>,
    /// Mode 3/A code.
    #[asterix(frn = 8, item = "070")]
    pub mode_3a: Option<Mode3A>,
    /// Flight level.
    #[asterix(frn = 9, item = "090")]
    pub flight_level: Option<ReportedLevel>,
    /// Plot characteristics.
    #[asterix(frn = 10, item = "130")]
    pub plot_characteristics: Option<PlotCharacteristics>,
    /// Aircraft address.
    #[asterix(frn = 11, item = "220")]
    pub address: Option<Address>,
    /// Aircraft identification.
    #[asterix(frn = 12, item = "240")]
    pub identification: Option<Callsign>,
    /// Mode S Comm-B registers. A broadcast has the address 0,0.
    #[asterix(frn = 13, item = "250", rep)]
    pub registers: Option<Vec<BdsRegister>>,
    /// Track number.
    #[asterix(frn = 14, item = "161")]
    pub track_number: Option<TrackNumber>,
    /// Calculated position.
    #[asterix(frn = 15, item = "042")]
    pub cartesian_position: Option<CartesianPosition>,
    /// Track velocity.
    #[asterix(frn = 16, item = "200")]
    pub polar_velocity: Option<PolarVelocity>,
    /// Track status.
    #[asterix(frn = 17, item = "170")]
    pub track_status: Option<TrackStatus>,
    /// Track quality.
    #[asterix(frn = 18, item = "210")]
    pub track_quality: Option<TrackQuality>,
    /// Warnings about the target or the request.
    #[asterix(frn = 19, item = "030", rep = fx)]
    pub warnings: Option<Vec<WarningCode>>,
    /// Confidence in the Mode 3/A code.
    #[asterix(frn = 20, item = "080")]
    pub mode_3a_confidence: Option<CodeConfidence>,
    /// Mode C reply as it was received.
    #[asterix(frn = 21, item = "100")]
    pub mode_c: Option<ModeC>,
    /// Height measured by a 3D radar.
    #[asterix(frn = 22, item = "110")]
    pub measured_height: Option<MeasuredHeight>,
    /// Radial Doppler speed.
    #[asterix(frn = 23, item = "120")]
    pub doppler_speed: Option<DopplerSpeed>,
    /// Transponder capability and flight status.
    #[asterix(frn = 24, item = "230")]
    pub capability: Option<TransponderCapability>,
    /// ACAS resolution advisory: register 3,0.
    #[asterix(frn = 25, item = "260", register = 0x30)]
    pub resolution_advisory: Option<[u8; 7]>,
    /// Mode 1 code.
    #[asterix(frn = 26, item = "055")]
    pub mode_1: Option<Mode1>,
    /// Mode 2 code.
    #[asterix(frn = 27, item = "050")]
    pub mode_2: Option<Mode2>,
    /// Confidence in the Mode 1 code.
    #[asterix(frn = 28, item = "065")]
    pub mode_1_confidence: Option<Mode1Confidence>,
    /// Confidence in the Mode 2 code.
    #[asterix(frn = 29, item = "060")]
    pub mode_2_confidence: Option<CodeConfidence>,
    /// The interrogations that the radar made.
    #[asterix(frn = 30, item = "450")]
    pub interrogations: Option<Interrogations>,
    /// Mode 5 data, and the extended Mode 1 code.
    #[asterix(frn = 31, item = "085")]
    pub mode_5: Option<Mode5>,
    /// Special purpose field.
    #[asterix(frn = 34, item = "SP", explicit)]
    pub special_purpose: Option<Bytes>,
    /// Reserved expansion field.
    #[asterix(frn = 35, item = "RE", explicit)]
    pub expansion: Option<Bytes>,
}

/// A client's request for an interrogation.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(uap, check = rules::check_uplink)]
pub struct Uplink {
    /// The client.
    #[asterix(frn = 1, item = "010", required)]
    pub source: Option<DataSource>,
    /// The radar.
    #[asterix(frn = 2, item = "025")]
    pub destination: Option<DataSource>,
    /// Message type.
    #[asterix(frn = 3, item = "410", required)]
    pub message_type: Option<MessageType>,
    /// Time of day.
    #[asterix(frn = 4, item = "140")]
    pub time_of_day: Option<TimeOfDay>,
    /// Number and priority of the request.
    #[asterix(frn = 5, item = "400")]
    pub request: Option<RequestNumber>,
    /// Polar position of the target.
    #[asterix(frn = 6, item = "040")]
    pub polar_position: Option<PolarPosition>,
    /// Address of the target.
    #[asterix(frn = 7, item = "220")]
    pub address: Option<Address>,
    /// Track number of the target.
    #[asterix(frn = 8, item = "161")]
    pub track_number: Option<TrackNumber>,
    /// Cartesian position of the target.
    #[asterix(frn = 9, item = "042")]
    pub cartesian_position: Option<CartesianPosition>,
    /// Velocity of the target.
    #[asterix(frn = 10, item = "200")]
    pub polar_velocity: Option<PolarVelocity>,
    /// The modes in which to interrogate.
    #[asterix(frn = 11, item = "415")]
    pub modes: Option<RequiredModes>,
    /// The area to interrogate.
    #[asterix(frn = 12, item = "420")]
    pub window: Option<Window>,
    /// The registers to extract, once each.
    #[asterix(frn = 13, item = "440", rep)]
    pub wanted_registers: Option<Vec<WantedRegister>>,
    /// Special purpose field.
    #[asterix(frn = 20, item = "SP", explicit)]
    pub special_purpose: Option<Bytes>,
    /// Reserved expansion field.
    #[asterix(frn = 21, item = "RE", explicit)]
    pub expansion: Option<Bytes>,
}
