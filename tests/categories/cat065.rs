//! CAT065, edition 1.6.

use asterix_categories::cat065::v1_6::*;
use asterix_core::prelude::*;
use asterix_tests::{assert_codec, findings, hex};

#[test]
fn a_report_with_every_item() {
    let record = Record {
        source: Some(DataSource { sac: 1, sic: 2 }),
        message_type: Some(MessageType::ServiceStatus),
        service: Some(7),
        time_of_day: Some(TimeOfDay(Seconds(32_768.0))),
        batch: Some(5),
        status: Some(SystemStatus {
            nogo: SystemState::Disconnected,
            ovl: false,
            time_invalid: true,
            pss: SelectedSystem::Two,
            sttn: true,
        }),
        service_event: Some(ServiceEvent::SynchronisedOnBackupRadar),
        expansion: Some(vec![0xAA].into()),
        special_purpose: Some(vec![0xBB].into()),
    };
    assert!(findings(&record).is_empty());
    assert_codec("FF 06  0102  03  07  400000  05  9A  0E  02AA  02BB", record);
}

#[test]
fn the_source_is_mandatory_and_unlisted_codes_are_kept() {
    let record = Record::decode_exact(&hex("52  04  000000  11")).unwrap();
    assert_eq!(record.message_type, Some(MessageType::Reserved(4)));
    assert_eq!(record.service_event, Some(ServiceEvent::Reserved(17)));
    assert_eq!(findings(&record), ["error I065/010", "warning I065/000", "warning I065/050"]);
}
