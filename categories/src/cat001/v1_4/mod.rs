//! Edition 1.4. It also reads 1.0 to 1.3.

mod descriptor;
mod measurement;
mod rules;

use alloc::vec::Vec;

use asterix_core::prelude::*;

pub use crate::common::{Antenna, Chain, CodeConfidence, DataSource, Mode2, Mode3A, ModeC, PolarVelocity};
pub use descriptor::*;
pub use measurement::*;

/// Monoradar target report.
///
/// Plots and tracks order their items differently, and [`Descriptor::typ`] tells them apart. Encoding fails if it
/// disagrees with the variant.
#[derive(Asterix, Clone, Debug, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 1, edition = "1.4", reads = ["1.2", "1.3"], select = "020/TYP")]
#[asterix(stands_in_for = ["1.0", "1.1"])]
pub enum Record {
    /// A plot.
    #[asterix(case = 0)]
    Plot(Plot),
    /// A track.
    #[asterix(case = 1)]
    Track(Track),
}

/// What a radar detected of a target in one scan.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(uap, rfs = 21, check = rules::check_plot)]
#[asterix(target(
    time_of_day = "141",
    squawk = "070/MODE3A" unless "070/V" or "070/G",
    polar = ("040/RHO", "040/THETA"),
    flight_level = "090/HGT" unless "090/V" or "090/G",
))]
pub struct Plot {
    /// Data source.
    ///
    /// A radar may send it in only the first record of a block.
    #[asterix(frn = 1, item = "010")]
    pub source: Option<DataSource>,
    /// Target report descriptor.
    #[asterix(frn = 2, item = "020", required)]
    pub descriptor: Option<Descriptor>,
    /// Measured position.
    #[asterix(frn = 3, item = "040", required)]
    pub polar_position: Option<PolarPosition>,
    /// Mode 3/A code.
    #[asterix(frn = 4, item = "070")]
    pub mode_3a: Option<Mode3A>,
    /// Flight level.
    #[asterix(frn = 5, item = "090")]
    pub flight_level: Option<ReportedLevel>,
    /// Plot characteristics, in the radar's own coding.
    #[asterix(frn = 6, item = "130", rep = fx, bits = 7)]
    pub plot_characteristics: Option<Vec<u8>>,
    /// Time of day, modulo 512 s.
    #[asterix(frn = 7, item = "141")]
    pub truncated_time: Option<TruncatedTime>,
    /// Mode 2 code.
    #[asterix(frn = 8, item = "050")]
    pub mode_2: Option<Mode2>,
    /// Radial Doppler speed, at the default site scaling factor.
    ///
    /// The step is 2^(f − 14) NM/s, and the record does not carry f. This takes the default, f = 6.
    #[asterix(frn = 9, item = "120", bits = 8, signed, lsb = 1 / 2^8)]
    pub doppler_speed: Option<NauticalMilesPerSecond>,
    /// Received power.
    #[asterix(frn = 10, item = "131", bits = 8, signed, lsb = 1)]
    pub received_power: Option<DecibelMilliwatts>,
    /// Confidence in the Mode 3/A code.
    #[asterix(frn = 11, item = "080")]
    pub mode_3a_confidence: Option<CodeConfidence>,
    /// Mode C reply with a pulse of low quality.
    #[asterix(frn = 12, item = "100")]
    pub mode_c: Option<ModeC>,
    /// Confidence in the Mode 2 code.
    #[asterix(frn = 13, item = "060")]
    pub mode_2_confidence: Option<CodeConfidence>,
    /// Warnings and errors.
    #[asterix(frn = 14, item = "030", rep = fx)]
    pub warnings: Option<Vec<WarningCode>>,
    /// Replies with an X pulse.
    #[asterix(frn = 15, item = "150")]
    pub x_pulses: Option<XPulses>,
    /// Special purpose field.
    #[asterix(frn = 20, item = "SP", explicit)]
    pub special_purpose: Option<Bytes>,
}

