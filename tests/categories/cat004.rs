//! CAT004, edition 1.13.

use asterix_categories::cat004::v1_13::*;
use asterix_core::prelude::*;
use asterix_tests::{assert_codec, findings, hex};

#[test]
fn a_short_term_conflict() {
    let record = Record {
        source: Some(DataSource { sac: 1, sic: 2 }),
        message_type: Some(MessageType::ShortTermConflict),
        time_of_day: Some(TimeOfDay(Seconds(32_768.0))),
        alert_number: Some(9),
        first_track: Some(258),
        conflict: Some(Conflict {
            cn: Some(Nature { cas: true, major: true, ..Default::default() }),
            cc: Some(Classification { tid: 1, cpc: 0b100, cs: ConflictSeverity::High }),
            cp: Some(Percent(87.5)),
            cd: Some(Seconds(4.0)),
        }),
        separation: Some(Separation {
            tc: Some(Seconds(30.0)),
            chs: Some(Metres(5000.0)),
            mvs: Some(Feet(300.0)),
            ..Default::default()
        }),
        second_track: Some(259),
        controllers: Some(vec![Workstation { cen: 3, pos: 4 }]),
        ..Default::default()
    };
    assert!(findings(&record).is_empty());
    assert_eq!(record.conflict_class(), Some("linear prediction filter"));
    assert_codec(
        "D9 B1 50  0102 07 400000 0009  0102  F0 48 19 AF 000200  A4 000F00 002710 000C  0103  01 0304",
        record,
    );
}

#[test]
fn an_alive_message_names_the_functions_that_run() {
    let functions = Functions::decode_exact(&hex("13 09 01 01 01 01 03 80")).unwrap();
    assert!(functions.msaw && functions.stca && !functions.apw);
    assert_eq!(functions.server, Some(ServerStatus { dg: true, ..Default::default() }));
    assert_eq!(functions.surface, Some(SurfaceFunctions { ongoing: true, ..Default::default() }));
    assert_eq!(functions.ntz, Some(true));
}

#[test]
fn the_time_to_the_threshold_is_signed() {
    assert_codec("08 FFFF00", FirstAircraft { tt1: Some(Seconds(-2.0)), ..Default::default() });
    assert_codec("08 FFFF00", SecondAircraft { tt2: Some(Seconds(-2.0)), ..Default::default() });
}

#[test]
fn an_aircraft_has_its_place_in_the_conflict_and_its_plan() {
    let aircraft = SecondAircraft {
        m32: Some(Squawk { mode3a: "7700".parse().unwrap() }),
        cpw: Some(ConflictPosition { lat: Degrees(45.0), lon: Degrees(-22.5), alt: Feet(10_000.0) }),
        cpl: Some(CartesianConflictPosition { x: Metres(-1.0), y: Metres(128.0), z: Feet(-25.0) }),
        fp2: Some(PlanNumber { nbr: 99_999_999 }),
        cf2: Some(FlightLevel(350.0)),
        ..Default::default()
    };
    assert_codec("71 60  0FC0  00800000 FFC00000 0190  FFFFFE 000100 FFFF  05F5E0FF  0578", aircraft);
}

#[test]
fn deviations_are_signed() {
    let record = Record::decode_exact(&hex("01 0E  FFFC FFFF FFFFFD")).unwrap();
    assert_eq!(record.vertical_deviation, Some(Feet(-100.0)));
    assert_eq!((record.longitudinal_deviation, record.lateral_deviation), (Some(Metres(-32.0)), Some(Metres(-1.5))));
}

#[test]
fn the_class_depends_on_the_message_type_and_the_table() {
    let class = |message_type: u8, cc: u8| {
        Record::decode_exact(&[0x41, 0x20, message_type, 0x40, cc]).unwrap().conflict_class()
    };
    assert_eq!([class(5, 0x14), class(15, 0x14)], [Some("high severity"), Some("wrong taxiway")]);
    assert_eq!([class(15, 0x28), class(38, 0x34)], [Some("stage two"), Some("landing and take-off")]);
    assert_eq!([class(5, 0x16), class(5, 0x24), class(7, 0x00), class(4, 0x14)], [None; 4]);
}
