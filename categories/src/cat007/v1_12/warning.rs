//! What is doubtful about a report or a request.

use asterix_core::prelude::*;

/// I007/030: a condition of a target, as in I048/030, or from 64 one of a request.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
#[repr(u8)]
pub enum WarningCode {
    /// No condition, which is never sent.
    #[asterix(forbidden)]
    None = 0,
    /// A reflection.
    Multipath = 1,
    /// An interrogation or reply through a side lobe.
    Sidelobe = 2,
    /// One target made several plots.
    SplitPlot = 3,
    /// A reply to the interrogation before, from a distant target.
    SecondTimeAround = 4,
    /// An angel: an echo with no visible cause.
    Angel = 5,
    /// A slow target that follows a road: a vehicle.
    Vehicle = 6,
    /// A primary plot that does not move.
    FixedPsrPlot = 7,
    /// A primary plot that moves slowly.
    SlowPsrPlot = 8,
    /// A primary plot of poor quality.
    PoorPsrPlot = 9,
    /// A phantom SSR plot.
    PhantomPlot = 10,
    /// The Mode 3/A code does not match the track's.
    Mode3AMismatch = 11,
    /// The altitude is far from the track's.
    AbnormalAltitude = 12,
    /// The target is among clutter.
    Clutter = 13,
    /// The echo is strongest in the zero-speed Doppler filter.
    ZeroDoppler = 14,
    /// The transponder misbehaves.
    TransponderAnomaly = 15,
    /// The Mode S address is a duplicate, or illegal.
    BadAddress = 16,
    /// A Mode S reply was error-corrected.
    ErrorCorrected = 17,
    /// The altitude code cannot be decoded.
    UndecodableAltitude = 18,
    /// Birds.
    Birds = 19,
    /// A flock of birds.
    Flock = 20,
    /// The original reply had a Mode 1 code.
    HadMode1 = 21,
    /// The original reply had a Mode 2 code.
    HadMode2 = 22,
    /// Perhaps a wind turbine.
    WindTurbine = 23,
    /// A helicopter.
    Helicopter = 24,
    /// The radar used up its repeated interrogations for surveillance.
    SurveillanceRetriesSpent = 25,
    /// The radar used up its repeated interrogations for registers.
    RegisterRetriesSpent = 26,
    /// A reply's content disagrees with the register address overlaid on it.
    RegisterOverlayMismatch = 27,
    /// Registers may have been swapped, so their data was dropped.
    RegisterSwap = 28,
    /// The track was updated in the cone of silence above the radar.
    ZenithalGap = 29,
    /// A lost Mode S track was acquired again.
    Reacquired = 30,
    /// Another target has the same Mode 5 national origin and PIN.
    DuplicateMode5Pair = 31,
    /// The reply had the wrong downlink format.
    WrongDownlinkFormat = 32,
    /// A Mode S transponder answers all-calls that are meant only for Mode A/C.
    AllCallAnomaly = 33,
    /// The transponder misreports its support for SI codes.
    SiCapabilityAnomaly = 34,
    /// Another radar probably uses the same interrogator code.
    InterrogatorCodeConflict = 35,
    /// A conflict of interrogator codes would show here, and none does.
    NoInterrogatorCodeConflict = 36,
    /// Another target has the same Mode 5 PIN.
    DuplicateMode5Pin = 37,
    /// Accepted, but its window overlaps that of another request.
    OverlappingWindows = 64,
    /// Accepted, but another request is for the same Mode S address.
    SameAddress = 65,
    /// Accepted, but another request is for the same track.
    SameTrack = 66,
    /// Refused, as it cannot be processed.
    CannotProcess = 67,
    /// Refused, as there are too many requests in this scan.
    TooManyRequests = 68,
    /// Refused, as it repeats another request.
    DuplicateRequest = 69,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}