/// A target that the radar follows from scan to scan.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(uap, rfs = 21, check = rules::check_track)]
#[asterix(target(
    time_of_day = "141",
    track = "161",
    squawk = "070/MODE3A" unless "070/V" or "070/G",
    polar = ("040/RHO", "040/THETA"),
    cartesian = ("042/X", "042/Y"),
    flight_level = "090/HGT" unless "090/V" or "090/G",
    speed = "200/GSP",
    course = "200/HDG",
    ends_track = "170/TRE",
))]
pub struct Track {
    /// Data source.
    ///
    /// A radar may send it in only the first record of a block.
    #[asterix(frn = 1, item = "010")]
    pub source: Option<DataSource>,
    /// Target report descriptor.
    #[asterix(frn = 2, item = "020", required)]
    pub descriptor: Option<Descriptor>,
    /// Track number.
    #[asterix(frn = 3, item = "161", required)]
    pub track_number: Option<u16>,
    /// Measured position, or the calculated one where there was no detection.
    #[asterix(frn = 4, item = "040")]
    pub polar_position: Option<PolarPosition>,
    /// Calculated position, at the default site scaling factor.
    #[asterix(frn = 5, item = "042")]
    pub cartesian_position: Option<CartesianPosition>,
    /// Track velocity.
    #[asterix(frn = 6, item = "200")]
    pub polar_velocity: Option<PolarVelocity>,
    /// Mode 3/A code.
    #[asterix(frn = 7, item = "070")]
    pub mode_3a: Option<Mode3A>,
    /// Flight level.
    #[asterix(frn = 8, item = "090")]
    pub flight_level: Option<ReportedLevel>,
    /// Time of day, modulo 512 s.
    #[asterix(frn = 9, item = "141")]
    pub truncated_time: Option<TruncatedTime>,
    /// Plot characteristics, in the radar's own coding.
    #[asterix(frn = 10, item = "130", rep = fx, bits = 7)]
    pub plot_characteristics: Option<Vec<u8>>,
    /// Received power.
    #[asterix(frn = 11, item = "131", bits = 8, signed, lsb = 1)]
    pub received_power: Option<DecibelMilliwatts>,
    /// Radial Doppler speed, at the default site scaling factor.
    ///
    /// The step is 2^(f − 14) NM/s, and the record does not carry f. This takes the default, f = 6.
    #[asterix(frn = 12, item = "120", bits = 8, signed, lsb = 1 / 2^8)]
    pub doppler_speed: Option<NauticalMilesPerSecond>,
    /// Track status.
    #[asterix(frn = 13, item = "170")]
    pub track_status: Option<TrackStatus>,
    /// Track quality, in the radar's own coding.
    #[asterix(frn = 14, item = "210", rep = fx, bits = 7)]
    pub track_quality: Option<Vec<u8>>,
    /// Mode 2 code.
    #[asterix(frn = 15, item = "050")]
    pub mode_2: Option<Mode2>,
    /// Confidence in the Mode 3/A code.
    #[asterix(frn = 16, item = "080")]
    pub mode_3a_confidence: Option<CodeConfidence>,
    /// Mode C reply with a pulse of low quality.
    #[asterix(frn = 17, item = "100")]
    pub mode_c: Option<ModeC>,
    /// Confidence in the Mode 2 code.
    #[asterix(frn = 18, item = "060")]
    pub mode_2_confidence: Option<CodeConfidence>,
    /// Warnings and errors.
    #[asterix(frn = 19, item = "030", rep = fx)]
    pub warnings: Option<Vec<WarningCode>>,
    /// Special purpose field.
    #[asterix(frn = 20, item = "SP", explicit)]
    pub special_purpose: Option<Bytes>,
    /// Replies with an X pulse.
    #[asterix(frn = 22, item = "150")]
    pub x_pulses: Option<XPulses>,
}
