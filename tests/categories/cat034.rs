use asterix_categories::cat034::v1_29::*;
use asterix_core::prelude::*;
use asterix_tests::{assert_codec, findings};

#[test]
fn north_marker() {
    let record = Record {
        source: Some(DataSource { sac: 1, sic: 2 }),
        message_type: Some(MessageType::NorthMarker),
        time_of_day: Some(TimeOfDay(Seconds(32_768.0))),
        rotation_period: Some(Seconds(4.5)),
        counts: Some(vec![MessageCount { typ: CountKind::RollCall, count: 1025 }]),
        reference_point: Some(ReferencePoint { hgt: Metres(-3.0), lat: Degrees(45.0), lon: Degrees(-22.5) }),
        collimation_error: Some(CollimationError { rng: NauticalMiles(-0.5), azm: Degrees(1.40625) }),
        ..Record::default()
    };
    assert!(findings(&record).is_empty());
    assert_codec("E998 0102 01 400000 0240 012C01 FFFD200000F00000 C040", record);
}

#[test]
fn filter_in_a_window() {
    let record = Record {
        message_type: Some(MessageType::GeographicalFiltering),
        window: Some(PolarWindow {
            rho_start: NauticalMiles(0.5),
            rho_end: NauticalMiles(200.0),
            theta_start: Degrees(90.0),
            theta_end: Degrees(180.0),
        }),
        filter: Some(DataFilter::Psr),
        ..Record::default()
    };
    assert_codec("4160 03 0080C80040008000 03", record);
}

#[test]
fn status_skips_two_spare_subfields() {
    let status = Status {
        com: Some(CommonStatus { rdpc: Chain::Two, time_invalid: true, ..CommonStatus::default() }),
        psr: Some(PsrStatus { chab: PsrChannels::Diversity, unmonitored: true, ..PsrStatus::default() }),
        ssr: Some(SsrStatus { ant: Antenna::Two, chab: SsrChannel::A, ovl: true, unmonitored: false }),
        mds: Some(ModeSStatus { chab: SsrChannel::B, dlf: Channel::B, ovldlf: true, ..ModeSStatus::default() }),
    };
    assert_codec("9C 42 68 B0 4280", status);
}

#[test]
fn processing_mode() {
    let mode = ProcessingMode {
        com: Some(CommonProcessing { redrdp: 1, redxmt: 7 }),
        psr: Some(PsrProcessing { pol: Polarisation::Circular, redrad: 2, stc: StcMap::Two }),
        ssr: Some(SsrProcessing { redrad: 3 }),
        mds: Some(ModeSProcessing { redrad: 4, clu: true }),
    };
    assert_codec("9C 1E A4 60 90", mode);
}
