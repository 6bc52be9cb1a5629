//! Edition 2.1.
//!
//! A picture runs from a start message to an end message. Its distances are whole steps, as only the start message has
//! their scale: see [`ProcessingStatus::cartesian_step`].

mod picture;

use alloc::vec::Vec;

use asterix_core::prelude::*;

pub use crate::common::weather::{Coordinates, ProcessingStatus, Shading};
pub use crate::common::{DataSource, TimeOfDay};
pub use picture::*;

/// Composite weather message.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 9, edition = "2.1", report_type = "000")]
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
    /// Cartesian vectors.
    #[asterix(frn = 4, item = "030", rep)]
    pub vectors: Option<Vec<CartesianVector>>,
    /// Step in the update of the picture.
    #[asterix(frn = 5, item = "060")]
    pub step: Option<UpdateStep>,
    /// Time of day.
    #[asterix(frn = 6, item = "070")]
    pub time_of_day: Option<TimeOfDay>,
    /// Scale and reduction of the picture.
    #[asterix(frn = 7, item = "080", required_for = [254])]
    pub processing: Option<ProcessingStatus>,
    /// The radars in operation.
    #[asterix(frn = 8, item = "090", rep)]
    pub radars: Option<Vec<RadarStatus>>,
    /// Number of vectors in the whole picture.
    #[asterix(frn = 9, item = "100")]
    pub total: Option<u16>,
}
