//! What a message holds, and what its vectors or points stand for.

use asterix_core::prelude::*;

use crate::common::weather::{Coordinates, Shading};

/// I008/000: the part of a picture that a message holds.
#[derive(Asterix, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[asterix(octets = 1)]
#[repr(u8)]
pub enum MessageType {
    /// Not assigned.
    // It comes first, as Rust has no number for a variant after 255.
    #[asterix(other)]
    Reserved(u8),
    /// Polar vectors.
    PolarVectors = 1,
    /// Cartesian vectors, by start and length.
    CartesianVectors = 2,
    /// A contour, or a part of one.
    Contour = 3,
    /// Cartesian vectors, by start and end.
    Segments = 4,
    /// The start of a picture (SOP).
    StartOfPicture = 254,
    /// The end of a picture (EOP).
    EndOfPicture = 255,
}

/// I008/020: what the vectors of a message have in common.
#[derive(Asterix, Clone, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(extended)]
pub struct VectorQualifier {
    /// The origin of the coordinates.
    pub org: Coordinates,
    /// How heavy the precipitation is.
    #[asterix(name = "I", bits = 3)]
    pub intensity: u8,
    /// The direction of Cartesian vectors; 0 for polar ones.
    #[asterix(name = "S")]
    pub shading: Shading,
    /// Test and error flags.
    #[asterix(fx)]
    pub flags: Option<VectorFlags>,
    /// Extents that this edition does not define.
    #[asterix(fx)]
    pub unknown: Extents,
}

/// I008/020, first extent: test and error flags.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 7)]
pub struct VectorFlags {
    /// The vectors are a test.
    #[asterix(spare = 5)]
    pub tst: bool,
    /// An error occurred.
    pub er: bool,
}

/// I008/040: the contour to which a message's points belong.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(octets = 2)]
pub struct Contour {
    /// The origin of the coordinates.
    pub org: Coordinates,
    /// How heavy the precipitation is.
    #[asterix(name = "I", bits = 3)]
    pub intensity: u8,
    /// The place of this record in the contour.
    #[asterix(name = "FSTLST", spare = 2)]
    pub part: ContourPart,
    /// The contour's serial number, used once in a picture.
    pub csn: u8,
}

/// The place of a record among those of its contour.
#[derive(Asterix, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[asterix(bits = 2)]
pub enum ContourPart {
    /// Neither the first nor the last.
    #[default]
    Middle = 0,
    /// The last of several.
    Last = 1,
    /// The first of several.
    First = 2,
    /// The only one.
    Whole = 3,
}
