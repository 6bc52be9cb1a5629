//! The state that a target is in, and what its equipment can do.

use asterix_core::prelude::*;

use crate::common::Priority;

/// I021/200: the target's emergency, alert and navigation state.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct TargetStatus {
    /// The intent has changed: register 4,0, 4,1 or 4,2 holds new data.
    pub icf: bool,
    /// Lateral navigation is not engaged.
    #[asterix(name = "LNAV")]
    pub lnav_off: bool,
    /// The emergency that the target declares.
    #[asterix(spare = 1)]
    pub ps: Emergency,
    /// The transponder's alert or SPI.
    pub ss: SurveillanceStatus,
}

/// The emergency that a target declares, in the codes of ADS-B versions 0 to 2.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
pub enum Emergency {
    /// No emergency, or none reported.
    #[default]
    None = 0,
    /// A general emergency.
    General = 1,
    /// A medical emergency or lifeguard flight.
    Medical = 2,
    /// Minimum fuel.
    MinimumFuel = 3,
    /// Communications have failed.
    NoCommunications = 4,
    /// Unlawful interference.
    UnlawfulInterference = 5,
    /// The aircraft is down.
    Downed = 6,
    /// Not assigned.
    #[asterix(reserved)]
    Reserved = 7,
}

/// The code that I021/200 carries for the emergency of a version 3 system.
impl From<Priority> for Emergency {
    fn from(priority: Priority) -> Self {
        match priority {
            Priority::None => Self::None,
            Priority::General | Priority::AutomaticDistress | Priority::ManualDistress => Self::General,
            Priority::MinimumFuel => Self::MinimumFuel,
            Priority::LostLink | Priority::NoCommunications => Self::NoCommunications,
            Priority::UnlawfulInterference => Self::UnlawfulInterference,
        }
    }
}

/// A transponder's alert or SPI.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum SurveillanceStatus {
    /// Nothing to report.
    #[default]
    None = 0,
    /// A lasting alert, for an emergency.
    PermanentAlert = 1,
    /// A passing alert, for a new Mode 3/A code that is no emergency.
    TemporaryAlert = 2,
    /// Special position identification.
    Spi = 3,
}

/// I021/008: the services that an aircraft has in flight.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct OperationalStatus {
    /// A TCAS resolution advisory is active.
    pub ra: bool,
    /// The trajectory changes that it can report.
    pub tc: TrajectoryCapability,
    /// It can send target state reports.
    pub ts: bool,
    /// It can report its velocity through the air.
    pub arv: bool,
    /// The cockpit's display of airborne traffic is working.
    pub cdtia: bool,
    /// TCAS is not working.
    #[asterix(name = "NOTTCAS")]
    pub not_tcas: bool,
    /// It has one antenna, and so no diversity.
    pub sa: bool,
}

/// The trajectory changes that an aircraft can report.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum TrajectoryCapability {
    /// None.
    #[default]
    None = 0,
    /// Only the next one, TC+0.
    Next = 1,
    /// Several.
    Multiple = 2,
    /// Not assigned.
    #[asterix(reserved)]
    Reserved = 3,
}

/// I021/271: what an aircraft can do on the ground, and its size.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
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
    #[asterix(fx, no_fx, spare = 4, bits = 4)]
    pub lw: Option<u8>,
}

/// I021/260: the ACAS resolution advisory in force, coded as in ICAO Annex 10.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 7)]
pub struct ResolutionAdvisory {
    /// Message type: 28 in a version 2 extended squitter.
    #[asterix(bits = 5)]
    pub typ: u8,
    /// Message subtype: 2 in a version 2 extended squitter.
    #[asterix(bits = 3)]
    pub styp: u8,
    /// The bits of the active advisories.
    #[asterix(bits = 14)]
    pub ara: u16,
    /// The bits of the advisory complements from other aircraft.
    #[asterix(bits = 4)]
    pub rac: u8,
    /// The advisory has ended.
    pub rat: bool,
    /// There is more than one threat.
    pub mte: bool,
    /// The code for what TID holds.
    #[asterix(bits = 2)]
    pub tti: u8,
    /// The data that identifies the threat.
    #[asterix(bits = 26)]
    pub tid: u32,
}
