//! Edition 1.0.

mod configuration;

use alloc::collections::BTreeSet;
use alloc::vec::Vec;

use asterix_core::prelude::*;

pub use crate::common::{DataSource, TimeOfDay};
pub use configuration::*;

/// Non-cooperative system configuration report.
#[derive(Asterix, Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "builder", asterix(builder))]
#[asterix(category = 16, edition = "1.0", one_per_block, check = check)]
#[asterix(site(wgs84 = ("400/LAT", "400/LON"), height = "405"))]
pub struct Record {
    /// Data source.
    #[asterix(frn = 1, item = "010", required)]
    pub source: Option<DataSource>,
    /// Service identification.
    #[asterix(frn = 2, item = "015")]
    pub service: Option<u8>,
    /// Message type.
    #[asterix(frn = 3, item = "000", required)]
    pub message_type: Option<MessageType>,
    /// Time of day.
    #[asterix(frn = 4, item = "140", required)]
    pub time_of_day: Option<TimeOfDay>,
    /// Time between system configuration reports.
    #[asterix(frn = 5, item = "200", bits = 8, lsb = 1, range = 2..)]
    pub reporting_period: Option<Seconds>,
    /// Pairs of a transmitter and a receiver.
    #[asterix(frn = 6, item = "300", rep)]
    pub pairs: Option<Vec<Pair>>,
    /// Position of the system's reference point.
    #[asterix(frn = 7, item = "400", needs = "405")]
    pub reference_point: Option<ReferencePoint>,
    /// Height of the reference point above mean sea level.
    #[asterix(frn = 8, item = "405", needs = "400", bits = 16, signed, lsb = 1 / 4, range = -8191.75..8192)]
    pub reference_height: Option<Metres>,
    /// Transmitters.
    #[asterix(frn = 9, item = "410", rep)]
    pub transmitters: Option<Vec<Transmitter>>,
    /// Receivers.
    #[asterix(frn = 10, item = "420", rep)]
    pub receivers: Option<Vec<Receiver>>,
    /// Special purpose field.
    #[asterix(frn = 11, item = "SP", explicit)]
    pub special_purpose: Option<Bytes>,
}

fn check(record: &Record, findings: &mut Findings) {
    if repeats_a_number(record.transmitters.as_deref(), |transmitter| transmitter.tid) {
        findings.error("410", "each transmitter must have a TID of its own");
    }
    if repeats_a_number(record.receivers.as_deref(), |receiver| receiver.rid) {
        findings.error("420", "each receiver must have a RID of its own");
    }
}

fn repeats_a_number<T>(list: Option<&[T]>, number: fn(&T) -> u16) -> bool {
    let mut seen = BTreeSet::new();
    !list.unwrap_or_default().iter().all(|entry| seen.insert(number(entry)))
}
