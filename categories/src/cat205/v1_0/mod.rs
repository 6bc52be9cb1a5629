//! Edition 1.0.

mod report;

use alloc::vec::Vec;

use asterix_core::prelude::*;

pub use crate::common::{DataSource, Position, TimeOfDay};
pub use report::*;

/// Radio direction finder report.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 205, edition = "1.0", one_per_block, check = check)]
#[asterix(target(
    when "000" == [1, 3],
    time_of_day = "030",
    track = "160",
    wgs84 = ("050/LAT", "050/LON"),
    cartesian = ("060/X", "060/Y"),
))]
pub struct Record {
    /// Data source.
    #[asterix(frn = 1, item = "010", required)]
    pub source: Option<DataSource>,
    /// Service identification.
    #[asterix(frn = 2, item = "015")]
    pub service: Option<u8>,
    /// Message type.
    #[asterix(frn = 3, item = "000", required)]
    pub message_type: Option<MessageType>,
    /// Time of day at which the report was sent.
    #[asterix(frn = 4, item = "030")]
    pub time_of_day: Option<TimeOfDay>,
    /// Report number, which goes up with each new position or bearing.
    #[asterix(frn = 5, item = "040")]
    pub report_number: Option<u8>,
    /// Name of the radio channel, such as 121.100, which need not be its frequency.
    #[asterix(frn = 6, item = "090")]
    pub channel: Option<Ascii<7>>,
    /// Position in WGS-84: of the transmitter or, in a bearing report, of the sensor.
    #[asterix(frn = 7, item = "050")]
    pub position: Option<Position>,
    /// Position in the system's plane: of the transmitter or, in a bearing report, of the sensor.
    #[asterix(frn = 8, item = "060")]
    pub cartesian_position: Option<CartesianPosition>,
    /// Bearing from the position in I205/050, clockwise from true north there.
    #[asterix(frn = 9, item = "070", bits = 16, lsb = 1 / 100, range = 0..=360)]
    pub local_bearing: Option<Degrees>,
    /// Bearing from the position in I205/060, clockwise from north in the system's plane.
    #[asterix(frn = 10, item = "080", bits = 16, lsb = 1 / 100, range = 0..=360)]
    pub system_bearing: Option<Degrees>,
    /// Quality of the measurement, in the application's own coding.
    #[asterix(frn = 11, item = "100")]
    pub quality: Option<u8>,
    /// Radius around the position within which the transmitter is expected.
    #[asterix(frn = 12, item = "110", bits = 8, lsb = 100)]
    pub uncertainty: Option<Metres>,
    /// The sensors that heard the transmitter.
    #[asterix(frn = 13, item = "120", rep)]
    pub contributors: Option<Vec<u8>>,
    /// Position in WGS-84 of a second transmitter, on the same frequency at the same time.
    #[asterix(frn = 14, item = "130")]
    pub conflicting_position: Option<Position>,
    /// Position of the second transmitter in the system's plane.
    #[asterix(frn = 15, item = "140")]
    pub conflicting_cartesian_position: Option<CartesianPosition>,
    /// Radius within which the second transmitter is expected.
    #[asterix(frn = 16, item = "150", bits = 8, lsb = 100)]
    pub conflicting_uncertainty: Option<Metres>,
    /// Number of the track at the position.
    #[asterix(frn = 17, item = "160")]
    pub track_number: Option<u16>,
    /// The sensor, where it has no SAC and SIC of its own.
    #[asterix(frn = 18, item = "170")]
    pub sensor: Option<u8>,
    /// Strength of the signal at the sensor.
    #[asterix(frn = 19, item = "180", bits = 16, signed, lsb = 1 / 100, unit = "dBµV")]
    pub signal_level: Option<f64>,
    /// Quality of the signal, from 0 (worst) to 255 (best).
    #[asterix(frn = 20, item = "190")]
    pub signal_quality: Option<u8>,
    /// Elevation from which the signal came.
    #[asterix(frn = 21, item = "200", bits = 16, signed, lsb = 1 / 100, range = -90..=90)]
    pub elevation: Option<Degrees>,
    /// Special purpose field.
    #[asterix(frn = 22, item = "SP", explicit)]
    pub special_purpose: Option<Bytes>,
}

fn check(record: &Record, findings: &mut Findings) {
    if record.channel.is_some_and(|Ascii(name)| !name.iter().all(|octet| matches!(octet, b'0'..=b'9' | b'.'))) {
        findings.warning("090", "is meant to be digits and a point, filled up with zeros");
    }
}
