//! The last sensor report that went into a track.

use asterix_core::prelude::*;

use crate::common::{DataSource, Detection, Mode3A, PolarPosition};

/// I062/340: what was measured in the last report that updated the track. It is not used for ADS-B.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct Measurement {
    /// The sensor.
    #[asterix(subfield = 1)]
    pub sid: Option<DataSource>,
    /// The position from that sensor, corrected for bias, and extrapolated if it had no detection.
    #[asterix(subfield = 2)]
    pub pos: Option<PolarPosition>,
    /// The height from a 3D radar, above that sensor's own reference level.
    #[asterix(subfield = 3, bits = 16, signed, lsb = 25)]
    pub height: Option<Feet>,
    /// The last Mode C altitude.
    #[asterix(subfield = 4)]
    pub mdc: Option<MeasuredLevel>,
    /// The last Mode 3/A code.
    #[asterix(subfield = 5)]
    pub mda: Option<Mode3A>,
    /// The nature of the report.
    #[asterix(subfield = 6)]
    pub typ: Option<MeasurementType>,
}

/// I062/340 MDC: the pressure altitude from the last Mode C reply.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct MeasuredLevel {
    /// The code is not validated.
    #[asterix(name = "V")]
    pub unvalidated: bool,
    /// The reply was garbled.
    #[asterix(name = "G")]
    pub garbled: bool,
    /// The flight level.
    #[asterix(bits = 14, signed, lsb = 1 / 4, range = -12..=1270)]
    pub lmc: FlightLevel,
}

/// I062/340 TYP: the nature of a sensor's report.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct MeasurementType {
    /// How the target was detected.
    pub typ: Detection,
    /// A simulated target.
    pub sim: bool,
    /// From a fixed field monitor, not a target.
    pub rab: bool,
    /// A test target.
    #[asterix(spare_after = 2)]
    pub tst: bool,
}
