//! The state that a target is in, and what its equipment can do.

use asterix_core::prelude::*;

use super::{Emergency, SurveillanceStatus};

/// I021/200: the target's emergency, alert and navigation state.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct TargetStatus {
    /// The intent has changed: register 4,0, 4,1 or 4,2 holds new data.
    ///
    /// Version 3 systems do not use it.
    pub icf: bool,
    /// Lateral navigation is not engaged.
    ///
    /// It is also set where the mode is not known, which [`NavigationModes::mfm`](super::NavigationModes::mfm) shows.
    #[asterix(name = "LNAV")]
    pub lnav_off: bool,
    /// A military emergency.
    pub me: bool,
    /// The emergency that the target declares.
    pub ps: Emergency,
    /// The transponder's alert or SPI.
    pub ss: SurveillanceStatus,
}

/// I021/271: what an aircraft can do on the ground, and its size.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct SurfaceCapabilities {
    /// The antenna offset is applied: the position is that of the ADS-B reference point.
    #[asterix(spare = 2)]
    pub poa: bool,
    /// The cockpit's display of surface traffic is working.
    pub cdtis: bool,
    /// A class B2 transmitter of less than 70 W.
    pub b2low: bool,
    /// The aircraft is under an ATC service.
    pub ras: bool,
    /// The IDENT switch is on.
    pub ident: bool,
    /// The code for the aircraft's length and width, as its MOPS version defines it. In version 2, 0 means not known.
    #[asterix(fx, bits = 4, spare_after = 3)]
    pub lw: Option<u8>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}
