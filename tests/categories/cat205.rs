//! CAT205, edition 1.0.

use asterix_categories::cat205::v1_0::*;
use asterix_core::BlockWriter;
use asterix_core::prelude::*;
use asterix_tests::{assert_codec, findings, hex};

#[test]
fn a_bearing() {
    let record = Record {
        source: Some(DataSource { sac: 1, sic: 2 }),
        message_type: Some(MessageType::Bearing),
        channel: Some(Ascii(*b"121.100")),
        position: Some(Position { lat: Degrees(45.0), lon: Degrees(-22.5) }),
        cartesian_position: Some(CartesianPosition { x: Metres(-1.0), y: Metres(128.0) }),
        local_bearing: Some(Degrees(359.99)),
        uncertainty: Some(Metres(25_500.0)),
        signal_level: Some(-1.5),
        elevation: Some(Degrees(-90.0)),
        ..Default::default()
    };
    assert!(findings(&record).is_empty());
    assert_codec("A7 C9 0A  0102 02 3132312E313030 00800000FFC00000  FFFFFE000100 8C9F FF  FF6A DCD8", record);
}

#[test]
fn each_record_has_a_block() {
    let mut writer = BlockWriter::new();
    (0..2).for_each(|_| writer.push(&Record { service: Some(7), ..Default::default() }).unwrap());
    assert_eq!(writer.octets(), hex("CD0005 4007  CD0005 4007"));
}
