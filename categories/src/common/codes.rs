//! Transponder replies: identity codes and pressure altitude.

use core::fmt;

use asterix_core::prelude::*;

/// A Mode 1 reply.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
pub struct Mode1 {
    /// The code is not validated.
    #[asterix(name = "V")]
    pub unvalidated: bool,
    /// The reply was garbled.
    #[asterix(name = "G")]
    pub garbled: bool,
    /// The code comes from the tracker, not from a reply.
    #[asterix(name = "L")]
    pub smoothed: bool,
    /// The pulses A4, A2, A1, B2 and B1.
    pub mode1: Mode1Code,
}

/// The five pulses of a Mode 1 code. Displays as its two octal digits: `73`.
///
/// The second digit has only two bits, so the pulses read as one number are not the code.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 5)]
pub struct Mode1Code(#[asterix(bits = 5)] pub u8);

impl Mode1Code {
    /// The pulses of a code such as `0o73`, unless it has a second digit above 3 or more than two digits.
    pub const fn from_octal(code: u8) -> Option<Self> {
        if code & !0o73 == 0 { Some(Self(code >> 3 << 2 | code & 3)) } else { None }
    }

    /// The code, such as `0o73`.
    pub const fn to_octal(self) -> u8 {
        self.0 >> 2 << 3 | self.0 & 3
    }
}

impl fmt::Display for Mode1Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02o}", self.to_octal())
    }
}

/// A Mode 2 reply.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct Mode2 {
    /// The code is not validated.
    #[asterix(name = "V")]
    pub unvalidated: bool,
    /// The reply was garbled.
    #[asterix(name = "G")]
    pub garbled: bool,
    /// The code comes from the tracker, not from a reply.
    #[asterix(name = "L")]
    pub smoothed: bool,
    /// The Mode 2 code.
    #[asterix(spare = 1)]
    pub mode2: OctalCode,
}

/// A Mode 3/A reply: the squawk.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct Mode3A {
    /// The code is not validated.
    #[asterix(name = "V")]
    pub unvalidated: bool,
    /// The reply was garbled or, in Mode S, error correction was tried.
    #[asterix(name = "G")]
    pub garbled: bool,
    /// The code is not from a reply in this update.
    ///
    /// In CAT001 and CAT062 it comes from the sensor's tracker.
    #[asterix(name = "L")]
    pub smoothed: bool,
    /// The Mode 3/A code.
    #[asterix(spare = 1)]
    pub mode3a: OctalCode,
}

impl Mode3A {
    /// A squawk from a reply that is validated and not garbled.
    pub const fn new(mode3a: OctalCode) -> Self {
        Self { unvalidated: false, garbled: false, smoothed: false, mode3a }
    }
}

/// The pressure altitude from a Mode C or Mode S reply.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct ReportedLevel {
    /// The code is not validated.
    #[asterix(name = "V")]
    pub unvalidated: bool,
    /// The reply was garbled or, in Mode S, error correction was tried.
    #[asterix(name = "G")]
    pub garbled: bool,
    /// The flight level.
    // The specifications ask for the range of ICAO Annex 10, for which I062/340 gives these figures.
    #[asterix(bits = 14, signed, lsb = 1 / 4, range = -12..=1270)]
    pub fl: FlightLevel,
}

impl ReportedLevel {
    /// A level from a reply that is validated and not garbled.
    pub const fn new(fl: FlightLevel) -> Self {
        Self { unvalidated: false, garbled: false, fl }
    }
}

/// A Mode C reply as it was received, with the quality of each pulse.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 4)]
pub struct ModeC {
    /// The code is not validated.
    #[asterix(name = "V")]
    pub unvalidated: bool,
    /// The reply was garbled or, in Mode S, error correction was tried.
    #[asterix(name = "G")]
    pub garbled: bool,
    /// The Gray-coded pulses C1 A1 C2 A2 C4 A4 B1 D1 B2 D2 B4 D4.
    #[asterix(spare = 2, bits = 12)]
    pub modec: u16,
    /// Pulse C1 is of low quality.
    #[asterix(spare = 4)]
    pub qc1: bool,
    /// Pulse A1 is of low quality.
    pub qa1: bool,
    /// Pulse C2 is of low quality.
    pub qc2: bool,
    /// Pulse A2 is of low quality.
    pub qa2: bool,
    /// Pulse C4 is of low quality.
    pub qc4: bool,
    /// Pulse A4 is of low quality.
    pub qa4: bool,
    /// Pulse B1 is of low quality.
    pub qb1: bool,
    /// Pulse D1 is of low quality.
    pub qd1: bool,
    /// Pulse B2 is of low quality.
    pub qb2: bool,
    /// Pulse D2 is of low quality.
    pub qd2: bool,
    /// Pulse B4 is of low quality.
    pub qb4: bool,
    /// Pulse D4 is of low quality.
    pub qd4: bool,
}

impl ModeC {
    /// D1, which Mode C never uses and Mode S calls Q.
    const D1: u16 = 1 << 4;

    /// The altitude of a Mode C reply, in steps of 100 ft, unless the pulses are no Gillham code.
    pub fn altitude(&self) -> Option<Feet> {
        // Reads the pulses at these bits as a Gray code, most significant first.
        let gray = |bits: &[u16]| bits.iter().fold(0, |value, bit| value << 1 | (value ^ self.modec >> bit) & 1);
        let five_hundreds = gray(&[2, 0, 10, 8, 6, 5, 3, 1]); // D2 D4 A1 A2 A4 B1 B2 B4
        let hundreds = match gray(&[11, 9, 7]) {
            // C1 C2 C4
            step @ 1..=4 => step,
            7 => 5,
            _ => return None,
        };
        let hundreds = if five_hundreds % 2 == 0 { hundreds } else { 6 - hundreds };
        (self.modec & !0x0FEF == 0).then(|| Feet(f64::from(five_hundreds * 5 + hundreds) * 100.0 - 1300.0))
    }

    /// How many of the twelve pulses are of low quality.
    #[cfg(any(feature = "cat001", feature = "cat020", feature = "cat048"))]
    pub(crate) fn low_quality_pulses(&self) -> usize {
        let Self { qa1, qa2, qa4, qb1, qb2, qb4, qc1, qc2, qc4, qd1, qd2, qd4, .. } = *self;
        [qa1, qa2, qa4, qb1, qb2, qb4, qc1, qc2, qc4, qd1, qd2, qd4].into_iter().filter(|&is_low| is_low).count()
    }

    /// The altitude of a Mode S reply: a binary count of 25 ft steps where Q (D1) is set, and otherwise as for Mode C.
    pub fn mode_s_altitude(&self) -> Option<Feet> {
        if self.modec & !0x0FEF != Self::D1 {
            return self.altitude();
        }
        Some(Feet(f64::from(self.modec >> 5 << 4 | self.modec & 0xF) * 25.0 - 1000.0))
    }
}

/// The outcome of a Mode 4 or Mode 5 interrogation.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum FriendOrFoe {
    /// Not interrogated.
    #[default]
    NotInterrogated = 0,
    /// A friend.
    Friendly = 1,
    /// Not known to be a friend.
    Unknown = 2,
    /// The target did not reply.
    NoReply = 3,
}
