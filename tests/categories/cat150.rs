//! CAT150, edition 3.0.

use asterix_categories::cat150::v3_0::*;
use asterix_core::prelude::*;
use asterix_tests::{assert_codec, findings};

#[test]
fn a_plan_with_one_route_point() {
    let record = Record {
        source: Some(Workstation { cen: 1, pos: 2 }),
        message_type: Some(MessageType::PlanCreated),
        plan_number: Some(1999),
        flight_kind: Some(FlightKind { gat: true, cpl: true, ..Default::default() }),
        flight_status: Some(FlightStatus { rvq: true, rvc: true, ..Default::default() }),
        route: Some(vec![RoutePoint { kind: PointKind::Airport, description: Ascii(*b"EHAM       ") }]),
        route_cartesian_positions: Some(vec![CartesianPosition { x: NauticalMiles(-120.0), y: NauticalMiles(80.5) }]),
        route_times: Some(vec![PointTime { hh: Ascii(*b"09"), mm: Ascii(*b"30") }]),
        other_information: Some("RMK/É ".into()),
        route_positions: Some(vec![CoarsePosition { lat: Degrees(45.0), lon: Degrees(-22.5) }]),
        ..Default::default()
    };
    assert!(findings(&record).is_empty());
    assert_codec(
        "71 33 C5 02  0102 01 07CF  84 30 01 0E4548414D20202020202020  01 E2001420 01 30393330 06 524D4B2FC920  01 200000F00000",
        record,
    );
}

#[test]
fn the_time_over_a_point_is_read_from_its_digits() {
    let time = |hh: &[u8; 2], mm: &[u8; 2]| PointTime { hh: Ascii(*hh), mm: Ascii(*mm) }.since_midnight();
    assert_eq!(time(b"23", b"59"), Some(Seconds(86_340.0)));
    assert_eq!([time(b"24", b"00"), time(b"00", b"60"), time(b" 9", b"30")], [None; 3]);
}

#[test]
fn correlations_and_conflicts() {
    let record = Record {
        correlations: Some(vec![Correlation { plan: 1, track: 2 }]),
        decorrelations: Some(vec![3]),
        conflicts: Some(vec![Conflict { track1: 4, track2: 5 }]),
        ..Default::default()
    };
    assert_codec("01 01 01 38  01 00010002  01 0003  01 00040005", record);
}
