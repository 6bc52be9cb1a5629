//! Edition 1.32, with edition 1.13 of the expansion field. It also reads 1.11, 1.12 and 1.14 to 1.31,
//! with a signed flight level.

mod expansion;
mod report;
mod rules;
mod warning;

use alloc::vec::Vec;

use asterix_core::prelude::*;

pub use crate::common::monoradar::*;
pub use crate::common::{
    AltitudeResolution, BdsRegister, Chain, CoarsePosition, CodeConfidence, CommunicationLevel, DataSource, Detection,
    FlightStatus, FriendOrFoe, Mode1, Mode1Code, Mode2, Mode3A, Mode5Altitude, Mode5FigureOfMerit, Mode5XPulses, ModeC,
    PolarPosition, PolarVelocity, ReportedLevel, TimeOfDay, TrackNumber, VerticalTrend,
};
pub use expansion::*;
pub use report::*;
pub use warning::*;

/// Monoradar target report.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 48, edition = "1.32", reads = ["1.27", "1.28", "1.29", "1.30", "1.31"], check = rules::check)]
#[asterix(target(
    time_of_day = "140",
    track = "161/TRN",
    address = "220",
    callsign = "240",
    squawk = "070/MODE3A" unless "070/V" or "070/G",
    polar = ("RE/ERR", "040/THETA"),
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
#[asterix(stands_in_for = [
    "1.11", "1.12", "1.14", "1.15", "1.16", "1.17", "1.18", "1.19",
    "1.20", "1.21", "1.22", "1.23", "1.24", "1.25", "1.26",
])]
pub struct Record {
    /// Data source.
    #[asterix(frn = 1, item = "010", required)]
    pub source: Option<DataSource>,
    /// Time of day.
    ///
    /// It may be absent only when every time source has failed.
    #[asterix(frn = 2, item = "140", expected)]
    pub time_of_day: Option<TimeOfDay>,
    /// Target report descriptor.
    #[asterix(frn = 3, item = "020", required)]
    pub descriptor: Option<Descriptor>,
    /// Measured position.
    ///
    /// It may be extrapolated where there was no detection. From 256 NM, the range is in [`Expansion::err`]:
    /// [`Record::range`] looks in both.
    #[asterix(frn = 4, item = "040")]
    pub polar_position: Option<PolarPosition>,
    /// Mode 3/A code.
    #[asterix(frn = 5, item = "070")]
    pub mode_3a: Option<Mode3A>,
    /// Flight level.
    #[asterix(frn = 6, item = "090")]
    pub flight_level: Option<ReportedLevel>,
    /// Plot characteristics.
    #[asterix(frn = 7, item = "130")]
    pub plot_characteristics: Option<PlotCharacteristics>,
    /// Aircraft address.
    #[asterix(frn = 8, item = "220")]
    pub address: Option<Address>,
    /// Aircraft identification.
    #[asterix(frn = 9, item = "240")]
    pub identification: Option<Callsign>,
    /// Mode S Comm-B registers. A broadcast has the address 0,0.
    #[asterix(frn = 10, item = "250", rep)]
    pub registers: Option<Vec<BdsRegister>>,
    /// Track number.
    #[asterix(frn = 11, item = "161")]
    pub track_number: Option<TrackNumber>,
    /// Calculated position.
    #[asterix(frn = 12, item = "042")]
    pub cartesian_position: Option<CartesianPosition>,
    /// Track velocity.
    #[asterix(frn = 13, item = "200")]
    pub polar_velocity: Option<PolarVelocity>,
    /// Track status.
    #[asterix(frn = 14, item = "170")]
    pub track_status: Option<TrackStatus>,
    /// Track quality.
    #[asterix(frn = 15, item = "210")]
    pub track_quality: Option<TrackQuality>,
    /// Warnings, errors and classification.
    #[asterix(frn = 16, item = "030", rep = fx)]
    pub warnings: Option<Vec<WarningCode>>,
    /// Confidence in the Mode 3/A code.
    #[asterix(frn = 17, item = "080")]
    pub mode_3a_confidence: Option<CodeConfidence>,
    /// Mode C reply that is not validated or not decodable.
    #[asterix(frn = 18, item = "100")]
    pub mode_c: Option<ModeC>,
    /// Height measured by a 3D radar.
    #[asterix(frn = 19, item = "110")]
    pub measured_height: Option<MeasuredHeight>,
    /// Radial Doppler speed.
    #[asterix(frn = 20, item = "120")]
    pub doppler_speed: Option<DopplerSpeed>,
    /// Transponder capability and flight status.
    #[asterix(frn = 21, item = "230")]
    pub capability: Option<TransponderCapability>,
    /// ACAS resolution advisory: register 3,0.
    ///
    /// ACAS Xu has a second part, register 3,1, which goes in `registers`.
    #[asterix(frn = 22, item = "260", register = 0x30)]
    pub resolution_advisory: Option<[u8; 7]>,
    /// Mode 1 code.
    #[asterix(frn = 23, item = "055")]
    pub mode_1: Option<Mode1>,
    /// Mode 2 code.
    #[asterix(frn = 24, item = "050")]
    pub mode_2: Option<Mode2>,
    /// Confidence in the Mode 1 code.
    #[asterix(frn = 25, item = "065")]
    pub mode_1_confidence: Option<Mode1Confidence>,
    /// Confidence in the Mode 2 code.
    #[asterix(frn = 26, item = "060")]
    pub mode_2_confidence: Option<CodeConfidence>,
    /// Special purpose field.
    #[asterix(frn = 27, item = "SP", explicit)]
    pub special_purpose: Option<Bytes>,
    /// Reserved expansion field.
    #[asterix(frn = 28, item = "RE", explicit)]
    pub expansion: Option<Content<Expansion>>,
}

impl Record {
    /// The measured range: the extended one if the expansion field has it, and otherwise that of I048/040.
    pub fn range(&self) -> Option<NauticalMiles> {
        let extended = self.expansion.as_ref().and_then(|content| content.known()?.err);
        extended.or(self.polar_position.map(|position| position.rho))
    }
}
