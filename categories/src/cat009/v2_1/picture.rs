//! The messages and vectors of a picture, and the radars behind it.

use asterix_core::prelude::*;

use crate::common::weather::{Coordinates, Shading};

/// I009/000: the part of a picture that a message holds.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum MessageType {
    /// Not assigned.
    // It comes first, as Rust has no number for a variant after 255.
    #[asterix(other)]
    Reserved(u8),
    /// Cartesian vectors.
    CartesianVectors = 2,
    /// A step between the start and the end of a picture.
    IntermediateStep = 253,
    /// The start of a picture (SOP).
    StartOfPicture = 254,
    /// The end of a picture (EOP).
    EndOfPicture = 255,
}

/// I009/020: what the vectors of a message have in common.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct VectorQualifier {
    /// The origin of the coordinates.
    pub org: Coordinates,
    /// How heavy the precipitation is.
    #[asterix(name = "I", bits = 3)]
    pub intensity: u8,
    /// The direction of the vectors.
    #[asterix(name = "S")]
    pub shading: Shading,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// I009/030: a stretch of precipitation in the direction of I009/020 S.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 6)]
pub struct CartesianVector {
    /// The x of its start, in steps of 2^(F − 6) NM, with the F of the start message.
    pub x: i16,
    /// The y of its start, in the same steps.
    pub y: i16,
    /// Its length, in the same steps.
    #[asterix(name = "L")]
    pub length: u16,
}

/// I009/060: how far the update of the picture has come.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct UpdateStep {
    /// The step's serial number.
    #[asterix(bits = 6, spare_after = 1)]
    pub sn: u8,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// I009/090: one of the radars that feed the picture.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 3)]
pub struct RadarStatus {
    /// The radar's system area code.
    pub sac: u8,
    /// The radar's system identification code.
    pub sic: u8,
    /// It uses circular polarisation.
    #[asterix(spare = 3)]
    pub cp: bool,
    /// Its weather channel is overloaded.
    pub wo: bool,
    /// Its stage of data reduction.
    #[asterix(bits = 3)]
    pub r: u8,
}
