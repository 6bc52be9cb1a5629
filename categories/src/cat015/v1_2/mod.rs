//! Edition 1.2. It also reads 1.0 and 1.1.
//!
//! A measurement comes with its resolution (how far apart two targets must be to show as two), its standard deviation,
//! and the [`Correlation`] of its error with those of the others.

mod angles;
mod correlation;
mod horizontal;
mod range;
mod report;
mod target;
mod vertical;

use alloc::vec::Vec;

use asterix_core::prelude::*;

pub use crate::common::{DataSource, TimeOfDay};
pub use angles::*;
pub use correlation::*;
pub use horizontal::*;
pub use range::*;
pub use report::*;
pub use target::*;
pub use vertical::*;

/// Non-cooperative target report.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 15, edition = "1.2", reads = ["1.0", "1.1"], one_per_block, report_type = "000/MT", check = check)]
#[asterix(target(
    when "000/MT" == [1, 2, 3, 4],
    time_of_day = "145",
    track = "161",
    wgs84 = ("600/P84/LATITUDE", "600/P84/LONGITUDE"),
    height = "601/GH",
    velocity = ("602/HV/X", "602/HV/Y"),
    vertical_rate = "604/VV",
))]
pub struct Record {
    /// Data source.
    #[asterix(frn = 1, item = "010", required)]
    pub source: Option<DataSource>,
    /// Message type.
    #[asterix(frn = 2, item = "000", required)]
    pub report: Option<Report>,
    /// Service identification.
    #[asterix(frn = 3, item = "015")]
    pub service: Option<u8>,
    /// Target report descriptor.
    #[asterix(frn = 4, item = "020")]
    pub descriptor: Option<Descriptor>,
    /// Warnings and errors.
    #[asterix(frn = 5, item = "030", rep = fx)]
    pub warnings: Option<Vec<WarningCode>>,
    /// Time of day to which the measurements apply, or at which the track ended.
    #[asterix(frn = 6, item = "145")]
    pub time_of_day: Option<TimeOfDay>,
    /// Number of the track or plot.
    #[asterix(frn = 7, item = "161", required_for = [2, 4])]
    pub track_number: Option<u16>,
    /// Status of the track or plot.
    #[asterix(frn = 8, item = "170")]
    pub track_status: Option<TrackStatus>,
    /// Time until the next report on this target.
    #[asterix(frn = 9, item = "050")]
    pub update_period: Option<UpdatePeriod>,
    /// Size and orientation.
    #[asterix(frn = 10, item = "270")]
    pub dimensions: Option<Dimensions>,
    /// What the target may be.
    #[asterix(frn = 11, item = "300", rep)]
    pub classes: Option<Vec<Classification>>,
    /// The measurement that this report gives.
    #[asterix(frn = 12, item = "400")]
    pub measurement: Option<Measurement>,
    /// Horizontal position.
    #[asterix(frn = 13, item = "600")]
    pub position: Option<HorizontalPosition>,
    /// Geometric height.
    #[asterix(frn = 14, item = "601")]
    pub height: Option<GeometricHeight>,
    /// Horizontal velocity.
    #[asterix(frn = 15, item = "602")]
    pub velocity: Option<HorizontalVelocity>,
    /// Horizontal acceleration.
    #[asterix(frn = 16, item = "603")]
    pub acceleration: Option<HorizontalAcceleration>,
    /// Vertical velocity.
    #[asterix(frn = 17, item = "604")]
    pub vertical_velocity: Option<VerticalVelocity>,
    /// Vertical acceleration.
    #[asterix(frn = 18, item = "605")]
    pub vertical_acceleration: Option<VerticalAcceleration>,
    /// The measurements behind this plot or track, each as the five octets of its I015/400.
    #[asterix(frn = 19, item = "480", rep)]
    pub associations: Option<Vec<[u8; 5]>>,
    /// Range.
    #[asterix(frn = 20, item = "625")]
    pub range: Option<Range>,
    /// Doppler measurements.
    #[asterix(frn = 21, item = "626")]
    pub doppler: Option<Doppler>,
    /// Azimuth.
    #[asterix(frn = 22, item = "627")]
    pub azimuth: Option<Azimuth>,
    /// Elevation.
    #[asterix(frn = 23, item = "628")]
    pub elevation: Option<Elevation>,
    /// Strength of the direct and reflected signals.
    #[asterix(frn = 24, item = "630")]
    pub path_quality: Option<PathQuality>,
    /// The detections that make up the plot.
    #[asterix(frn = 25, item = "631", rep)]
    pub contour: Option<Vec<Presence>>,
    /// Special purpose field.
    #[asterix(frn = 26, item = "SP", explicit)]
    pub special_purpose: Option<Bytes>,
}

fn check(record: &Record, findings: &mut Findings) {
    let is_terminated = record.track_status.as_ref().is_some_and(|status| status.tur);
    if is_terminated && record.report.is_some_and(|report| report.mt != MessageType::TrackEnd) {
        findings.error("170/TUR", "must be set only in a track end message");
    }
    if record.contour.iter().flatten().any(|presence| presence.stop < presence.start) {
        findings.error("631", "RGCONSTOP must not be less than RGCONSTART");
    }
    if record.classes.iter().flatten().any(|class| class.prb > 100) {
        findings.warning("300", "a probability cannot be above 100%");
    }
}
