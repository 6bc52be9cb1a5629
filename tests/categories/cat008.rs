//! CAT008, edition 1.3.

use asterix_categories::cat008::v1_3::*;
use asterix_core::DecodeErrorKind;
use asterix_core::prelude::*;
use asterix_tests::{assert_codec, findings, hex};

#[test]
fn polar_vectors() {
    let record = Record {
        source: Some(DataSource { sac: 1, sic: 2 }),
        message_type: Some(MessageType::PolarVectors),
        qualifier: Some(VectorQualifier { intensity: 3, ..Default::default() }),
        polar_vectors: Some(vec![PolarVector { start: 10, end: 200, az: Degrees(225.0) }]),
        ..Default::default()
    };
    assert!(findings(&record).is_empty());
    assert_codec("E8  0102 01 30  01 0A C8 A000", record);
}

#[test]
fn cartesian_shapes_are_signed() {
    let record = Record {
        cartesian_vectors: Some(vec![CartesianVector { x: -1, y: 2, length: 255 }]),
        contour: Some(Contour { org: Coordinates::System, intensity: 2, part: ContourPart::First, csn: 9 }),
        contour_points: Some(vec![ContourPoint { x: -128, y: 127 }]),
        segments: Some(vec![Segment { x1: 1, y1: -2, x2: 3, y2: -4 }]),
        ..Default::default()
    };
    assert_codec("17 08  01 FF02FF  A209  01 807F  01 01FE03FC", record);
}

#[test]
fn the_start_of_a_picture_gives_the_scale() {
    let step = |octets| ProcessingStatus::decode_exact(&hex(octets)).unwrap().cartesian_step().0;
    assert_eq!(["000000", "380000", "F80000"].map(step), [1.0 / 64.0, 2.0, 1.0 / 128.0]);
    assert_codec("FA 0006", ProcessingStatus { f: -1, r: 2, q: 3, ..Default::default() });
    assert_eq!(Shading::from_code(5).unwrap().angle(), Degrees(112.5));
}

#[test]
fn random_field_sequencing_is_named() {
    assert_eq!(
        Record::decode(&hex("01 02 00")).unwrap_err().kind(),
        DecodeErrorKind::RandomFieldSequencing { frn: 14 }
    );
}
