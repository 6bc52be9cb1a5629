//! CAT009, edition 2.1.

use asterix_categories::cat009::v2_1::*;
use asterix_core::prelude::*;
use asterix_tests::{assert_codec, findings};

#[test]
fn vectors() {
    let record = Record {
        source: Some(DataSource { sac: 1, sic: 2 }),
        message_type: Some(MessageType::CartesianVectors),
        qualifier: Some(VectorQualifier {
            org: Coordinates::System,
            intensity: 2,
            shading: Shading::East,
            ..Default::default()
        }),
        vectors: Some(vec![CartesianVector { x: -256, y: 512, length: 40_000 }]),
        ..Default::default()
    };
    assert!(findings(&record).is_empty());
    assert_codec("F0  0102 02 A8  01 FF00 0200 9C40", record);
}

#[test]
fn the_end_of_a_picture() {
    let record = Record {
        message_type: Some(MessageType::EndOfPicture),
        step: Some(UpdateStep { sn: 54, ..Default::default() }),
        time_of_day: Some(TimeOfDay(Seconds(2.0))),
        radars: Some(vec![RadarStatus { sac: 4, sic: 5, cp: true, wo: false, r: 3 }]),
        total: Some(1000),
        ..Default::default()
    };
    assert_codec("4D C0  FF D8 000100  01 040513  03E8", record);
}
