//! CAT063, edition 1.7.

use asterix_categories::cat063::v1_7::*;
use asterix_core::prelude::*;
use asterix_tests::{assert_codec, findings, hex};

#[test]
fn a_report_with_every_item() {
    let record = Record {
        source: Some(DataSource { sac: 1, sic: 2 }),
        service: Some(7),
        time_of_day: Some(TimeOfDay(Seconds(32_768.0))),
        sensor: Some(DataSource { sac: 3, sic: 4 }),
        status: Some(SensorStatus { con: SensorState::Disconnected, ..Default::default() }),
        time_bias: Some(Milliseconds(-100.0)),
        ssr_range_bias: Some(SsrRangeBias { srg: -0.001, srb: NauticalMiles(0.5) }),
        ssr_azimuth_bias: Some(Degrees(-1.40625)),
        psr_range_bias: Some(PsrRangeBias { prg: 0.00025, prb: NauticalMiles(-1.0) }),
        psr_azimuth_bias: Some(Degrees(0.703125)),
        psr_elevation_bias: Some(Degrees(-0.3515625)),
        expansion: Some(vec![0xAA].into()),
        special_purpose: Some(vec![0xBB].into()),
    };
    assert!(findings(&record).is_empty());
    assert_codec("FF F6  0102  07  400000  0304  C0  FF9C  FF9C0040  FF00  0019FF80  0080  FFC0  02AA  02BB", record);
}

#[test]
fn the_status_has_two_extents() {
    let status = SensorStatus {
        con: SensorState::Degraded,
        psr_nogo: true,
        mlt_nogo: true,
        detail: Some(SensorDetail { inhibited: true, unmonitored: true, npw: true, ..Default::default() }),
        integrity: Some(SensorIntegrity {
            ttf: TestTargetElement { ep: true, val: false },
            spo: SpoofingElement { ep: true, val: true },
        }),
        ..Default::default()
    };
    assert_codec("63 95 B0", status);
}

#[test]
fn the_source_is_mandatory() {
    assert_eq!(findings(&Record::decode_exact(&hex("30 000000 0304")).unwrap()), ["error I063/010"]);
}
