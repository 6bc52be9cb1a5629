//! Edition 1.3.

mod header;
mod video;

use alloc::string::String;

use asterix_core::prelude::*;

pub use crate::common::{DataSource, TimeOfDay};
pub use header::*;

/// Radar video message.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 240, edition = "1.3", report_type = "000", check = video::check)]
pub struct Record {
    /// Data source.
    #[asterix(frn = 1, item = "010", required)]
    pub source: Option<DataSource>,
    /// Message type.
    #[asterix(frn = 2, item = "000", required)]
    pub message_type: Option<MessageType>,
    /// Sequence number, by which a receiver notices lost messages.
    #[asterix(frn = 3, item = "020", required_for = [2], forbidden_for = [1])]
    pub sequence_number: Option<u32>,
    /// Free text about the stream.
    #[asterix(frn = 4, item = "030", rep, required_for = [1], forbidden_for = [2])]
    pub summary: Option<String>,
    /// Where the cells lie, with their duration in nanoseconds.
    #[asterix(frn = 5, item = "040", exactly_one_of = ["040", "041"], required_for = [2], forbidden_for = [1])]
    pub nano_header: Option<NanoHeader>,
    /// Where the cells lie, with their duration in femtoseconds.
    #[asterix(frn = 6, item = "041", forbidden_for = [1])]
    pub femto_header: Option<FemtoHeader>,
    /// How the cells are coded.
    #[asterix(frn = 7, item = "048", required_for = [2], forbidden_for = [1])]
    pub coding: Option<CellCoding>,
    /// How much of the video block is in use.
    #[asterix(frn = 8, item = "049", required_for = [2], forbidden_for = [1])]
    pub counts: Option<VideoCounts>,
    /// Video block of up to 1020 octets, padded to a multiple of 4.
    #[asterix(frn = 9, item = "050", rep, chunk = 4)]
    #[asterix(exactly_one_of = ["050", "051", "052"], required_for = [2], forbidden_for = [1])]
    pub small_block: Option<Bytes>,
    /// Video block of up to 16,320 octets, padded to a multiple of 64.
    #[asterix(frn = 10, item = "051", rep, chunk = 64, forbidden_for = [1])]
    pub medium_block: Option<Bytes>,
    /// Video block of up to 65,024 octets, padded to a multiple of 256.
    #[asterix(frn = 11, item = "052", rep, chunk = 256, forbidden_for = [1])]
    pub large_block: Option<Bytes>,
    /// Time of day.
    #[asterix(frn = 12, item = "140")]
    pub time_of_day: Option<TimeOfDay>,
    /// Reserved expansion field.
    #[asterix(frn = 13, item = "RE", explicit)]
    pub expansion: Option<Bytes>,
    /// Special purpose field.
    #[asterix(frn = 14, item = "SP", explicit)]
    pub special_purpose: Option<Bytes>,
}
