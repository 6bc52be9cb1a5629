//! What a transponder can do: registers 1,0 and 1,7.

use asterix_core::prelude::*;
use asterix_core::registers::{Identifier, Register};

/// Register 1,0: what the transponder's data link and collision avoidance can do.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 7)]
pub struct DataLinkCapability {
    /// The register's own address.
    pub bds: Identifier<0x10>,
    /// Register 1,1 continues this one.
    pub continued: bool,
    /// It can send coordination messages.
    ///
    /// Older editions reserve this bit and the next four.
    #[asterix(name = "COORD")]
    pub coordination: bool,
    /// The kind of collision avoidance.
    #[asterix(name = "ACASKIND")]
    pub acas_kind: AcasKind,
    /// It supports the overlay command.
    pub overlay: bool,
    /// Collision avoidance is operating.
    pub acas: bool,
    /// The version of the Mode S subnetwork.
    pub version: SubnetworkVersion,
    /// It is a level 5 transponder, rather than one of level 2 to 4.
    pub level5: bool,
    /// It offers Mode S specific services.
    pub services: bool,
    /// The rate at which it takes extended-length messages.
    pub uplink: UplinkRate,
    /// The rate at which it sends extended-length messages.
    pub downlink: DownlinkRate,
    /// It can give the aircraft identification.
    pub ident: bool,
    /// The registers of the position squitters are being updated.
    pub squitter: bool,
    /// It supports SI codes.
    pub si: bool,
    /// A bit that flips whenever register 1,7 changes.
    #[asterix(bits = 1)]
    pub toggle: u8,
    /// Hybrid surveillance works.
    pub hybrid: bool,
    /// Collision avoidance gives resolution advisories as well as traffic advisories.
    pub ra: bool,
    /// The standard that collision avoidance follows.
    #[asterix(name = "ACASVERSION")]
    pub acas_version: AcasStandard,
    /// Bits 41 to 56: once a flag for each DTE sub-address, with other uses in newer editions.
    pub dte: u16,
}

impl Register for DataLinkCapability {
    const ADDRESS: u8 = 0x10;
    const TITLE: &str = "Data link capability.";
    const BROADCAST: bool = true;
}

/// A kind of collision avoidance.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 4)]
#[repr(u8)]
pub enum AcasKind {
    /// TCAS, or not stated.
    #[default]
    Tcas = 0,
    /// ACAS Xa.
    AcasXa = 1,
    /// Another kind.
    #[asterix(other)]
    Other(u8),
}

/// A version of the Mode S subnetwork.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
#[repr(u8)]
pub enum SubnetworkVersion {
    /// No subnetwork.
    #[default]
    None = 0,
    /// ICAO Doc 9688 of 1996.
    Doc9688Of1996 = 1,
    /// ICAO Doc 9688 of 1998.
    Doc9688Of1998 = 2,
    /// ICAO Annex 10, amendment 77.
    Amendment77 = 3,
    /// ICAO Doc 9871, edition 1.
    Doc9871Edition1 = 4,
    /// ICAO Doc 9871, edition 2.
    Doc9871Edition2 = 5,
    /// A later version.
    #[asterix(other)]
    Later(u8),
}

/// How fast a transponder takes extended-length messages.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
#[repr(u8)]
pub enum UplinkRate {
    /// It takes none.
    #[default]
    None = 0,
    /// 16 segments in 1 s.
    In1000Ms = 1,
    /// 16 segments in 500 ms.
    In500Ms = 2,
    /// 16 segments in 250 ms.
    In250Ms = 3,
    /// 16 segments in 125 ms.
    In125Ms = 4,
    /// 16 segments in 60 ms.
    In60Ms = 5,
    /// 16 segments in 30 ms.
    In30Ms = 6,
    /// An unassigned code.
    #[asterix(other)]
    Other(u8),
}

/// How fast a transponder sends extended-length messages.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 4)]
#[repr(u8)]
pub enum DownlinkRate {
    /// It sends none.
    #[default]
    None = 0,
    /// 4 segments in 1 s.
    FourASecond = 1,
    /// 8 segments in 1 s.
    EightASecond = 2,
    /// 16 segments in 1 s.
    SixteenASecond = 3,
    /// 16 segments in 500 ms.
    SixteenIn500Ms = 4,
    /// 16 segments in 250 ms.
    SixteenIn250Ms = 5,
    /// 16 segments in 125 ms.
    SixteenIn125Ms = 6,
    /// An unassigned code.
    #[asterix(other)]
    Other(u8),
}

/// The standard that collision avoidance follows.
///
/// The codes are bits 39 and 40 in wire order. ICAO counts with bit 40 as the high bit, and so calls DO-185A version 1.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum AcasStandard {
    /// DO-185.
    #[default]
    Do185 = 0b00,
    /// DO-185B.
    Do185B = 0b01,
    /// DO-185A.
    Do185A = 0b10,
    /// A later one.
    Later = 0b11,
}

/// Register 1,7: which of the common registers the aircraft fills.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 7)]
pub struct RegistersInService {
    /// Register 0,5 is filled.
    pub r05: bool,
    /// Register 0,6 is filled.
    pub r06: bool,
    /// Register 0,7 is filled.
    pub r07: bool,
    /// Register 0,8 is filled.
    pub r08: bool,
    /// Register 0,9 is filled.
    pub r09: bool,
    /// Register 0,A is filled.
    pub r0a: bool,
    /// Register 2,0 is filled.
    pub r20: bool,
    /// Register 2,1 is filled.
    pub r21: bool,
    /// Register 4,0 is filled.
    pub r40: bool,
    /// Register 4,1 is filled.
    pub r41: bool,
    /// Register 4,2 is filled.
    pub r42: bool,
    /// Register 4,3 is filled.
    pub r43: bool,
    /// Register 4,4 is filled.
    pub r44: bool,
    /// Register 4,5 is filled.
    pub r45: bool,
    /// Register 4,8 is filled.
    pub r48: bool,
    /// Register 5,0 is filled.
    pub r50: bool,
    /// Register 5,1 is filled.
    pub r51: bool,
    /// Register 5,2 is filled.
    pub r52: bool,
    /// Register 5,3 is filled.
    pub r53: bool,
    /// Register 5,4 is filled.
    pub r54: bool,
    /// Register 5,5 is filled.
    pub r55: bool,
    /// Register 5,6 is filled.
    pub r56: bool,
    /// Register 5,F is filled.
    pub r5f: bool,
    /// Register 6,0 is filled.
    pub r60: bool,
    /// Register E,1 is filled.
    #[asterix(spare = 2)]
    pub re1: bool,
    /// Register E,2 is filled.
    pub re2: bool,
    /// Register F,1 is filled.
    #[asterix(spare_after = 27)]
    pub rf1: bool,
}

impl Register for RegistersInService {
    const ADDRESS: u8 = 0x17;
    const TITLE: &str = "Registers in service.";
}

impl RegistersInService {
    /// The addresses of the registers that are filled, lowest first.
    pub fn addresses(&self) -> impl Iterator<Item = u8> + use<> {
        let octets = self.to_octets().unwrap_or_default();
        let is_set = move |bit: u32| octets[bit as usize / 8] << (bit % 8) >= 0x80;
        // Each mnemonic is `R` and the address.
        let filled = Self::LAYOUT.fields().iter().filter(move |field| is_set(field.position));
        filled.filter_map(|field| u8::from_str_radix(&field.name[1..], 16).ok())
    }
}
