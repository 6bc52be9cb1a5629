//! The modes in which a radar is asked to interrogate.

use asterix_core::prelude::*;

/// I007/415: the modes in which to interrogate, one by one or as a pattern that the radar knows.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(compound)]
pub struct RequiredModes {
    /// The modes.
    #[asterix(subfield = 6)]
    pub rim: Option<Modes>,
    /// The number of a mode interlace pattern in the radar's table.
    #[asterix(subfield = 7)]
    pub mipt: Option<u8>,
}

/// I007/415 RIM: a flag for each mode in which to interrogate, and their parameters.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 6)]
pub struct Modes {
    /// Override the lockout.
    #[asterix(spare = 7)]
    pub lo: bool,
    /// The probability of a reply to a Mode S all-call, alone or combined.
    pub msprob: ReplyProbability,
    /// The Mode 5 format.
    #[asterix(bits = 5)]
    pub m5format: u8,
    /// The Mode 4 code.
    pub m4cs: Mode4Code,
    /// Mode 5 in supermode with Mode S. The definition gives SM5S the same meaning.
    pub m5s: bool,
    /// Mode 5 in supermode with Mode S.
    pub sm5s: bool,
    /// Mode 5 in supermode with Mode 4.
    pub sm54: bool,
    /// Mode 5 in supermode with Mode C.
    pub sm5c: bool,
    /// Mode 5 in supermode with Mode 3/A.
    pub sm53: bool,
    /// Mode 5 in supermode with Mode 2.
    pub sm52: bool,
    /// Mode 5 in supermode with Mode 1.
    pub sm51: bool,
    /// Mode 5.
    #[asterix(spare = 1)]
    pub m5: bool,
    /// Mode S roll-call, of the kind A.
    pub rcma: bool,
    /// Mode S roll-call, of the kind C.
    pub rcmc: bool,
    /// Combined mode, with Mode C.
    pub cmc: bool,
    /// Combined mode, with Mode 3/A.
    pub cm3a: bool,
    /// Mode S.
    pub ms: bool,
    /// Mode 4 in supermode.
    pub m4s: bool,
    /// Supermode with Mode C.
    pub smc: bool,
    /// Supermode with Mode 3/A.
    pub sm3a: bool,
    /// Supermode with Mode 2.
    pub sm2: bool,
    /// Supermode with Mode 1.
    pub sm1: bool,
    /// Mode C only.
    pub mco: bool,
    /// Mode 3/A only.
    pub m3o: bool,
    /// Mode C and Mode S.
    pub mcs: bool,
    /// Mode 3/A and Mode S.
    pub m3s: bool,
    /// Mode D.
    pub md: bool,
    /// Mode C.
    pub mc: bool,
    /// Mode B.
    pub mb: bool,
    /// Mode 4.
    pub m4: bool,
    /// Mode 3/A.
    pub m3a: bool,
    /// Mode 2.
    pub m2: bool,
    /// Mode 1.
    pub m1: bool,
}

/// How likely a transponder is to answer an all-call.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 3)]
#[repr(u8)]
pub enum ReplyProbability {
    /// Certain.
    #[default]
    Always = 0,
    /// One in 2.
    Half = 1,
    /// One in 4.
    Quarter = 2,
    /// One in 8.
    Eighth = 3,
    /// One in 16.
    Sixteenth = 4,
    /// Not assigned.
    #[asterix(other)]
    Reserved(u8),
}

/// The code for a Mode 4 interrogation.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum Mode4Code {
    /// Code A.
    #[default]
    A = 0,
    /// Code B.
    B = 1,
    /// The radar chooses.
    RadarsChoice = 2,
    /// Not assigned.
    #[asterix(reserved)]
    Reserved = 3,
}
