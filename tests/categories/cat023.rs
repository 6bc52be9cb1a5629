//! CAT023, edition 1.3.

use asterix_categories::cat023::v1_3::*;
use asterix_core::prelude::*;
use asterix_tests::{assert_codec, findings, hex};

#[test]
fn a_report_with_every_item() {
    let record = Record {
        source: Some(DataSource { sac: 1, sic: 2 }),
        report_type: Some(ReportType::ServiceStatus),
        service: Some(Service { sid: 3, styp: ServiceType::AdsbExtendedSquitter }),
        time_of_day: Some(TimeOfDay(Seconds(32_768.0))),
        station_status: Some(StationStatus {
            odp: true,
            msc: true,
            time_invalid: true,
            gssp: Some(Seconds(60.0)),
            ..Default::default()
        }),
        service_configuration: Some(ServiceConfiguration {
            rp: Seconds(2.5),
            sc: ServiceClass::NonRadarAirspace,
            ssrp: Some(Seconds(10.0)),
            ..Default::default()
        }),
        operational_range: Some(NauticalMiles(250.0)),
        service_status: Some(ServiceStatus { stat: ServiceState::Normal, ..Default::default() }),
        statistics: Some(vec![Counter {
            kind: CounterKind::FullPosition,
            period: CountingPeriod::SinceLastReport,
            cv: 256,
        }]),
        expansion: Some(vec![0xAA].into()),
        special_purpose: Some(vec![0xBB].into()),
    };
    assert!(findings(&record).is_empty());
    assert_codec("FF C6  0102  02  32  400000  59 78  0521 14  FA  08  01 178000000100  02AA  02BB", record);
}

#[test]
fn the_first_part_of_the_configuration_is_two_octets() {
    assert_codec("01 00", ServiceConfiguration { rp: Seconds(0.5), ..Default::default() });
}

#[test]
fn the_source_is_mandatory_and_reporting_periods_start_at_one_second() {
    let record = Record::decode_exact(&hex("5C  01 000000  01 00  0001 00")).unwrap();
    assert_eq!(findings(&record), ["error I023/010", "error I023/100/GSSP", "error I023/101/SSRP"]);
}
