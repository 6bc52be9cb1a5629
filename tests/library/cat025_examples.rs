//! CAT025 1.5, with values worked out from the EUROCONTROL text. Section numbers are its own.

use asterix_categories::cat025::v1_5::*;
use asterix_core::prelude::*;
use asterix_tests::{assert_codec, findings};

/// Every item, each with a value that breaks no rule of its own.
fn everything(rtyp: ReportType) -> Record {
    Record {
        source: Some(DataSource { sac: 1, sic: 2 }),
        report: Some(Report { rtyp, rg: Trigger::Event }),
        message_number: Some(0x01_0203),
        service: Some(7),
        designator: Some("1090ADSB".parse().unwrap()),
        time_of_day: Some(TimeOfDay(Seconds(0.5))),
        status: Some(Status {
            nogo: true,
            ops: Mode::Maintenance,
            sstat: State::Degraded,
            detail: Some(StatusDetail { systat: Health::Degraded, sestat: Health::Running }),
            unknown: Extents::default(),
        }),
        errors: Some(vec![ErrorCode::TimeSourceCoasting, ErrorCode::Other(200)]),
        components: Some(vec![Component { cid: 0xFFFF, errc: ComponentError::Other(16), cs: ComponentState::Failed }]),
        statistics: Some(vec![Counter {
            kind: CounterKind::Received,
            period: CountingPeriod::SinceLastReport,
            count: 70_000,
        }]),
        special_purpose: Some(Bytes::from_static(&[9])),
        reference_point: Some(ReferencePoint { lat: Degrees(-45.0), lon: Degrees(135.0) }),
        reference_height: Some(Metres(-0.25)),
    }
}

/// A service status report that breaks no rule.
pub fn heartbeat() -> Record {
    Record { statistics: None, ..everything(ReportType::ServiceStatus) }
}

#[test]
fn every_item_in_the_order_of_table_3() {
    let octets = "FF FC  0102 03 010203 07 C70E700444C2 000040 C5 20  02 03C8  01 FFFF41  01 03 80 00011170  02 09  C0000000 60000000 FFFF";
    assert_codec(octets, everything(ReportType::ServiceStatus));
}

/// 5.2.11: the longitude's step is twice the latitude's.
#[test]
fn the_reference_point_reaches_round_the_globe() {
    assert_codec("80000000 80000000", ReferencePoint { lat: Degrees(-90.0), lon: Degrees(-180.0) });
    assert!(ReferencePoint { lat: Degrees(90.0), lon: Degrees(0.0) }.to_vec().is_err());
}

/// Table 2.
#[test]
fn mandatory_and_forbidden_items_by_report_type() {
    let items = |record: &Record| record.validate().iter().map(|finding| finding.item()).collect::<Vec<_>>().join(" ");
    let bare = |rtyp| Record { report: Some(Report { rtyp, rg: Trigger::Periodic }), ..Record::default() };
    assert_eq!(items(&Record::default()), "I025/010 I025/000 I025/070");
    assert_eq!(items(&bare(ReportType::ServiceStatus)), "I025/010 I025/015 I025/070");
    assert_eq!(items(&bare(ReportType::ComponentStatus)), "I025/010 I025/070 I025/120");
    assert_eq!(items(&bare(ReportType::ServiceStatistics)), "I025/010 I025/015 I025/070 I025/140");
    assert_eq!(items(&everything(ReportType::ServiceStatus)), "I025/140");
    assert_eq!(items(&everything(ReportType::ComponentStatus)), "I025/015 I025/020 I025/100 I025/105 I025/140");
    assert_eq!(items(&everything(ReportType::ServiceStatistics)), "I025/100 I025/105 I025/120 I025/600 I025/610");
    assert_eq!(findings(&everything(ReportType::Reserved(4))), ["warning I025/000/RTYP"]);
}

/// 5.2.6: a row for each SeSTAT, a column for each SySTAT.
#[test]
fn the_sstat_table() {
    for (sestat, row) in (0..).zip([[0, 1, 2, 1], [1, 1, 1, 1], [2, 1, 2, 1], [1, 1, 1, 1]]) {
        for (systat, expected) in (0..).zip(row) {
            let detail =
                StatusDetail { systat: Health::from_code(systat).unwrap(), sestat: Health::from_code(sestat).unwrap() };
            assert_eq!(detail.sstat().unwrap().code(), expected);
            for sstat in 0..4 {
                let status =
                    Status { sstat: State::from_code(sstat).unwrap(), detail: Some(detail), ..Status::default() };
                let found = findings(&Record { status: Some(status), components: None, ..heartbeat() });
                assert_eq!(found, ["error I025/100/SSTAT"][..usize::from(sstat != expected)]);
            }
        }
    }
    assert_eq!(StatusDetail { systat: Health::Reserved(4), sestat: Health::Failed }.sstat(), None);
    assert_eq!(Health::from_code(8), None);
}

#[test]
fn rules_of_single_items() {
    let component = |errc, cs| Component { cid: 1, errc: ComponentError::Other(errc), cs };
    let counters = [5, 19, 20].map(|kind| Counter { kind: CounterKind::Other(kind), ..Counter::default() });
    let statistics = Record {
        status: None,
        errors: None,
        components: None,
        reference_point: None,
        reference_height: None,
        ..everything(ReportType::ServiceStatistics)
    };
    let cases = [
        (heartbeat(), vec![]),
        (
            Record { errors: Some(vec![]), components: Some(vec![]), ..heartbeat() },
            vec!["error I025/105", "error I025/120"],
        ),
        (
            Record { errors: Some(vec![ErrorCode::None, ErrorCode::Other(31), ErrorCode::Other(32)]), ..heartbeat() },
            vec!["error I025/105[0]", "warning I025/105[1]"],
        ),
        (Record { reference_point: None, ..heartbeat() }, vec!["error I025/610"]),
        (
            Record {
                status: Some(Status { ops: Mode::Reserved, sstat: State::Reserved(4), ..Status::default() }),
                ..heartbeat()
            },
            vec!["warning I025/100/OPS", "warning I025/100/SSTAT"],
        ),
        (
            Record {
                components: Some(vec![component(15, ComponentState::Running), component(63, ComponentState::Reserved)]),
                ..heartbeat()
            },
            vec!["warning I025/120[0]/ERRC", "warning I025/120[1]/CS"],
        ),
        (
            Record { statistics: Some(counters.into()), ..statistics.clone() },
            vec!["warning I025/140[0]/TYPE", "warning I025/140[1]/TYPE"],
        ),
        (Record { statistics: Some(vec![]), ..statistics }, vec!["error I025/140"]),
    ];
    for (record, expected) in cases {
        assert_eq!(findings(&record), expected);
    }
}
