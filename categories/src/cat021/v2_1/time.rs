//! When data was received, and how old it is.

use asterix_core::prelude::*;

use crate::common::TimeOfDay;

/// I021/074 and I021/076: the fraction of the second in which a message was received, in steps of about 1 ns.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 4)]
pub struct PreciseTime {
    /// The whole second, relative to that of the coarse time of reception.
    pub fsi: WholeSecond,
    /// The fraction of that second.
    #[asterix(name = "TOMRP", bits = 30, lsb = 1 / 2^30)]
    pub fraction: Seconds,
}

impl PreciseTime {
    /// The time since midnight, given the coarse time in I021/073 or I021/075, unless FSI is the reserved code.
    pub fn since_midnight(&self, coarse: TimeOfDay) -> Option<Seconds> {
        const DAY: i64 = 86_400;
        let shift = match self.fsi {
            WholeSecond::Same => 0,
            WholeSecond::Next => 1,
            WholeSecond::Previous => -1,
            WholeSecond::Reserved => return None,
        };
        let whole = (coarse.0.0 as i64 % DAY + shift).rem_euclid(DAY);
        Some(Seconds(whole as f64) + self.fraction)
    }
}

/// The second to which a precise time of reception belongs.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum WholeSecond {
    /// The second of the coarse time.
    #[default]
    Same = 0,
    /// The second after it.
    Next = 1,
    /// The second before it.
    Previous = 2,
    /// Not assigned.
    #[asterix(reserved)]
    Reserved = 3,
}

/// I021/295: how old each piece of data is. 25.5 s stands for that or more.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct DataAges {
    /// Age of the operational status, I021/008.
    #[asterix(subfield = 1, bits = 8, lsb = 1 / 10)]
    pub aos: Option<Seconds>,
    /// Age of the target report descriptor, I021/040.
    #[asterix(subfield = 2, bits = 8, lsb = 1 / 10)]
    pub trd: Option<Seconds>,
    /// Age of the Mode 3/A code, I021/070.
    #[asterix(subfield = 3, bits = 8, lsb = 1 / 10)]
    pub m3a: Option<Seconds>,
    /// Age of the quality indicators, I021/090.
    #[asterix(subfield = 4, bits = 8, lsb = 1 / 10)]
    pub qi: Option<Seconds>,
    /// Age of the trajectory intent, I021/110.
    #[asterix(subfield = 5, bits = 8, lsb = 1 / 10)]
    pub ti1: Option<Seconds>,
    /// Age of the message amplitude, I021/132.
    #[asterix(subfield = 6, bits = 8, lsb = 1 / 10)]
    pub mam: Option<Seconds>,
    /// Age of the geometric height, I021/140.
    #[asterix(subfield = 7, bits = 8, lsb = 1 / 10)]
    pub gh: Option<Seconds>,
    /// Age of the flight level, I021/145.
    #[asterix(subfield = 8, bits = 8, lsb = 1 / 10)]
    pub fl: Option<Seconds>,
    /// Age of the selected altitude, I021/146.
    #[asterix(subfield = 9, bits = 8, lsb = 1 / 10)]
    pub isa: Option<Seconds>,
    /// Age of the final selected altitude, I021/148.
    #[asterix(subfield = 10, bits = 8, lsb = 1 / 10)]
    pub fsa: Option<Seconds>,
    /// Age of the airspeed, I021/150.
    #[asterix(subfield = 11, name = "AS", bits = 8, lsb = 1 / 10)]
    pub airspeed: Option<Seconds>,
    /// Age of the true airspeed, I021/151.
    #[asterix(subfield = 12, bits = 8, lsb = 1 / 10)]
    pub tas: Option<Seconds>,
    /// Age of the magnetic heading, I021/152.
    #[asterix(subfield = 13, bits = 8, lsb = 1 / 10)]
    pub mh: Option<Seconds>,
    /// Age of the barometric vertical rate, I021/155.
    #[asterix(subfield = 14, bits = 8, lsb = 1 / 10)]
    pub bvr: Option<Seconds>,
    /// Age of the geometric vertical rate, I021/157.
    #[asterix(subfield = 15, bits = 8, lsb = 1 / 10)]
    pub gvr: Option<Seconds>,
    /// Age of the ground velocity, I021/160.
    #[asterix(subfield = 16, bits = 8, lsb = 1 / 10)]
    pub gv: Option<Seconds>,
    /// Age of the track angle rate, I021/165.
    #[asterix(subfield = 17, bits = 8, lsb = 1 / 10)]
    pub tar: Option<Seconds>,
    /// Age of the target identification, I021/170.
    #[asterix(subfield = 18, bits = 8, lsb = 1 / 10)]
    pub ti2: Option<Seconds>,
    /// Age of the target status, I021/200.
    #[asterix(subfield = 19, bits = 8, lsb = 1 / 10)]
    pub ts: Option<Seconds>,
    /// Age of the weather, I021/220.
    #[asterix(subfield = 20, bits = 8, lsb = 1 / 10)]
    pub met: Option<Seconds>,
    /// Age of the roll angle, I021/230.
    #[asterix(subfield = 21, bits = 8, lsb = 1 / 10)]
    pub roa: Option<Seconds>,
    /// Age of the resolution advisory, I021/260.
    #[asterix(subfield = 22, bits = 8, lsb = 1 / 10)]
    pub ara: Option<Seconds>,
    /// Age of the surface capabilities, I021/271.
    #[asterix(subfield = 23, bits = 8, lsb = 1 / 10)]
    pub scc: Option<Seconds>,
}
