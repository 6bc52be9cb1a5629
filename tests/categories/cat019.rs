//! CAT019, edition 1.3.

use asterix_categories::cat019::v1_3::*;
use asterix_core::prelude::*;
use asterix_tests::{assert_codec, findings, hex};

#[test]
fn a_status_message_with_every_item() {
    let record = Record {
        source: Some(DataSource { sac: 1, sic: 2 }),
        message_type: Some(MessageType::PeriodicStatus),
        time_of_day: Some(TimeOfDay(Seconds(32_768.0))),
        status: Some(SystemStatus { nogo: SystemState::Degraded, ovl: false, time_invalid: true, ttf: false }),
        processors: Some(TrackingProcessors { tp1a: true, tp1b: true, tp2b: true, ..Default::default() }),
        sensors: Some(vec![RemoteSensor { rsi: 7, rs1090: true, tx1030: false, tx1090: true, rss: true, rso: false }]),
        transponders: Some(vec![TransponderPair { reftr1: TransponderState::Good, reftr2: TransponderState::Warning }]),
        reference_point: Some(PrecisePosition { lat: Degrees(45.0), lon: Degrees(-22.5) }),
        reference_height: Some(Metres(-2.5)),
        undulation: Some(Metres(-49.0)),
        expansion: Some(vec![0xAA].into()),
        special_purpose: Some(vec![0xBB].into()),
    };
    assert!(findings(&record).is_empty());
    assert_codec("FF E6  0102  02  400000  50  D0  01 0758  C4  10000000 F8000000  FFF6  CF  02AA  02BB", record);
}

#[test]
fn reference_transponders_go_on_past_two_octets() {
    use TransponderState::*;

    let pairs = [(Good, Warning), (Faulted, Good), (Warning, Faulted)];
    let transponders = Some(pairs.map(|(reftr1, reftr2)| TransponderPair { reftr1, reftr2 }).to_vec());
    assert_codec("02  C5 8D 48", Record { transponders, ..Default::default() });
}

#[test]
fn the_source_is_mandatory_and_the_latitude_has_a_range() {
    let record = Record::decode_exact(&hex("61 80  01 000000  30000000 00000000")).unwrap();
    assert_eq!(findings(&record), ["error I019/010", "error I019/600/LAT"]);
}
