//! The state of a sensor.

use asterix_core::prelude::*;

/// I063/060: the state of the sensor.
///
/// CON is the tracker's own judgement, and NPW may be. The rest repeats the sensor's service messages, and counts only
/// while CON is operational.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct SensorStatus {
    /// The state of the sensor, as the tracker sees it.
    pub con: SensorState,
    /// Primary radar is not fit for use.
    #[asterix(name = "PSR")]
    pub psr_nogo: bool,
    /// Secondary radar is not fit for use.
    #[asterix(name = "SSR")]
    pub ssr_nogo: bool,
    /// Mode S is not fit for use.
    #[asterix(name = "MDS")]
    pub mode_s_nogo: bool,
    /// ADS is not fit for use.
    #[asterix(name = "ADS")]
    pub ads_nogo: bool,
    /// Multilateration is not fit for use.
    #[asterix(name = "MLT")]
    pub mlt_nogo: bool,
    /// Release, overloads and other warnings.
    #[asterix(fx)]
    pub detail: Option<SensorDetail>,
    /// The test target and spoofing.
    #[asterix(fx)]
    pub integrity: Option<SensorIntegrity>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// The state of a sensor, as the tracker sees it.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum SensorState {
    /// In operation.
    #[default]
    Operational = 0,
    /// Running, but not in full.
    Degraded = 1,
    /// Starting up.
    Initialising = 2,
    /// Not connected at present.
    Disconnected = 3,
}

/// I063/060, first extent: release, overloads and other warnings.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct SensorDetail {
    /// The sensor must not be used operationally.
    #[asterix(name = "OPS")]
    pub inhibited: bool,
    /// The data processor is overloaded.
    pub odp: bool,
    /// The transmission subsystem is overloaded.
    pub oxt: bool,
    /// The monitoring system is disconnected.
    #[asterix(name = "MSC")]
    pub unmonitored: bool,
    /// The time source is not valid.
    #[asterix(name = "TSV")]
    pub time_invalid: bool,
    /// No plots are arriving.
    #[asterix(spare_after = 1)]
    pub npw: bool,
}

/// I063/060, second extent: the test target and spoofing.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct SensorIntegrity {
    /// Whether the test target has failed.
    pub ttf: TestTargetElement,
    /// Whether the sensor suspects spoofing.
    #[asterix(spare_after = 3)]
    pub spo: SpoofingElement,
}

/// Whether a sensor's test target has failed, if that is known.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub struct TestTargetElement {
    /// The value is populated.
    pub ep: bool,
    /// The test target has failed.
    pub val: bool,
}

/// Whether a sensor suspects spoofing, if that is known.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub struct SpoofingElement {
    /// The value is populated.
    pub ep: bool,
    /// The sensor may be under a spoofing attack.
    pub val: bool,
}
