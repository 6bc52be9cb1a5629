use asterix_categories::cat002::v1_2::*;
use asterix_core::{DecodeErrorKind, prelude::*};
use asterix_tests::{assert_codec, hex};

#[test]
fn sector_crossing() {
    let record = Record {
        source: Some(DataSource { sac: 1, sic: 2 }),
        message_type: Some(MessageType::SectorCrossing),
        sector: Some(Degrees(45.0)),
        time_of_day: Some(TimeOfDay(Seconds(32_768.0))),
        rotation_period: Some(Seconds(4.5)),
        status: Some(vec![0x40, 1]),
        counts: Some(vec![PlotCount { antenna: Antenna::Two, ident: PlotKind::SsrAndPsr, counter: 513 }]),
        special_purpose: Some(vec![0xAA].into()),
        ..Record::default()
    };
    assert_codec("FD84 0102 02 20 400000 0240 8102 018E01 02AA", record);
}

#[test]
fn window() {
    let (rs, re) = (NauticalMiles(1.0), NauticalMiles(300.0));
    assert_codec("0080 9600 4000 8000", PolarWindow { rs, re, ts: Degrees(90.0), te: Degrees(180.0) });
}

#[test]
fn collimation_error_at_the_default_scaling_factor() {
    assert_codec("40 80", CollimationError { re: NauticalMiles(0.5), ae: Degrees(-2.8125) });
}

#[test]
fn random_field_sequencing_is_refused() {
    let error = Record::decode(&hex("8102 0102 00")).unwrap_err();
    assert_eq!(error.kind(), DecodeErrorKind::RandomFieldSequencing { frn: 14 });
}
