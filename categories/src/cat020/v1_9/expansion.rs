//! The reserved expansion field, edition 1.3.

use alloc::vec::Vec;

use asterix_core::prelude::*;

use super::Dilution;
use crate::common::{GroundVelocity, TimeOfDay};

/// I020/RE: accuracy, ground velocity, time of transmission and data ages.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[asterix(compound, presence_octets = 1)]
pub struct Expansion {
    /// Position accuracy.
    #[asterix(subfield = 1)]
    pub pa: Option<Accuracy>,
    /// Ground velocity.
    #[asterix(subfield = 2)]
    pub gvv: Option<GroundVelocity>,
    /// Accuracy of the ground velocity.
    #[asterix(subfield = 3)]
    pub gva: Option<GroundVelocityAccuracy>,
    /// When the report was sent.
    #[asterix(subfield = 4)]
    pub trt: Option<TimeOfDay>,
    /// How old the data in the report is.
    #[asterix(subfield = 5)]
    pub da: Option<DataAges>,
}

/// I020/RE PA: how good the position is.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(compound, presence_octets = 1)]
pub struct Accuracy {
    /// Dilution of precision.
    #[asterix(subfield = 1)]
    pub dop: Option<Dilution>,
    /// Standard deviation in the system's plane.
    #[asterix(subfield = 2)]
    pub sdc: Option<CartesianDeviation>,
    /// Standard deviation of the geometric height.
    #[asterix(subfield = 3, bits = 16, lsb = 1)]
    pub sdh: Option<Feet>,
    /// Standard deviation in WGS-84.
    #[asterix(subfield = 4)]
    pub sdw: Option<Wgs84Deviation>,
}

/// The standard deviation of a position in the system's plane.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 6)]
pub struct CartesianDeviation {
    /// Along the x axis.
    #[asterix(bits = 16, lsb = 1 / 4)]
    pub x: Metres,
    /// Along the y axis.
    #[asterix(bits = 16, lsb = 1 / 4)]
    pub y: Metres,
    /// The signed square root of the covariance.
    #[asterix(bits = 16, signed, lsb = 1 / 4)]
    pub xy: Metres,
}

/// The standard deviation of a position in WGS-84.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 6)]
pub struct Wgs84Deviation {
    /// In latitude.
    #[asterix(bits = 16, lsb = 180 / 2^25)]
    pub lat: Degrees,
    /// In longitude.
    #[asterix(bits = 16, lsb = 180 / 2^25)]
    pub lon: Degrees,
    /// The signed square root of the covariance.
    #[asterix(bits = 16, signed, lsb = 180 / 2^25)]
    pub cov: Degrees,
}

/// I020/RE GVA: how good the ground velocity is.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct GroundVelocityAccuracy {
    /// Standard deviation of the ground speed.
    #[asterix(bits = 8, lsb = 1 / 2^14)]
    pub gssd: NauticalMilesPerSecond,
    /// Standard deviation of the track angle.
    #[asterix(bits = 8, lsb = 360 / 2^12)]
    pub tasd: Degrees,
}

/// I020/RE DA: how long ago each piece of data was received.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[asterix(compound)]
pub struct DataAges {
    /// Age of the special position identification, I020/020 SPI.
    #[asterix(subfield = 1, bits = 8, lsb = 1 / 10)]
    pub spi: Option<Seconds>,
    /// Age of the target identification, I020/245.
    #[asterix(subfield = 2, bits = 8, lsb = 1 / 10)]
    pub ti: Option<Seconds>,
    /// Age of each register in I020/250.
    #[asterix(subfield = 3, rep)]
    pub mbd: Option<Vec<RegisterAge>>,
    /// Age of the Mode 3/A code, I020/070.
    #[asterix(subfield = 4, bits = 8, lsb = 1 / 10)]
    pub m3a: Option<Seconds>,
    /// Age of the flight level, I020/090.
    #[asterix(subfield = 5, bits = 8, lsb = 1 / 10)]
    pub fl: Option<Seconds>,
    /// Age of the flight status, I020/230 STAT.
    #[asterix(subfield = 6, bits = 8, lsb = 1 / 10)]
    pub fs: Option<Seconds>,
    /// Age of the geometric height, I020/105.
    #[asterix(subfield = 7, bits = 8, lsb = 1 / 10)]
    pub gh: Option<Seconds>,
    /// Age of the target address, I020/220.
    #[asterix(subfield = 8, bits = 8, lsb = 1 / 10)]
    pub ta: Option<Seconds>,
    /// Age of the Mode C reply, I020/100.
    #[asterix(subfield = 9, bits = 8, lsb = 1 / 10)]
    pub mc: Option<Seconds>,
    /// Age of the specific services capability, I020/230 MSSC.
    #[asterix(subfield = 10, bits = 8, lsb = 1 / 10)]
    pub mss: Option<Seconds>,
    /// Age of the altitude reporting capability, I020/230 ARC.
    #[asterix(subfield = 11, bits = 8, lsb = 1 / 10)]
    pub arc: Option<Seconds>,
    /// Age of the identification capability, I020/230 AIC.
    #[asterix(subfield = 12, bits = 8, lsb = 1 / 10)]
    pub aic: Option<Seconds>,
    /// Age of the Mode 2 code, I020/050.
    #[asterix(subfield = 13, bits = 8, lsb = 1 / 10)]
    pub m2: Option<Seconds>,
    /// Age of the Mode 1 code, I020/055.
    #[asterix(subfield = 14, bits = 8, lsb = 1 / 10)]
    pub m1: Option<Seconds>,
    /// Age of the resolution advisory, I020/260.
    #[asterix(subfield = 15, bits = 8, lsb = 1 / 10)]
    pub ara: Option<Seconds>,
    /// Age of the vehicle fleet, I020/300.
    #[asterix(subfield = 16, bits = 8, lsb = 1 / 10)]
    pub vi: Option<Seconds>,
    /// Age of the pre-programmed message, I020/310.
    #[asterix(subfield = 17, bits = 8, lsb = 1 / 10)]
    pub msg: Option<Seconds>,
}

/// How long ago a Comm-B register was read.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq)]
#[asterix(octets = 2)]
pub struct RegisterAge {
    /// The first digit of the register's address.
    #[asterix(bits = 4)]
    pub bds1: u8,
    /// The second digit of the register's address.
    #[asterix(bits = 4)]
    pub bds2: u8,
    /// Its age.
    #[asterix(bits = 8, lsb = 1 / 10)]
    pub age: Seconds,
}
