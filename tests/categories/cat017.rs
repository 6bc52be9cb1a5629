//! CAT017, edition 1.3.

use asterix_categories::cat017::v1_3::*;
use asterix_core::prelude::*;
use asterix_tests::{assert_codec, findings};

#[test]
fn track_data_beyond_45_degrees_and_below_sea_level() {
    let record = Record {
        source: Some(DataSource { sac: 1, sic: 2 }),
        destination: Some(DataSource { sac: 1, sic: 3 }),
        message_type: Some(MessageType::TrackData),
        address: "4CA806".parse().ok(),
        position: Some(CoarsePosition { lat: Degrees(67.5), lon: Degrees(-135.0) }),
        flight_level: Some(TrackLevel { unvalidated: false, garbled: true, alt: FlightLevel(-2.0) }),
        capability: Some(TransponderCapability { ca: AllCallCapability::Airborne, lacks_si: true }),
        track_status: Some(TrackStatus { cst: true, flt: false }),
        ..Default::default()
    };
    assert!(findings(&record).is_empty());
    assert_codec("E9 AC  0102 0103 0A 4CA806  300000 A00000  7FF8 B0 80", record);
}

#[test]
fn the_list_of_addresses_may_be_empty() {
    let record = Record { source: Some(DataSource::default()), addresses: Some(vec![]), ..Default::default() };
    assert_eq!(findings(&record), ["error I017/000"]);
    assert_codec("81 02 0000 00", record);
}
