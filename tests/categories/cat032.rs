//! CAT032, edition 1.2.

use asterix_categories::cat032::v1_2::*;
use asterix_core::prelude::*;
use asterix_tests::{assert_codec, findings};

#[test]
fn a_correlation_with_a_track_of_two_units() {
    let record = Record {
        server: Some(DataSource { sac: 1, sic: 2 }),
        source: Some(DataSource { sac: 1, sic: 3 }),
        message_type: Some(MessageType::Plan { nature: PlanEvent::Correlation }),
        time_of_day: Some(TimeOfDay(Seconds(32_768.0))),
        composed_track_number: Some(vec![UnitTrack { sui: 4, stn: 1 }, UnitTrack { sui: 5, stn: 2 }]),
        callsign: Some(Ascii(*b"KLM12  ")),
        flight_category: Some(FlightCategory { traffic: TrafficKind::General, sp1: true, ..Default::default() }),
        cleared_level: Some(FlightLevel(350.0)),
        wake_category: Some(WakeCategory::Medium),
        allocated_codes: Some(vec![AllocatedCode { oct1: 1, oct2: 2, oct3: 3, oct4: 4 }]),
        supplement: Some(Supplement {
            rvp: Some(Privileges { rvsm: RvsmApproval::Exempt, hpr: true }),
            ..Default::default()
        }),
        ..Default::default()
    };
    assert!(findings(&record).is_empty());
    assert_codec("BB 53 38  0102 0103 11 400000 040003 050004  4B4C4D31322020 42 0578  4D 01029C 4005", record);
}

#[test]
fn the_nature_depends_on_the_family() {
    assert_codec("13", MessageType::Plan { nature: PlanEvent::EndOfCorrelation });
    assert_codec("23", MessageType::SpecialCode { nature: SpecialCodeEvent::Change });
    assert_codec("F3", MessageType::Reserved { family: 15, nature: 3 });
}

#[test]
fn an_allocated_code_converts_to_and_from_a_squawk() {
    let (code, digits) = ("7501".parse::<OctalCode>().unwrap(), AllocatedCode { oct1: 7, oct2: 5, oct3: 0, oct4: 1 });
    assert_eq!((AllocatedCode::from(code), digits.code()), (digits, Some(code)));
    assert_eq!(AllocatedCode { oct4: 8, ..digits }.code(), None);
}
