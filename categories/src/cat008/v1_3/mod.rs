//! Edition 1.3. It also reads 1.2.
//!
//! A picture runs from a start message to an end message. Its distances are whole steps, as only the start message has
//! their scale: see [`ProcessingStatus::cartesian_step`].

mod message;
mod shapes;

use alloc::vec::Vec;

use asterix_core::prelude::*;

pub use crate::common::weather::{Coordinates, ProcessingStatus, Shading};
pub use crate::common::{DataSource, TimeOfDay};
pub use message::*;
pub use shapes::*;

/// Monoradar weather message.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 8, edition = "1.3", reads = ["1.2"], rfs = 14, check = check)]
pub struct Record {
    /// Data source.
    #[asterix(frn = 1, item = "010", required)]
    pub source: Option<DataSource>,
    /// Message type.
    #[asterix(frn = 2, item = "000", required)]
    pub message_type: Option<MessageType>,
    /// Intensity and orientation of the vectors.
    #[asterix(frn = 3, item = "020")]
    pub qualifier: Option<VectorQualifier>,
    /// Cartesian vectors, by start and length.
    #[asterix(frn = 4, item = "036", rep)]
    pub cartesian_vectors: Option<Vec<CartesianVector>>,
    /// Polar vectors.
    #[asterix(frn = 5, item = "034", rep)]
    pub polar_vectors: Option<Vec<PolarVector>>,
    /// Contour identifier.
    #[asterix(frn = 6, item = "040")]
    pub contour: Option<Contour>,
    /// Points of the contour.
    #[asterix(frn = 7, item = "050", rep)]
    pub contour_points: Option<Vec<ContourPoint>>,
    /// Time of day.
    #[asterix(frn = 8, item = "090")]
    pub time_of_day: Option<TimeOfDay>,
    /// Scale and reduction of the picture.
    #[asterix(frn = 9, item = "100")]
    pub processing: Option<ProcessingStatus>,
    /// Configuration and status, in the station's own coding.
    #[asterix(frn = 10, item = "110", rep = fx, bits = 7)]
    pub status: Option<Vec<u8>>,
    /// Number of vectors or contour points in the whole picture.
    #[asterix(frn = 11, item = "120")]
    pub total: Option<u16>,
    /// Cartesian vectors, by start and end.
    #[asterix(frn = 12, item = "038", rep)]
    pub segments: Option<Vec<Segment>>,
    /// Special purpose field.
    #[asterix(frn = 13, item = "SP", explicit)]
    pub special_purpose: Option<Bytes>,
}

fn check(record: &Record, findings: &mut Findings) {
    let is_shaded = record.qualifier.as_ref().is_some_and(|qualifier| qualifier.shading != Shading::North);
    if is_shaded && record.message_type == Some(MessageType::PolarVectors) {
        findings.warning("020/S", "has no meaning for polar vectors, and should be 0");
    }
    if record.message_type == Some(MessageType::StartOfPicture) && record.processing.is_none() {
        findings.warning("100", "absent at the start of a picture, whose distances then have no scale");
    }
    if record.polar_vectors.iter().flatten().any(|vector| vector.start > vector.end) {
        findings.warning("034", "a vector starts at a greater range than it ends");
    }
}
