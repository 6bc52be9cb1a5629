//! CAT025, edition 1.6.

use asterix_categories::cat025::v1_6::*;
use asterix_core::prelude::*;
use asterix_tests::{assert_codec, findings};

#[test]
fn a_component_report_with_an_alert_and_an_alarm() {
    let record = Record {
        source: Some(DataSource { sac: 1, sic: 2 }),
        report: Some(Report { rtyp: ReportType::ComponentStatus, rg: Trigger::Periodic }),
        time_of_day: Some(TimeOfDay(Seconds(32_768.0))),
        components: Some(vec![
            Component { cid: 1, errc: ComponentError::Alert, cs: ComponentState::Running },
            Component { cid: 2, errc: ComponentError::Alarm, cs: ComponentState::Failed },
        ]),
        reference_point: Some(ReferencePoint { lat: Degrees(45.0), lon: Degrees(-22.5) }),
        ..Default::default()
    };
    assert!(findings(&record).is_empty());
    assert_codec("C5 48  0102  04  400000  02 000108 00020D  40000000 F0000000", record);
}

#[test]
fn component_errors_are_reserved_up_to_15() {
    assert_eq!([3, 4, 15, 16].map(|code| ComponentError::from_code(code).unwrap().validate().len()), [0, 1, 1, 0]);
}
