//! CAT015, edition 1.2.

use asterix_categories::cat015::v1_2::*;
use asterix_core::BlockWriter;
use asterix_core::prelude::*;
use asterix_tests::{assert_codec, findings, hex};

#[test]
fn a_sensor_track() {
    let record = Record {
        source: Some(DataSource { sac: 1, sic: 2 }),
        report: Some(Report { mt: MessageType::SensorTrack, event_driven: true }),
        descriptor: Some(Descriptor { momu: SensorGeometry::Multistatic, ..Default::default() }),
        track_number: Some(7),
        update_period: Some(UpdatePeriod { upd: Seconds(1.5) }),
        classes: Some(vec![Classification { cls: 257, prb: 80 }]),
        position: Some(HorizontalPosition {
            p84: Some(Position { lat: Degrees(45.0), lon: Degrees(-22.5) }),
            hpp: Some(PositionDeviation { x: Metres(10.0), y: Metres(20.0), xy: Correlation(-0.5) }),
            ..Default::default()
        }),
        height: Some(GeometricHeight {
            gh: Some(Metres(1000.0)),
            ci9: Some(Interval95 { upper: Metres(32.0), lower: Metres(16.0) }),
            ..Default::default()
        }),
        velocity: Some(HorizontalVelocity {
            hv: Some(Velocity { x: MetresPerSecond(100.0), y: MetresPerSecond(-0.01) }),
            ..Default::default()
        }),
        ..Default::default()
    };
    assert!(findings(&record).is_empty());
    assert_codec(
        "D3 57 80  0102 09 40 0007  00C0 0180D0  A0 20000000F0000000 00280050C0  88 0186A0 002001  80 02710FFFFF",
        record,
    );
}

#[test]
fn a_multistatic_range_may_be_negative() {
    let range = Range { r: Some(Metres(-10.0)), ra: Some(MetresPerSecondSquared(-1.0)), ..Default::default() };
    assert_codec("82 FFFF9C FFC0", range);
    let doppler = Doppler { dv: Some(MetresPerSecond(2.5)), codara: Some(Correlation(0.25)), ..Default::default() };
    assert_codec("81 20  0000FA 20", doppler);
}

#[test]
fn angles_fill_their_fields_and_their_rates_are_per_second() {
    let azimuth = Azimuth { az: Some(Degrees(270.0)), azr: Some(DegreesPerSecond(-45.0)), ..Default::default() };
    assert!(azimuth.validate().is_empty());
    assert_codec("90 C000 C000", azimuth);
    let presence =
        Presence { azimuth: Degrees(90.0), elevation: Degrees(-90.0), stop: Metres(5000.0), start: Metres(2500.0) };
    assert!(presence.validate().is_empty());
    assert_codec("4000 8000 8000 4000", presence);
}

#[test]
fn each_record_has_a_block() {
    let mut writer = BlockWriter::new();
    (0..2).for_each(|_| writer.push(&Record { service: Some(7), ..Default::default() }).unwrap());
    assert_eq!(writer.octets(), hex("0F0005 2007  0F0005 2007"));
}
