//! CAT018, edition 1.8.

use asterix_categories::cat018::v1_8::*;
use asterix_core::prelude::*;
use asterix_tests::{assert_codec, findings};

#[test]
fn a_request_for_a_register() {
    let record = Record {
        source: Some(DataSource { sac: 1, sic: 2 }),
        message_type: Some(MessageType::Extraction),
        address: "4CA806".parse().ok(),
        extraction_period: Some(Seconds(300.0)),
        extraction_properties: Some(ExtractionProperties {
            priority: 3,
            pc: true,
            rd: ReplyDestination::Both,
            ..Default::default()
        }),
        extraction_number: Some(65_536),
        register_address: Some(0x40),
        ..Default::default()
    };
    assert!(findings(&record).is_empty());
    assert_codec("A9 3C  0102 40 4CA806  012C 1890 00010000 40", record);
}

#[test]
fn an_aircraft_report_has_its_identification_as_text() {
    let record = Record {
        link_status: Some(LinkStatus { outside_coverage: true, ignores_commands: Some(true), ..Default::default() }),
        cartesian_position: Some(CartesianPosition { x: NauticalMiles(-1.0), y: NauticalMiles(2.0) }),
        identification: "KLM1023".parse().ok(),
        ground_speed: Some(NauticalMilesPerSecond(0.125)),
        heading: Some(Degrees(180.0)),
        coverage: Some(Coverage { on_ground: true, cqf: 100 }),
        ..Default::default()
    };
    assert_codec("01 01 11 41 9C  0380  FF80 0100  2CC371C32CE0 0800 8000 E4", record);
}

#[test]
fn the_ends_of_the_coverage_scale_are_no_quality() {
    let quality = |cqf| Coverage { on_ground: false, cqf }.quality();
    assert_eq!([0, 1, 126, 127].map(quality), [None, Some(1), Some(126), None]);
}

#[test]
fn packets_and_broadcasts() {
    assert_codec("3E", PacketProperties { pr: 15, pt: PacketKind::Route });
    assert_codec("14", Outcome { cause: RequestState::Rejected, diag: Diagnostic::InsufficientCapability });
    assert_codec(
        "2F 3C 80000001",
        BroadcastProperties { priority: 2, power: 15, duration: Seconds(60.0), coverage: 0x8000_0001 },
    );
    assert_codec("01 40 03 ABCD", Record { packet: Some(vec![0xAB, 0xCD].into()), ..Default::default() });
}
