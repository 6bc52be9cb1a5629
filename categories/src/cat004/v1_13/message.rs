//! The kinds of alert.

use asterix_core::prelude::*;

/// I004/000: the safety net that raised an alert. RIMCAS is the monitor of runway incursions.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum MessageType {
    /// No alert: the server is alive.
    Alive = 1,
    /// Ahead of or behind the planned position (RAMLD).
    LongitudinalDeviation = 2,
    /// Off the planned heading (RAMHD).
    HeadingDeviation = 3,
    /// Below the minimum safe altitude (MSAW).
    MinimumSafeAltitude = 4,
    /// Close to a protected area (APW).
    AreaProximity = 5,
    /// Off the cleared level (CLAM).
    ClearedLevel = 6,
    /// A short-term conflict (STCA).
    ShortTermConflict = 7,
    /// Off the approach path (APM).
    ApproachPath = 8,
    /// RIMCAS: a hazard to an arrival or landing (ALM).
    Landing = 9,
    /// RIMCAS: the wrong runway (WRA).
    WrongRunway = 10,
    /// RIMCAS: traffic in the opposite direction (OTA).
    OppositeTraffic = 11,
    /// RIMCAS: a hazard to a departure (RDM).
    Departure = 12,
    /// RIMCAS: a hazard where a runway or taxiway crosses (RCM).
    Crossing = 13,
    /// RIMCAS: too close on a taxiway (TSM).
    TaxiwaySeparation = 14,
    /// RIMCAS: a movement on a taxiway that is not allowed (UTMM).
    UnauthorisedTaxiwayMovement = 15,
    /// RIMCAS: a stop bar was overrun (SBOA).
    StopBarOverrun = 16,
    /// A conflict is over (EOC).
    EndOfConflict = 17,
    /// An ACAS resolution advisory (ACASRA).
    ResolutionAdvisory = 18,
    /// A near-term conflict (NTCA).
    NearTermConflict = 19,
    /// The wrong barometric setting on board (DBPSM).
    PressureSetting = 20,
    /// Off the cleared speed (SAM).
    Speed = 21,
    /// Outside controlled airspace (OCAT).
    OutsideControlledAirspace = 22,
    /// A vertical conflict (VCD).
    VerticalConflict = 23,
    /// Off the cleared vertical rate (VRAM).
    VerticalRate = 24,
    /// Off the cleared heading (CHAM).
    ClearedHeading = 25,
    /// The wrong altitude selected on board (DSAM).
    SelectedAltitude = 26,
    /// Off the holding pattern (HAM).
    Holding = 27,
    /// Off the vertical path (VPM).
    VerticalPath = 28,
    /// RIMCAS: traffic on a taxiway (TTA).
    TaxiwayTraffic = 29,
    /// RIMCAS: an arrival or departure on a closed runway (CRA).
    ClosedRunway = 30,
    /// RIMCAS: arrivals or departures too close to each other (ASM).
    AircraftSeparation = 31,
    /// RIMCAS: an ILS area was entered (IAVM).
    IlsAreaViolation = 32,
    /// The final target distance on approach (FTD).
    FinalTargetDistance = 33,
    /// The initial target distance on approach (ITD).
    InitialTargetDistance = 34,
    /// The wake vortex indicator is infringed (IIA).
    WakeIndicatorInfringement = 35,
    /// Out of sequence (SQW).
    Sequence = 36,
    /// Catching up with the aircraft ahead (CUW).
    CatchUp = 37,
    /// Two clearances conflict (CATC).
    ConflictingClearances = 38,
    /// Moving without a clearance (NOCLR).
    NoClearance = 39,
    /// Not moving in spite of a clearance (NOMOV).
    NotMoving = 40,
    /// Entering or leaving the aerodrome's area without a handover (NOH).
    NoHandover = 41,
    /// On the wrong type of runway or taxiway (WRTY).
    WrongSurfaceType = 42,
    /// The stand is occupied (STOCC).
    StandOccupied = 43,
    /// An alert goes on (ONGOING).
    Ongoing = 44,
    /// In a no-transgression zone (NTZ).
    NoTransgressionZone = 45,
    /// A track was lost (LTW).
    LostTrack = 97,
    /// A holding volume is infringed (HVI).
    HoldingVolumeInfringement = 98,
    /// An airspace is infringed (AIW).
    AirspaceInfringement = 99,
    /// Kept for future standard use.
    #[asterix(other)]
    Reserved(u8),
}
