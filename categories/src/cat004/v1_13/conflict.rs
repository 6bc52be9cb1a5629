//! How near, how soon and how grave a conflict is.

use asterix_core::prelude::*;

/// I004/070: the times and distances of a conflict.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct Separation {
    /// Time until the conflict starts.
    #[asterix(subfield = 1, bits = 24, lsb = 1 / 2^7)]
    pub tc: Option<Seconds>,
    /// Time until the closest approach.
    #[asterix(subfield = 2, bits = 24, lsb = 1 / 2^7)]
    pub tca: Option<Seconds>,
    /// Horizontal separation now.
    #[asterix(subfield = 3, bits = 24, lsb = 1 / 2)]
    pub chs: Option<Metres>,
    /// The least horizontal separation that is expected.
    #[asterix(subfield = 4, bits = 16, lsb = 1 / 2)]
    pub mhs: Option<Metres>,
    /// Vertical separation now.
    #[asterix(subfield = 5, bits = 16, lsb = 25)]
    pub cvs: Option<Feet>,
    /// The least vertical separation that is expected.
    #[asterix(subfield = 6, bits = 16, lsb = 25)]
    pub mvs: Option<Feet>,
}

/// I004/120: the properties of a conflict.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct Conflict {
    /// Its nature.
    #[asterix(subfield = 1)]
    pub cn: Option<Nature>,
    /// Its class and severity.
    #[asterix(subfield = 2)]
    pub cc: Option<Classification>,
    /// Its probability.
    #[asterix(subfield = 3, bits = 8, lsb = 1 / 2)]
    pub cp: Option<Percent>,
    /// Time since it was declared.
    #[asterix(subfield = 4, bits = 24, lsb = 1 / 2^7)]
    pub cd: Option<Seconds>,
}

/// I004/120 CN: where a conflict is, and how the aircraft move.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct Nature {
    /// It is predicted in military airspace.
    pub mas: bool,
    /// It is predicted in civil airspace.
    pub cas: bool,
    /// The aircraft are moving apart fast sideways.
    pub fld: bool,
    /// The aircraft are moving apart fast in height.
    pub fvd: bool,
    /// The infringement of separation is major, not minor.
    #[asterix(name = "TYPE")]
    pub major: bool,
    /// The aircraft will have crossed when it starts.
    pub cross: bool,
    /// The aircraft will be moving apart when it starts.
    pub div: bool,
    /// The crossing, or the part of a function that raised the alert.
    #[asterix(fx)]
    pub cause: Option<Cause>,
    /// More parts of functions that can raise it.
    #[asterix(fx)]
    pub further_cause: Option<FurtherCause>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// I004/120 CN, first extent: the crossing, or the part of a function that raised the alert.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct Cause {
    /// Two runways cross.
    pub rrc: bool,
    /// A runway and a taxiway cross.
    pub rtc: bool,
    /// In type 4 (MSAW): the minimum radar vectoring altitude.
    pub mrva: bool,
    /// In type 24 (VRAM): the CRM sub-function.
    pub vramcrm: bool,
    /// In type 24 (VRAM): the VRM sub-function.
    pub vramvrm: bool,
    /// In type 24 (VRAM): the VTM sub-function.
    pub vramvtm: bool,
    /// In type 27 (HAM): the HD sub-function.
    pub hamhd: bool,
}

/// I004/120 CN, second extent: the part of a function that raised the alert.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct FurtherCause {
    /// In type 27 (HAM): the RD sub-function.
    pub hamrd: bool,
    /// In type 27 (HAM): the VD sub-function.
    pub hamvd: bool,
    /// In type 20 (DBPSM): an arrival.
    pub dbpsmarr: bool,
    /// In type 20 (DBPSM): a departure.
    pub dbpsmdep: bool,
    /// In type 20 (DBPSM): above the transition level.
    pub dbpsmtl: bool,
    /// In type 99 (AIW): an alert of the pAIW function.
    #[asterix(spare_after = 1)]
    pub aiw: bool,
}

/// I004/120 CC: the class of a conflict. [`Record::conflict_class`](super::Record::conflict_class) puts it in words.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct Classification {
    /// Which of the message type's tables of classes applies.
    #[asterix(bits = 4)]
    pub tid: u8,
    /// The class, as a code or as flags of that table.
    #[asterix(bits = 3)]
    pub cpc: u8,
    /// How grave the conflict is.
    pub cs: ConflictSeverity,
}

/// How grave a conflict is.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 1)]
pub enum ConflictSeverity {
    /// Low.
    #[default]
    Low = 0,
    /// High.
    High = 1,
}
