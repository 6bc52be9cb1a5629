//! The safety nets that a server runs. A function's flag is clear if the server lacks it, or if it has failed.

use asterix_core::prelude::*;

/// I004/060: the functions that are running well, and the state of the server.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct Functions {
    /// The monitor of the minimum radar vectoring altitude runs.
    pub mrva: bool,
    /// The monitor of deviation along the route runs.
    pub ramld: bool,
    /// The monitor of deviation from the route's heading runs.
    pub ramhd: bool,
    /// The minimum safe altitude warning runs.
    pub msaw: bool,
    /// The area proximity warning runs.
    pub apw: bool,
    /// The monitor of the cleared level runs.
    pub clam: bool,
    /// The short-term conflict alert runs.
    pub stca: bool,
    /// More functions, and the state of the server.
    #[asterix(fx)]
    pub server: Option<ServerStatus>,
    /// Functions that watch airspace and clearances.
    #[asterix(fx)]
    pub airspace: Option<AirspaceFunctions>,
    /// Functions that watch pressure settings and vertical rates.
    #[asterix(fx)]
    pub vertical: Option<VerticalFunctions>,
    /// Functions that watch holdings, among others.
    #[asterix(fx)]
    pub holding: Option<HoldingFunctions>,
    /// Functions that watch the approach.
    #[asterix(fx)]
    pub approach: Option<ApproachFunctions>,
    /// Functions that watch the airport's surface.
    #[asterix(fx)]
    pub surface: Option<SurfaceFunctions>,
    /// The monitor of no-transgression zones runs.
    #[asterix(fx, spare_after = 6)]
    pub ntz: Option<bool>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// I004/060, first extent: more functions, and the state of the server.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct ServerStatus {
    /// The monitor of the approach path runs.
    pub apm: bool,
    /// The monitor of runway incursions runs.
    pub rimca: bool,
    /// The reporting of ACAS resolution advisories runs.
    pub acasra: bool,
    /// The near-term conflict alert runs.
    pub ntca: bool,
    /// The server is degraded: it has lost a sensor's data.
    pub dg: bool,
    /// Overflow: there are so many alerts that some may be dropped.
    pub of: bool,
    /// Overload: there are so many alerts that they may be wrong.
    pub ol: bool,
}

/// I004/060, second extent: functions that watch airspace and clearances.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct AirspaceFunctions {
    /// The airspace infringement warning runs.
    pub aiw: bool,
    /// Its pAIW variant runs.
    pub paiw: bool,
    /// The tool for flights outside controlled airspace runs.
    pub ocat: bool,
    /// The monitor of speed runs.
    pub sam: bool,
    /// The detection of vertical conflicts runs.
    pub vcd: bool,
    /// The monitor of the cleared heading runs.
    pub cham: bool,
    /// The monitor of the selected altitude runs.
    pub dsam: bool,
}

/// I004/060, third extent: functions that watch pressure settings and vertical rates.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct VerticalFunctions {
    /// The monitor of pressure settings runs for arrivals.
    pub dbpsmarr: bool,
    /// The monitor of pressure settings runs for departures.
    pub dbpsmdep: bool,
    /// The monitor of pressure settings runs for the transition level.
    pub dbpsmtl: bool,
    /// The CRM part of the vertical rate monitor runs.
    pub vramcrm: bool,
    /// The VTM part of the vertical rate monitor runs.
    pub vramvtm: bool,
    /// The VRM part of the vertical rate monitor runs.
    pub vramvrm: bool,
    /// The HD part of the holding monitor runs.
    pub hamhd: bool,
}

/// I004/060, fourth extent: functions that watch holdings, among others.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct HoldingFunctions {
    /// The RD part of the holding monitor runs.
    pub hamrd: bool,
    /// The VD part of the holding monitor runs.
    pub hamvd: bool,
    /// The monitor of holding volumes runs.
    pub hvi: bool,
    /// The lost track warning runs.
    pub ltw: bool,
    /// The monitor of the vertical path runs.
    pub vpm: bool,
    /// The taxiway traffic alert runs.
    pub tta: bool,
    /// The closed runway alert runs.
    pub cra: bool,
}

/// I004/060, fifth extent: functions that watch the approach.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct ApproachFunctions {
    /// The monitor of separation between arrivals or departures runs.
    pub asm: bool,
    /// The monitor of ILS areas runs.
    pub iavm: bool,
    /// The final target distance indicator runs.
    pub ftd: bool,
    /// The initial target distance indicator runs.
    pub itd: bool,
    /// The alert for infringed wake vortex indicators runs.
    pub iia: bool,
    /// The sequence warning runs.
    pub sqw: bool,
    /// The catch-up warning runs.
    pub cuw: bool,
}

/// I004/060, sixth extent: functions that watch the airport's surface.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct SurfaceFunctions {
    /// The alert for conflicting clearances runs.
    pub catc: bool,
    /// The alert for movement without a clearance runs.
    pub noclr: bool,
    /// The alert for aircraft that do not move runs.
    pub nomov: bool,
    /// The alert for missing handovers runs.
    pub noh: bool,
    /// The alert for the wrong type of runway or taxiway runs.
    pub wrty: bool,
    /// The alert for occupied stands runs.
    pub stocc: bool,
    /// The reporting of ongoing alerts runs.
    pub ongoing: bool,
}
