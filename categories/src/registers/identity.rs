//! What an aircraft is called: registers 2,0 and 2,1.

use asterix_core::IcaoText;
use asterix_core::prelude::*;
use asterix_core::registers::{Identifier, Register};

/// Register 2,0: the aircraft identification.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 7)]
pub struct Identification {
    /// The register's own address.
    pub bds: Identifier<0x20>,
    /// The callsign in the flight plan, or else the registration.
    pub callsign: Callsign,
}

impl Register for Identification {
    const ADDRESS: u8 = 0x20;
    const TITLE: &str = "Aircraft identification.";
    const BROADCAST: bool = true;
}

/// Register 2,1: the marks of the aircraft and its airline.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 7)]
pub struct Registration {
    /// The aircraft's registration.
    ///
    /// Senders write its hyphen as `-`, `@` or a space.
    #[asterix(status)]
    pub aircraft: Option<IcaoText<7>>,
    /// The airline's mark.
    #[asterix(status)]
    pub airline: Option<IcaoText<2>>,
}

impl Register for Registration {
    const ADDRESS: u8 = 0x21;
    const TITLE: &str = "Aircraft and airline registration.";
}
